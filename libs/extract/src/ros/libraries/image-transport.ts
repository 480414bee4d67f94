import { nodeTemplate } from '@roscatalog/models';
import { mapOptions } from '../../evaluate/join.ts';
import { textOf } from '../../evaluate/text.ts';
import { HOLE, UNKNOWN, type Value } from '../../evaluate/values.ts';
import type { Library, PortRow, Row, Use } from '../library.ts';
import { portNameIn, fillName, plain, resolved } from '../names.ts';
import { makePort } from '../ports.ts';
import { preset } from './qos-profiles.ts';

// Only the base topic is listed. Which transports are added to it depends on the plugins that are installed.

const INFO = '{name}/../camera_info';

const image = (kind: PortRow[0]): Pick<Row, 'ports'> => ({
  ports: [[kind, '{name}', 'sensor_msgs/msg/Image']],
});

/** camera_info is beside the image. In ROS 1, and again since Kilted, it follows where the image is remapped to. */
function infoTopic({ process, handle, args }: Use): Value | undefined {
  const follows = process.ros === 1 ? [] : [nodeTemplate('since', 'kilted')];
  return (
    args.name &&
    mapOptions(resolved({ node: handle().node }, portNameIn(handle(), args.name)), (option) => {
      const [name, info] = [textOf(option), textOf(fillName(INFO, { name: option }) ?? UNKNOWN)];
      const template = plain(name.from ?? name.value);
      return template.includes(HOLE)
        ? info
        : { ...info, from: nodeTemplate('sibling', template, 'camera_info', ...follows) };
    })
  );
}

const camera = (kind: PortRow[0]): Pick<Row, 'ports' | 'does'> => ({
  ...image(kind),
  does(use) {
    const name = use.args.name?.kind === 'none' ? undefined : infoTopic(use);
    makePort({ ...use, args: { ...use.args, name } }, [kind, '{name}', 'sensor_msgs/msg/CameraInfo']);
    return undefined;
  },
});

/** A queue size alone stands for the sensors' profile. */
const cloud = (kind: PortRow[0]): Pick<Row, 'does'> => ({
  does(use) {
    const { qos: depth } = use.args;
    const qos = use.process.ros === 2 && depth?.kind === 'int' ? preset('sensor_data', { depth }) : depth;
    return makePort({ ...use, args: { ...use.args, qos } }, [kind, '{name}', 'sensor_msgs/msg/PointCloud2']);
  },
});

const FILTER = 'image_transport.SubscriberFilter image_transport.SubscriberFilter:subscribe';
const CLOUD_FILTER = FILTER.replaceAll('image_', 'point_cloud_');

const ofBothVersions: Library = {
  language: 'cpp',
  rows: [
    { calls: 'image_transport.ImageTransport point_cloud_transport.PointCloudTransport' },
    {
      calls: 'image_transport.ImageTransport:advertise ?:advertiseImage',
      takes: '...name qos latch',
      ...image('publishers'),
    },
    { calls: '*:advertiseCamera', takes: '...name qos latch', ...camera('publishers') },
    { calls: 'image_transport.ImageTransport:subscribe', takes: 'name qos', ...image('subscribers') },
    { calls: '*:subscribeCamera', takes: 'name qos', ...camera('subscribers') },
    {
      calls: 'image_transport.getCameraInfoTopic',
      takes: 'name',
      gives: ({ args }) => fillName(INFO, args) ?? UNKNOWN,
    },
    {
      calls: 'point_cloud_transport.PointCloudTransport:advertise',
      takes: 'name qos',
      ...cloud('publishers'),
    },
    {
      calls: 'point_cloud_transport.PointCloudTransport:subscribe',
      takes: 'name qos',
      ...cloud('subscribers'),
    },
  ],
};

const ofRos1: Row[] = [
  { calls: FILTER, takes: '...name qos', ...image('subscribers') },
  { calls: CLOUD_FILTER, takes: '...name qos', ...cloud('subscribers') },
];

const ofRos2: Row[] = [
  { calls: 'image_transport.create_publisher', takes: '...name qos', ...image('publishers') },
  { calls: 'image_transport.create_subscription', takes: '...name _ _ qos', ...image('subscribers') },
  { calls: 'image_transport.create_camera_publisher', takes: '...name qos', ...camera('publishers') },
  { calls: 'image_transport.create_camera_subscription', takes: '...name _ _ qos', ...camera('subscribers') },
  { calls: FILTER, takes: '...name _ qos', ...image('subscribers') },
  // These constructors are public in ROS 2. With one argument they only copy.
  { calls: 'image_transport.Publisher', takes: '_ name _ qos', ...image('publishers') },
  { calls: 'image_transport.Subscriber', takes: '_ name _ _ _ qos', ...image('subscribers') },
  { calls: 'image_transport.CameraPublisher', takes: '_ name qos', ...camera('publishers') },
  { calls: 'image_transport.CameraSubscriber', takes: '_ name _ _ qos', ...camera('subscribers') },
  { calls: 'point_cloud_transport.create_publisher', takes: '...name qos', ...cloud('publishers') },
  { calls: 'point_cloud_transport.create_subscription', takes: '...name _ _ qos', ...cloud('subscribers') },
  { calls: CLOUD_FILTER, takes: '...name _ qos', ...cloud('subscribers') },
];

export const imageTransport: Library[] = [
  ofBothVersions,
  { ros: 1, rows: ofRos1 },
  { ros: 2, rows: ofRos2.map((row) => ({ ...row, defaults: { qos: () => preset('default') } })) },
];
