import type { Library } from '../library.ts';

export const rclpy: Library = {
  ros: 2,
  language: 'python',
  rows: [
    {
      calls: '*:create_publisher *:create_lifecycle_publisher',
      takes: 'type=msg_type name=topic qos=qos_profile',
      ports: [['publishers', '{name}']],
    },
    {
      calls: '*:create_subscription',
      takes: 'type=msg_type name=topic _ qos=qos_profile',
      ports: [['subscribers', '{name}']],
    },
    {
      calls: 'rclpy.wait_for_message',
      takes: 'type=msg_type node name=topic',
      ports: [['subscribers', '{name}']],
    },
    {
      calls: '?:create_service',
      takes: 'type=srv_type name=srv_name',
      ports: [['serviceservers', '{name}']],
    },
    { calls: '?:create_client', takes: 'type=srv_type name=srv_name', ports: [['serviceclients', '{name}']] },
    {
      calls: 'rclpy.ActionServer',
      takes: 'node type=action_type name=action_name',
      ports: [['actionservers', '{name}']],
    },
    {
      calls: 'rclpy.ActionClient',
      takes: 'node type=action_type name=action_name',
      ports: [['actionclients', '{name}']],
    },
    {
      calls: 'rosidl_runtime_py.get_message rosidl_runtime_py.get_service rosidl_runtime_py.get_action',
      takes: 'type=identifier',
      gives: ({ args }) => args.type,
    },
  ],
};
