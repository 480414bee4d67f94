import { fieldOf } from '../../evaluate/inspect.ts';
import { external, instanceOf, text, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';
import { makePort } from '../ports.ts';

function publishStatistics(use: Use): undefined {
  const options = use.call.args.map((arg) => fieldOf(arg, 'topic_stats_options')).find(Boolean);
  const [state, name] = [fieldOf(options, 'state'), fieldOf(options, 'publish_topic')];
  if (name && state?.kind === 'external' && state.path.endsWith('.Enable'))
    makePort({ ...use, args: { name } }, ['publishers', '{name}', 'statistics_msgs/msg/MetricsMessage']);
}

const subscriptionOptions = (): Value =>
  instanceOf(external('rclcpp.SubscriptionOptions'), {
    topic_stats_options: instanceOf(undefined, { publish_topic: text('/statistics') }),
  });

export const rclcpp: Library = {
  ros: 2,
  language: 'cpp',
  rows: [
    {
      calls: '*:create_publisher rclcpp.create_publisher',
      takes: '...name qos',
      ports: [['publishers', '{name}']],
    },
    {
      calls: '*:create_subscription rclcpp.create_subscription',
      takes: '...name qos',
      ports: [['subscribers', '{name}']],
      does: publishStatistics,
    },
    { calls: 'rclcpp.SubscriptionOptions', gives: subscriptionOptions },
    {
      calls: '*:create_generic_publisher rclcpp.create_generic_publisher',
      takes: '...name type qos',
      ports: [['publishers', '{name}']],
    },
    {
      calls: '*:create_generic_subscription rclcpp.create_generic_subscription',
      takes: '...name type qos',
      ports: [['subscribers', '{name}']],
    },
    { calls: 'rclcpp.wait_for_message', takes: 'type node name', ports: [['subscribers', '{name}']] },
    {
      calls: '*:create_service rclcpp.create_service',
      takes: '...name',
      ports: [['serviceservers', '{name}']],
    },
    {
      calls: '*:create_client rclcpp.create_client',
      takes: '...name',
      ports: [['serviceclients', '{name}']],
    },
    {
      calls: '*:create_generic_service rclcpp.create_generic_service',
      takes: '...name type',
      ports: [['serviceservers', '{name}']],
    },
    {
      calls: '*:create_generic_client rclcpp.create_generic_client',
      takes: '...name type',
      ports: [['serviceclients', '{name}']],
    },
    {
      calls: 'rclcpp_action.create_generic_client',
      takes: '...name type',
      ports: [['actionclients', '{name}']],
    },
    { calls: 'rclcpp_action.create_server', takes: '...name', ports: [['actionservers', '{name}']] },
    { calls: 'rclcpp_action.create_client', takes: '...name', ports: [['actionclients', '{name}']] },
  ],
};
