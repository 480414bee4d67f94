format: 1
name: karto_sdk
version: 1.1.4
ros: 2
fromGitRepo: https://github.com/SteveMacenski/slam_toolbox.git:humble
commit: 94cec982a7f850818187c81295d1212f145efe37
path: lib/karto_sdk
license: LGPLv3
buildType: ament_cmake
dependencies:
  boost: "*"
  libblas-dev: "*"
  liblapack-dev: "*"
  tbb: "*"
