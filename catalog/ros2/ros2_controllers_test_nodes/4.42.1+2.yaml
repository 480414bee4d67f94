format: 2
name: ros2_controllers_test_nodes
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: ros2_controllers_test_nodes
license: Apache License 2.0
buildType: ament_python
dependencies:
  rclpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  trajectory_msgs: "*"
artifacts:
  publisher_forward_position_controller:
    node: publisher_forward_position_controller
    at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:26
    publishers:
      /position_commands:
        type: std_msgs/msg/Float64MultiArray
        nameFrom: $(param publish_topic)
        qos: { depth: 1 }
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:53
    parameters:
      "*":
        type: Array[Double]
        nameFrom: $(item)
        each: [ $(param goal_names) ]
        required: true
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:40
      goal_names:
        type: Array[String]
        default: [ pos1, pos2 ]
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:30
      pos1:
        type: Array[Double]
        if: $(contains $(param goal_names) pos1)
        required: true
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:40
      pos2:
        type: Array[Double]
        if: $(contains $(param goal_names) pos2)
        required: true
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:40
      publish_topic:
        type: String
        default: /position_commands
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:28
      wait_sec_between_publish:
        type: Integer
        default: 5
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:29
  publisher_joint_trajectory_controller:
    node: publisher_position_trajectory_controller
    at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:28
    publishers:
      /position_trajectory_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: /$(param controller_name)/joint_trajectory
        qos: { depth: 1 }
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:134
    subscribers:
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        if: $(param check_starting_point)
        qos: { depth: 10 }
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:58
    parameters:
      "*":
        type: Array[Double]
        nameFrom: $(item)
        each: [ $(param goal_names) ]
        required: true
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:69
      "*.accelerations":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).accelerations
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:98
      "*.effort":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).effort
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:103
      "*.positions":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).positions
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:88
      "*.velocities":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).velocities
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:93
      check_starting_point:
        type: Boolean
        default: false
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:34
      controller_name:
        type: String
        default: position_trajectory_controller
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:30
      goal_names:
        type: Array[String]
        default: [ pos1, pos2 ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:32
      joints:
        type: Array[String]
        default: [ "" ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:33
      pos1:
        type: Array[Double]
        if: $(contains $(param goal_names) pos1)
        required: true
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:69
      pos1.accelerations:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:98
      pos1.effort:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:103
      pos1.positions:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:88
      pos1.velocities:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:93
      pos2:
        type: Array[Double]
        if: $(contains $(param goal_names) pos2)
        required: true
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:69
      pos2.accelerations:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:98
      pos2.effort:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:103
      pos2.positions:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:88
      pos2.velocities:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:93
      starting_point_limits.:
        type: Array[Double]
        default: [ -6.28318, 6.28318 ]
        if: $(and $(param check_starting_point) $(contains $(param joints) ''))
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:52
      starting_point_limits.*:
        type: Array[Double]
        default: [ -6.28318, 6.28318 ]
        nameFrom: starting_point_limits.$(item)
        if: $(param check_starting_point)
        each: [ $(param joints) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:52
      wait_sec_between_publish:
        type: Integer
        default: 6
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:31
