import { FRAMEWORK_LIBRARIES } from '../../frameworks/index.ts';
import type { Library } from '../library.ts';
import { actionlib } from './actionlib.ts';
import { amentIndex } from './ament-index.ts';
import { argparse } from './argparse.ts';
import { autowareUtils } from './autoware-utils.ts';
import { bond } from './bond.ts';
import { cameraInfoManager } from './camera-info-manager.ts';
import { diagnostics } from './diagnostics.ts';
import { durations } from './durations.ts';
import { dynamicReconfigure } from './dynamic-reconfigure.ts';
import { generateParameterLibrary } from './generate-parameter-library.ts';
import { imageEncodings } from './image-encodings.ts';
import { imageTransport } from './image-transport.ts';
import { interactiveMarkers } from './interactive-markers.ts';
import { listedParameters } from './listed-parameters.ts';
import { messageFilters } from './message-filters.ts';
import { nodelet } from './nodelet.ts';
import { openEnded } from './open-ended.ts';
import { parameterClients } from './parameter-clients.ts';
import { portNames } from './port-names.ts';
import { qosProfiles } from './qos-profiles.ts';
import { rclcpp } from './rclcpp.ts';
import { rclpy } from './rclpy.ts';
import { ros1Parameters } from './ros1-parameters.ts';
import { ros2Nodes } from './ros2-nodes.ts';
import { ros2Parameters } from './ros2-parameters.ts';
import { roscpp } from './roscpp.ts';
import { rospy } from './rospy.ts';
import { tf } from './tf.ts';

export const LIBRARIES: readonly Library[] = [
  ros2Nodes,
  ros2Parameters,
  listedParameters,
  amentIndex,
  parameterClients,
  portNames,
  qosProfiles,
  durations,
  rclcpp,
  rclpy,
  ros1Parameters,
  roscpp,
  rospy,
  actionlib,
  argparse,
  autowareUtils,
  bond,
  cameraInfoManager,
  diagnostics,
  dynamicReconfigure,
  generateParameterLibrary,
  imageEncodings,
  imageTransport,
  interactiveMarkers,
  messageFilters,
  nodelet,
  openEnded,
  tf,
  FRAMEWORK_LIBRARIES,
].flat();
