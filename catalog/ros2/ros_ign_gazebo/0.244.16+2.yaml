format: 2
name: ros_ign_gazebo
version: 0.244.16+2
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_ign_gazebo
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ros_gz_sim: "*"
otherExecutables:
  - create
systems:
  ign_gazebo:
    fromFile: ros_ign_gazebo/launch/ign_gazebo.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        scope: shared
        at: launch/ign_gazebo.launch.py:30
    leaves: { after: gz_sim }
    at: launch/ign_gazebo.launch.py
