format: 1
name: robot_state_publisher
version: 3.3.3
ros: 2
fromGitRepo: https://github.com/ros/robot_state_publisher.git:rolling
commit: e0f77e62457ae01f8dbf3b5c4cc62d15fa36dfad
path: "."
license: BSD
buildType: ament_cmake
description: Turns a URDF and joint angles into the frame of every link.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  kdl_parser: "*"
  orocos_kdl_vendor: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  urdf: "*"
artifacts:
  robot_state_publisher:
    node: robot_state_publisher
    plugin: robot_state_publisher::RobotStatePublisher
    at: src/robot_state_publisher.cpp:78
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/robot_state_publisher.cpp:129
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/robot_state_publisher.cpp:130
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, durability: transient_local }
        at: src/robot_state_publisher.cpp:132
    subscribers:
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { profile: sensor_qos }
        at: src/robot_state_publisher.cpp:144
    parameters:
      frame_prefix: { type: String, default: "", at: src/robot_state_publisher.cpp:124 }
      ignore_timestamp: { type: Boolean, default: false, at: src/robot_state_publisher.cpp:127 }
      publish_frequency: { type: Double, default: 20.0, at: src/robot_state_publisher.cpp:118 }
      robot_description: { type: String, default: "", at: src/robot_state_publisher.cpp:81 }
systems:
  rsp-launch-urdf-file:
    fromFile: robot_state_publisher/launch/rsp-launch-urdf-file.xml
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command 'cat $(find-pkg-share robot_state_publisher)/urdf/test-desc.urdf')
        at: launch/rsp-launch-urdf-file.xml:36
    at: launch/rsp-launch-urdf-file.xml
  rsp-launch-urdf-file1:
    fromFile: robot_state_publisher/launch/rsp-launch-urdf-file1.py
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share robot_state_publisher)/urdf/test-desc.urdf))
        at: launch/rsp-launch-urdf-file1.py:48
    at: launch/rsp-launch-urdf-file1.py
  rsp-launch-urdf-file2:
    fromFile: robot_state_publisher/launch/rsp-launch-urdf-file2.py
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share robot_state_publisher)/urdf/test-desc.urdf))
        at: launch/rsp-launch-urdf-file2.py:48
    at: launch/rsp-launch-urdf-file2.py
  rsp-launch-urdf-inline:
    fromFile: robot_state_publisher/launch/rsp-launch-urdf-inline.py
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: "<?xml version=\"1.0\"?>\n<robot name=\"test\">\n  <link name=\"base_link\">\n    <visual>\n      <geometry>\n        <cylinder length=\"0.6\" radius=\"0.2\"/>\n      </geometry>\n      <material name=\"blue\"/>\n    </visual>\n  </link>\n</robot>"
        at: launch/rsp-launch-urdf-inline.py:51
    at: launch/rsp-launch-urdf-inline.py
  rsp-launch-urdf-inline_xml:
    fromFile: robot_state_publisher/launch/rsp-launch-urdf-inline.xml
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: "<?xml version='1.0'?> <robot name='test'>   <link name='base_link'>     <visual>       <geometry>         <cylinder length='0.6' radius='0.2'/>       </geometry>       <material name='blue'/>     </visual>   </link> </robot>"
        at: launch/rsp-launch-urdf-inline.xml:37
    at: launch/rsp-launch-urdf-inline.xml
  rsp-launch-xacro-api:
    fromFile: robot_state_publisher/launch/rsp-launch-xacro-api.py
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        at: launch/rsp-launch-xacro-api.py:48
    at: launch/rsp-launch-xacro-api.py
  rsp-launch-xacro-command-subst:
    fromFile: robot_state_publisher/launch/rsp-launch-xacro-command-subst.py
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share robot_state_publisher)/urdf/test-desc.urdf.xacro')
        at: launch/rsp-launch-xacro-command-subst.py:46
    at: launch/rsp-launch-xacro-command-subst.py
  rsp-launch-xacro-command-subst_xml:
    fromFile: robot_state_publisher/launch/rsp-launch-xacro-command-subst.xml
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share robot_state_publisher)/urdf/test-desc.urdf.xacro')
        at: launch/rsp-launch-xacro-command-subst.xml:37
    at: launch/rsp-launch-xacro-command-subst.xml
  rsp-launch-xacro-popen:
    fromFile: robot_state_publisher/launch/rsp-launch-xacro-popen.py
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters: { robot_description: $(unknown) }
        at: launch/rsp-launch-xacro-popen.py:47
    at: launch/rsp-launch-xacro-popen.py
overlaid:
  - key: [ description ]
