import type { Library, PortRow } from '../library.ts';

const SERVER = 'interactive_markers.InteractiveMarkerServer';
const TOPICS: PortRow[] = [
  ['publishers', '{name}/update', 'visualization_msgs/msg/InteractiveMarkerUpdate'],
  ['subscribers', '{name}/feedback', 'visualization_msgs/msg/InteractiveMarkerFeedback'],
];
const OF_ROS_1: PortRow[] = [
  ...TOPICS,
  ['publishers', '{name}/update_full', 'visualization_msgs/msg/InteractiveMarkerInit'],
];
const OF_ROS_2: PortRow[] = [
  ...TOPICS,
  ['serviceservers', '{name}/get_interactive_markers', 'visualization_msgs/srv/GetInteractiveMarkers'],
];

export const interactiveMarkers: Library[] = [
  { ros: 1, rows: [{ calls: SERVER, takes: 'name=topic_ns', ports: OF_ROS_1 }] },
  { ros: 2, language: 'cpp', rows: [{ calls: SERVER, takes: 'name', ports: OF_ROS_2 }] },
  { ros: 2, language: 'python', rows: [{ calls: SERVER, takes: 'node name=namespace', ports: OF_ROS_2 }] },
];
