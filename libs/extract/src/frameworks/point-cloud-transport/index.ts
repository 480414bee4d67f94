import { concat } from '../../evaluate/text.ts';
import { UNKNOWN, text } from '../../evaluate/values.ts';
import { declare } from '../../ros/libraries/ros2-parameters.ts';
import type { Framework } from '../framework.ts';

const ROLES = ['Publisher', 'Subscriber'];

/** A transport's parameters are named after the topic that it carries, with dots for its slashes. */
export const pointCloudTransport: Framework = {
  ros: 2,
  kinds: [],
  libraries: [
    {
      isStandIn: true,
      rows: [
        {
          calls: ROLES.map((role) => `point_cloud_transport.Simple${role}Plugin:declareParam`).join(' '),
          takes: 'name value descriptor',
          does: (use) =>
            declare(use, { ...use.args, name: concat(UNKNOWN, text('.'), use.args.name ?? UNKNOWN) }),
        },
      ],
    },
  ],
};
