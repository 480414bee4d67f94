import { UNKNOWN } from '../../evaluate/values.ts';
import type { Library, PortRow } from '../library.ts';
import { fillName } from '../names.ts';

// Only the base topic is listed. Which transports are added to it depends on the plugins that are installed.

const image = (kind: PortRow[0]): PortRow[] => [[kind, '{name}', 'sensor_msgs/msg/Image']];
const camera = (kind: PortRow[0]): PortRow[] => [
  ...image(kind),
  [kind, '{name}/../camera_info', 'sensor_msgs/msg/CameraInfo'],
];
const cloud = (kind: PortRow[0]): PortRow[] => [[kind, '{name}', 'sensor_msgs/msg/PointCloud2']];

const FILTER = 'image_transport.SubscriberFilter image_transport.SubscriberFilter:subscribe';

const ofBothVersions: Library = {
  language: 'cpp',
  rows: [
    { calls: 'image_transport.ImageTransport point_cloud_transport.PointCloudTransport' },
    {
      calls: 'image_transport.ImageTransport:advertise image_transport.create_publisher ?:advertiseImage',
      takes: '...name qos latch',
      ports: image('publishers'),
    },
    {
      calls: '*:advertiseCamera image_transport.create_camera_publisher',
      takes: '...name qos latch',
      ports: camera('publishers'),
    },
    { calls: 'image_transport.ImageTransport:subscribe', takes: 'name qos', ports: image('subscribers') },
    { calls: 'image_transport.create_subscription', takes: '...name _ _ qos', ports: image('subscribers') },
    { calls: '*:subscribeCamera', takes: 'name qos', ports: camera('subscribers') },
    {
      calls: 'image_transport.create_camera_subscription',
      takes: '...name _ _ qos',
      ports: camera('subscribers'),
    },
    {
      calls: 'image_transport.getCameraInfoTopic',
      takes: 'name',
      gives: ({ args }) => fillName('{name}/../camera_info', args) ?? UNKNOWN,
    },
    {
      calls: 'point_cloud_transport.PointCloudTransport:advertise point_cloud_transport.create_publisher',
      takes: '...name qos',
      ports: cloud('publishers'),
    },
    {
      calls: `point_cloud_transport.PointCloudTransport:subscribe point_cloud_transport.create_subscription
        point_cloud_transport.SubscriberFilter point_cloud_transport.SubscriberFilter:subscribe`,
      takes: '...name',
      ports: cloud('subscribers'),
    },
  ],
};

export const imageTransport: Library[] = [
  ofBothVersions,
  { ros: 1, rows: [{ calls: FILTER, takes: '...name qos', ports: image('subscribers') }] },
  {
    ros: 2,
    rows: [
      { calls: FILTER, takes: '...name _ qos', ports: image('subscribers') },
      // These constructors are public in ROS 2. With one argument they only copy.
      { calls: 'image_transport.Publisher', takes: '_ name _ qos', ports: image('publishers') },
      { calls: 'image_transport.Subscriber', takes: '_ name _ _ _ qos', ports: image('subscribers') },
      { calls: 'image_transport.CameraPublisher', takes: '_ name qos', ports: camera('publishers') },
      { calls: 'image_transport.CameraSubscriber', takes: '_ name _ _ qos', ports: camera('subscribers') },
    ],
  },
];
