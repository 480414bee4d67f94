import { UNKNOWN } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';
import { fullNameOf, prefixOf, resolved } from '../names.ts';
import { nameNode } from './roscpp.ts';

export const rospy: Library = {
  ros: 1,
  language: 'python',
  rows: [
    { calls: 'rospy.init_node', takes: 'name', does: nameNode },
    {
      calls: 'rospy.Publisher',
      takes: 'name type=data_class _ _ latch _ qos=queue_size',
      ports: [['publishers', '{name}']],
    },
    {
      calls: 'rospy.Subscriber',
      takes: 'name type=data_class _ _ qos=queue_size',
      ports: [['subscribers', '{name}']],
    },
    {
      calls: 'rospy.wait_for_message',
      takes: 'name=topic type=topic_type',
      ports: [['subscribers', '{name}']],
    },
    { calls: 'rospy.Service', takes: 'name type=service_class', ports: [['serviceservers', '{name}']] },
    { calls: 'rospy.ServiceProxy', takes: 'name type=service_class', ports: [['serviceclients', '{name}']] },
    {
      calls: 'rospy.numpy_msg roslib.get_message_class roslib.get_service_class',
      takes: 'type',
      gives: ({ args }) => args.type,
    },
    { calls: 'rospy.get_name rospy.get_caller_id', gives: ({ handle }) => fullNameOf(handle()) },
    { calls: 'rospy.get_namespace', gives: ({ handle }) => prefixOf(handle()) },
    {
      calls: 'rospy.resolve_name rospy.remap_name',
      takes: 'name',
      gives: ({ handle, args }) => resolved(handle(), args.name ?? UNKNOWN),
    },
  ],
};
