import { mapValues, own } from '@roscatalog/models';
import type { Definitions } from './definitions.ts';

/**
 * After `from a.msg import *` and `from b.msg import *`, only the packages' contents say where a name is from.
 * The catalog is not asked, since an entry must not depend on what else is in it.
 */
const WELL_KNOWN = mapValues(
  {
    std_msgs: String.raw`Bool|Char|ColorRGBA|Duration|Empty|Header|String|Time|MultiArray\w+|(Byte|Float\d+|U?Int\d+)(MultiArray)?`,
    std_srvs: 'Empty|SetBool|Trigger',
    geometry_msgs: String.raw`(Accel|Inertia|Point|Polygon|Pose|Quaternion|Transform|Twist|Vector3|Wrench)(WithCovariance)?(Stamped)?|Point32|Pose2D|PoseArray`,
    sensor_msgs: String.raw`BatteryState|CameraInfo|ChannelFloat32|(Compressed)?Image|FluidPressure|Illuminance|Imu|(MultiDOF)?JointState|Joy\w*|LaserEcho|(MultiEcho)?LaserScan|MagneticField|NavSat\w+|PointCloud2?|PointField|Range|RegionOfInterest|RelativeHumidity|SetCameraInfo|Temperature|TimeReference`,
    nav_msgs: 'GridCells|MapMetaData|OccupancyGrid|Odometry|Path|GetMap|GetPlan|LoadMap|SetMap',
    visualization_msgs: String.raw`ImageMarker|InteractiveMarker\w*|Marker(Array)?|MenuEntry`,
    trajectory_msgs: '(MultiDOF)?JointTrajectory(Point)?',
    diagnostic_msgs: 'Diagnostic(Array|Status)|KeyValue|AddDiagnostics|SelfTest',
    actionlib_msgs: 'GoalID|GoalStatus(Array)?',
  },
  (names) => new RegExp(`^(${names})$`),
);

/** Whether a package has a type, given as `pkg.msg.Type` or `pkg.Type`. Undefined if that is not known. */
export function typeExists(path: string, { types }: Definitions): boolean | undefined {
  const [, pkg = '', name = ''] = /^(\w+)\.(?:(?:msg|srv|action)\.)?(\w+)/.exec(path) ?? [];
  const names = [name, name.replace(/(Action)?(Request|Response|Goal|Result|Feedback)?(Const)?(Ptr)?$/, '')];
  const [defined, pattern] = [types.get(pkg), own(WELL_KNOWN, pkg)];
  if (defined) return names.some((each) => defined.has(each));
  return pattern && names.some((each) => pattern.test(each));
}
