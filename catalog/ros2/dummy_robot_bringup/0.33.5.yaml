format: 1
name: dummy_robot_bringup
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: dummy_robot/dummy_robot_bringup
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ament_index_python: "*"
  dummy_map_server: "*"
  dummy_sensors: "*"
  launch: "*"
  launch_ros: "*"
  robot_state_publisher: "*"
systems:
  dummy_robot_bringup:
    fromFile: dummy_robot_bringup/launch/dummy_robot_bringup_launch.py
    nodes:
      dummy_joint_states:
        from: dummy_sensors.dummy_joint_states
        name: null
        at: launch/dummy_robot_bringup_launch.py:33
      dummy_laser:
        from: dummy_sensors.dummy_laser
        name: null
        at: launch/dummy_robot_bringup_launch.py:34
      dummy_map_server:
        from: dummy_map_server.dummy_map_server
        name: null
        at: launch/dummy_robot_bringup_launch.py:30
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(file-content $(find-pkg-share dummy_robot_bringup)/launch/single_rrbot.urdf)
        at: launch/dummy_robot_bringup_launch.py:31
    at: launch/dummy_robot_bringup_launch.py
  dummy_robot_bringup_xml:
    fromFile: dummy_robot_bringup/launch/dummy_robot_bringup_launch.xml
    nodes:
      dummy_joint_states:
        from: dummy_sensors.dummy_joint_states
        name: null
        at: launch/dummy_robot_bringup_launch.xml:6
      dummy_laser:
        from: dummy_sensors.dummy_laser
        name: null
        at: launch/dummy_robot_bringup_launch.xml:7
      dummy_map_server:
        from: dummy_map_server.dummy_map_server
        name: null
        at: launch/dummy_robot_bringup_launch.xml:2
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(file-content $(find-pkg-share dummy_robot_bringup)/launch/single_rrbot.urdf)
        at: launch/dummy_robot_bringup_launch.xml:3
    at: launch/dummy_robot_bringup_launch.xml
  dummy_robot_bringup_yaml:
    fromFile: dummy_robot_bringup/launch/dummy_robot_bringup_launch.yaml
    nodes:
      dummy_joint_states:
        from: dummy_sensors.dummy_joint_states
        name: null
        at: launch/dummy_robot_bringup_launch.yaml:13
      dummy_laser:
        from: dummy_sensors.dummy_laser
        name: null
        at: launch/dummy_robot_bringup_launch.yaml:17
      dummy_map_server:
        from: dummy_map_server.dummy_map_server
        name: null
        at: launch/dummy_robot_bringup_launch.yaml:2
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(file-content $(find-pkg-share dummy_robot_bringup)/launch/single_rrbot.urdf)
        at: launch/dummy_robot_bringup_launch.yaml:6
    at: launch/dummy_robot_bringup_launch.yaml
