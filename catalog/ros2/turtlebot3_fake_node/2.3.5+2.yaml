format: 2
name: turtlebot3_fake_node
version: 2.3.5+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git:jazzy
commit: 0f833fca99996fc34778f795f1165bb9e1b875df
path: turtlebot3_fake_node
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ament_cmake: "*"
  geometry_msgs: "*"
  nav_msgs: "*"
  rclcpp: "*"
  robot_state_publisher: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_msgs: "*"
  turtlebot3_msgs: "*"
artifacts:
  turtlebot3_fake_node:
    node: turtlebot3_fake_node
    at: src/turtlebot3_fake_node.cpp:25
    publishers:
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { depth: 10 }
        at: src/turtlebot3_fake_node.cpp:44
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: src/turtlebot3_fake_node.cpp:43
      tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 10 }
        at: src/turtlebot3_fake_node.cpp:45
    subscribers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: src/turtlebot3_fake_node.cpp:48
    parameters:
      base_frame: { type: String, default: base_footprint, at: src/turtlebot3_fake_node.cpp:77 }
      joint_states_frame: { type: String, default: base_footprint, at: src/turtlebot3_fake_node.cpp:75 }
      odom_frame: { type: String, default: odom, at: src/turtlebot3_fake_node.cpp:76 }
      wheels.radius: { type: Double, default: 0.0, at: src/turtlebot3_fake_node.cpp:79 }
      wheels.separation: { type: Double, default: 0.0, at: src/turtlebot3_fake_node.cpp:78 }
systems:
  rviz2:
    fromFile: turtlebot3_fake_node/launch/rviz2.launch.py
    launchFile: true
    nodes:
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share turtlebot3_gazebo)/rviz/tb3_gazebo.rviz ]
        at: launch/rviz2.launch.py:32
    at: launch/rviz2.launch.py
  turtlebot3_fake_node:
    fromFile: turtlebot3_fake_node/launch/turtlebot3_fake_node.launch.py
    launchFile: true
    arguments:
      param_dir: { default: $(find-pkg-share turtlebot3_fake_node)/param/$(env TURTLEBOT3_MODEL).yaml }
    subSystems:
      rviz2:
        from: "*.rviz2"
        fromFile: $(var rviz_dir $(find-pkg-share turtlebot3_fake_node)/launch)/rviz2.launch.py
        scope: shared
        at: launch/turtlebot3_fake_node.launch.py:60
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        args: [ $(find-pkg-share turtlebot3_gazebo)/urdf/turtlebot3_$(env TURTLEBOT3_MODEL).urdf ]
        parameters: { use_sim_time: $(var use_sim_time false) }
        after: rviz2
        at: launch/turtlebot3_fake_node.launch.py:69
      turtlebot3_fake_node:
        from: turtlebot3_fake_node.turtlebot3_fake_node
        name: null
        parameterSources:
          - { path: $(var param_dir), at: launch/turtlebot3_fake_node.launch.py:63 }
        after: rviz2
        at: launch/turtlebot3_fake_node.launch.py:63
    leaves: { after: rviz2 }
    at: launch/turtlebot3_fake_node.launch.py
parameterFiles:
  param/burger.yaml:
    turtlebot3_fake_node:
      ros__parameters:
        base_frame: base_footprint
        joint_states_frame: base_footprint
        odom_frame: odom
        wheels: { radius: 0.033, separation: 0.16 }
  param/waffle.yaml:
    turtlebot3_fake_node:
      ros__parameters:
        base_frame: base_footprint
        joint_states_frame: base_footprint
        odom_frame: odom
        wheels: { radius: 0.033, separation: 0.287 }
  param/waffle_pi.yaml:
    turtlebot3_fake_node:
      ros__parameters:
        base_frame: base_footprint
        joint_states_frame: base_footprint
        odom_frame: odom
        wheels: { radius: 0.033, separation: 0.287 }
