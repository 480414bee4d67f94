format: 1
name: libmavconn
version: 2.12.0
ros: 2
fromGitRepo: https://github.com/mavlink/mavros.git:ros2
commit: f8f462dd742056bfba96ddda33b129a75dc6de46
path: libmavconn
license: GPLv3, LGPLv3, BSD
buildType: ament_cmake
dependencies:
  asio: "*"
  libconsole-bridge-dev: "*"
  mavlink: "*"
  python3-empy: "*"
