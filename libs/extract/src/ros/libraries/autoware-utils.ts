import { int } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';
import { preset } from './qos-profiles.ts';
import { declare } from './ros2-parameters.ts';

/** The same helpers have been in each of these. */
const inNamespaces = (...names: string[]): string =>
  ['autoware_utils', 'autoware_utils_rclcpp', 'autoware.universe_utils', 'tier4_autoware_utils']
    .flatMap((namespace) => names.map((name) => `${namespace}.${name}`))
    .join(' ');

export const autowareUtils: Library = {
  ros: 2,
  language: 'cpp',
  isStandIn: true,
  rows: [
    {
      calls: inNamespaces('get_or_declare_parameter', 'getOrDeclareParameter'),
      takes: 'node name',
      does: (use) => declare(use, use.args),
    },
    {
      calls: inNamespaces(
        'InterProcessPollingSubscriber',
        'InterProcessPollingSubscriber.create_subscription',
      ),
      takes: 'node name qos',
      defaults: { qos: () => preset('default', { depth: int(1) }) },
      ports: [['subscribers', '{name}']],
    },
  ],
};
