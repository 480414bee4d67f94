import type { Qos } from '@roscatalog/models';
import { text, type Value } from '../../evaluate/values.ts';
import type { Library, PortRow, Row, Use } from '../library.ts';
import { makePort } from '../ports.ts';
import { isProfile } from './qos-profiles.ts';

const TYPE = 'tf2_msgs/msg/TFMessage';
const DYNAMIC: Qos = { depth: 100 };
const STATIC: Qos = { depth: 100, durability: 'transient_local' };

/** A port with the QoS that the call gives, or else the library's. */
function tfPort(use: Use, kind: PortRow[0], name: Value, qos: Value | undefined, usual: Qos): void {
  const isGiven = qos !== undefined && qos.kind !== 'none';
  makePort({ ...use, args: { name, qos } }, isGiven ? [kind, '{name}', TYPE] : [kind, '{name}', TYPE, usual]);
}

/** In ROS 2, a listener that is given no node makes a hidden one. */
function listen(use: Use): undefined {
  const { node, topic = text('/tf'), staticTopic = text('/tf_static') } = use.args;
  const isHidden = use.process.ros === 2 && (!node || node.kind === 'bool' || node.kind === 'none');
  const onNode = isHidden ? { ...use, handle: () => ({ ...use.handle(), onHelper: true }) } : use;
  const isStatic = use.callee.endsWith('StaticTransformListener');
  // C++ has overloads for a node, its interfaces and no node, so its arguments are told by their types.
  const [first, second] = use.call.args.filter(isProfile);
  const [, staticOnly = use.args.staticOnly] = use.call.args.filter(({ kind }) => kind === 'bool');
  if (!isStatic && !isTrue(staticOnly)) tfPort(onNode, 'subscribers', topic, use.args.qos ?? first, DYNAMIC);
  tfPort(onNode, 'subscribers', staticTopic, use.args.staticQos ?? (isStatic ? first : second), STATIC);
}

function broadcaster(calls: string, topic: string, usual: Qos): Row {
  return {
    calls,
    does(use) {
      tfPort(
        use,
        'publishers',
        text(topic),
        use.call.named?.get('qos') ?? use.call.args.find(isProfile),
        usual,
      );
      return undefined;
    },
  };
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
    broadcaster('tf2_ros.TransformBroadcaster tf.TransformBroadcaster', '/tf', DYNAMIC),
    broadcaster('tf2_ros.StaticTransformBroadcaster', '/tf_static', { durability: 'transient_local' }),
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
    rows: [{ calls: LISTENERS, takes: '_ node', does: listen }, buffer('_ _ node')],
  },
  {
    ros: 2,
    language: 'python',
    rows: [
      {
        calls: LISTENERS,
        takes:
          '_ node topic=tf_topic staticTopic=tf_static_topic staticOnly=static_only qos staticQos=static_qos',
        does: listen,
      },
      buffer('_ node'),
    ],
  },
];
