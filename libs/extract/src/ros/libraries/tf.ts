import type { Library } from '../library.ts';

const TYPE = 'tf2_msgs/msg/TFMessage';

export const tf: Library = {
  rows: [
    {
      calls: 'tf2_ros.TransformListener tf.TransformListener',
      ports: [
        ['subscribers', '/tf', TYPE, { depth: 100 }],
        ['subscribers', '/tf_static', TYPE, { depth: 100, durability: 'transient_local' }],
      ],
    },
    {
      calls: 'tf2_ros.TransformBroadcaster tf.TransformBroadcaster',
      ports: [['publishers', '/tf', TYPE, { depth: 100 }]],
    },
    {
      calls: 'tf2_ros.StaticTransformBroadcaster',
      ports: [['publishers', '/tf_static', TYPE, { durability: 'transient_local' }]],
    },
    {
      calls: 'tf2_ros.BufferServer',
      takes: '...name',
      ports: [['actionservers', '{name}', 'tf2_msgs/action/LookupTransform']],
    },
    {
      calls: 'tf2_ros.BufferClient',
      takes: '...name',
      ports: [['actionclients', '{name}', 'tf2_msgs/action/LookupTransform']],
    },
  ],
};
