import { text, type Value } from '../../evaluate/values.ts';
import type { Library, PortRow, Row, Use } from '../library.ts';
import { makePort } from '../ports.ts';

const TYPE = 'tf2_msgs/msg/TFMessage';
const DYNAMIC: PortRow = ['subscribers', '{name}', TYPE, { depth: 100 }];
const STATIC: PortRow = ['subscribers', '{name}', TYPE, { depth: 100, durability: 'transient_local' }];

/** In ROS 2, a listener that is given no node makes a hidden one. */
function listen(use: Use): undefined {
  const { node, spins, topic = text('/tf'), staticTopic = text('/tf_static'), staticOnly } = use.args;
  const isHidden = use.process.ros === 2 && (!node || node.kind === 'bool' || node.kind === 'none');
  const handle: Use['handle'] = isHidden ? () => ({ ...use.handle(), onHelper: true }) : use.handle;
  if (!use.callee.endsWith('StaticTransformListener') && !isTrue(node?.kind === 'bool' ? spins : staticOnly))
    makePort({ ...use, handle, args: { name: topic } }, DYNAMIC);
  makePort({ ...use, handle, args: { name: staticTopic } }, STATIC);
}

function isTrue(value: Value | undefined): boolean {
  return value?.kind === 'bool' && value.value && !value.isSoft;
}

/** A buffer that is given a node serves the tree of frames on it. */
function buffer(takes: string): Row {
  return {
    calls: 'tf2_ros.Buffer',
    takes,
    does(use) {
      if (use.args.node && use.process.handleOf(use.args.node))
        makePort(use, ['serviceservers', 'tf2_frames', 'tf2_msgs/srv/FrameGraph']);
      return undefined;
    },
  };
}

const LISTENERS = 'tf2_ros.TransformListener tf2_ros.StaticTransformListener tf.TransformListener';

const ofBothVersions: Library = {
  rows: [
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

export const tf: Library[] = [
  ofBothVersions,
  { ros: 1, rows: [{ calls: LISTENERS, does: listen }] },
  {
    ros: 2,
    language: 'cpp',
    rows: [{ calls: LISTENERS, takes: '_ node spins', does: listen }, buffer('_ _ node')],
  },
  {
    ros: 2,
    language: 'python',
    rows: [
      {
        calls: LISTENERS,
        takes: '_ node topic=tf_topic staticTopic=tf_static_topic staticOnly=static_only',
        does: listen,
      },
      buffer('_ node'),
    ],
  },
];
