format: 1
name: turtlebot4_description
version: 1.0.4
ros: 2
fromGitRepo: https://github.com/turtlebot/turtlebot4.git:humble
commit: d6881758863264ca32cf2a965c2a0ddfb2cc3094
path: turtlebot4_description
license: Apache 2.0
buildType: ament_cmake
dependencies:
  irobot_create_description: "*"
  joint_state_publisher: "*"
  robot_state_publisher: "*"
  urdf: "*"
systems:
  robot_description:
    fromFile: turtlebot4_description/launch/robot_description.launch.py
    arguments:
      model:
        default: standard
        choices: [ standard, lite ]
      namespace: { default: $(var robot_name) }
      robot_name: { default: turtlebot4 }
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    nodes:
      joint_state_publisher:
        from: joint_state_publisher.joint_state_publisher
        remap: { /tf: tf, /tf_static: tf_static }
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/robot_description.launch.py:68
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        remap: { /tf: tf, /tf_static: tf_static }
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share turtlebot4_description)/urdf/$(var model)/turtlebot4.urdf.xacro gazebo:=ignition namespace:=$(var namespace)')
          use_sim_time: $(var use_sim_time)
        at: launch/robot_description.launch.py:50
    at: launch/robot_description.launch.py
