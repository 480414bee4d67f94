import type { Entry, RosVersion } from '@roscatalog/models';
import { BUILD_ROOT, INSTALL_ROOT } from './locations.ts';
import { UNKNOWN } from './values.ts';

/** Variables that are certainly not set in a plain build on Linux. */
const NEVER_SET =
  /^(WIN32|WIN64|WINDOWS|WINCE|APPLE|IOS|ANDROID|CYGWIN|MINGW|MSYS|MSVC\w*|QNX\w*|BSD|XCODE|EMSCRIPTEN|CMAKE_\w+|ARGV\d+|\w*TEST\w*)$/;

/** Switches that stay off whatever their default: for tests, and for a superbuild, which builds again without it. */
export const STAYS_OFF = /(^|_)(BUILD|ENABLE|WITH)_(\w{1,40}_)?(UNIT)?TEST(S|ING)?$|(^|_)SUPERBUILD$/i;

/** A source does not say which ROS 2 it is for. Where that does not change what is built, this one is taken. */
export const LIKELY_DISTRO = 'jazzy';
export const UNKNOWN_DISTRO = `${UNKNOWN}distro`;

const PACKAGES_OF: Record<RosVersion, RegExp> = {
  1: /^(catkin|roscpp|rospy|nodelet)/i,
  2: /^(ament_|rcl|rosidl_)/i,
};

/** The variables with which a release build of a package starts on Linux. */
export function initialVariables({ name, version, ros }: Entry, location: string): Map<string, string> {
  return new Map(
    Object.entries({
      UNIX: '1',
      LINUX: '1',
      CMAKE_HOST_UNIX: '1',
      CMAKE_SYSTEM_NAME: 'Linux',
      CMAKE_HOST_SYSTEM_NAME: 'Linux',
      CMAKE_SYSTEM_PROCESSOR: 'x86_64',
      CMAKE_HOST_SYSTEM_PROCESSOR: 'x86_64',
      CMAKE_SIZEOF_VOID_P: '8',
      CMAKE_C_COMPILER_ID: 'GNU',
      CMAKE_CXX_COMPILER_ID: 'GNU',
      CMAKE_COMPILER_IS_GNUCC: '1',
      CMAKE_COMPILER_IS_GNUCXX: '1',
      CMAKE_BUILD_TYPE: 'Release',
      CMAKE_SOURCE_DIR: location,
      CMAKE_BINARY_DIR: BUILD_ROOT,
      CMAKE_INSTALL_PREFIX: INSTALL_ROOT,
      CMAKE_INSTALL_BINDIR: 'bin',
      CMAKE_INSTALL_LIBDIR: 'lib',
      CMAKE_INSTALL_DATADIR: 'share',
      CMAKE_INSTALL_DATAROOTDIR: 'share',
      CMAKE_PROJECT_NAME: name,
      PROJECT_NAME: name,
      PROJECT_SOURCE_DIR: location,
      PROJECT_BINARY_DIR: BUILD_ROOT,
      [`${name}_VERSION`]: version,
      BUILD_TESTING: 'OFF',
      CATKIN_ENABLE_TESTING: 'OFF',
      CATKIN_DEVEL_PREFIX: `${BUILD_ROOT}/devel`,
      CATKIN_GLOBAL_BIN_DESTINATION: 'bin',
      CATKIN_GLOBAL_LIB_DESTINATION: 'lib',
      CATKIN_GLOBAL_LIBEXEC_DESTINATION: 'lib',
      CATKIN_GLOBAL_SHARE_DESTINATION: 'share',
      CATKIN_PACKAGE_BIN_DESTINATION: `lib/${name}`,
      CATKIN_PACKAGE_LIB_DESTINATION: 'lib',
      CATKIN_PACKAGE_SHARE_DESTINATION: `share/${name}`,
      CATKIN_PACKAGE_PYTHON_DESTINATION: `lib/python3/dist-packages/${name}`,
    }).filter(([variable]) => !isOfOtherRos(variable, ros)),
  );
}

/** The value of a variable that the package never sets, but that CMake or a dependency would. */
export function assumedValue(name: string, ros: RosVersion): string | undefined {
  if (name.endsWith('_FOUND')) return PACKAGES_OF[ros === 1 ? 2 : 1].test(name) ? 'FALSE' : 'TRUE';
  if (name === 'ROS_VERSION') return String(ros);
  return /_VERSION(_MAJOR|_MINOR|_PATCH|_STRING)?$/.test(name) ? UNKNOWN : undefined;
}

/** A package for both versions of ROS may tell them apart by what catkin sets. */
function isOfOtherRos(name: string, ros: RosVersion): boolean {
  return name.startsWith(ros === 1 ? 'AMENT_' : 'CATKIN_') && !name.endsWith('_DESTINATION');
}

export function isNeverSet(name: string, ros: RosVersion): boolean {
  return NEVER_SET.test(name) || isOfOtherRos(name, ros);
}

export function initialEnvironment(ros: RosVersion): Map<string, string> {
  return new Map([
    ['ROS_VERSION', String(ros)],
    ['ROS_PYTHON_VERSION', '3'],
    ['ROS_DISTRO', ros === 1 ? 'noetic' : UNKNOWN_DISTRO],
  ]);
}
