format: 2
name: ros2_controllers_test_nodes
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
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
      /forward_position_controller/commands:
        type: std_msgs/msg/Float64MultiArray
        nameFrom: /$(param controller_name)/commands
        qos: { depth: 1 }
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:53
    parameters:
      "*":
        type: "*"
        nameFrom: $(item)
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:40
      controller_name:
        type: String
        default: forward_position_controller
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:28
      goal_names:
        type: Array[String]
        default: [ pos1, pos2 ]
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:30
      pos1:
        type: "*"
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:40
      pos2:
        type: "*"
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:40
      wait_sec_between_publish:
        type: Integer
        default: 5
        at: ros2_controllers_test_nodes/publisher_forward_position_controller.py:29
  publisher_joint_trajectory_controller:
    node: publisher_position_trajectory_controller
    at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:29
    publishers:
      /position_trajectory_controller/joint_trajectory:
        type: trajectory_msgs/msg/JointTrajectory
        nameFrom: /$(param controller_name)/joint_trajectory
        qos: { depth: 1 }
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:160
    subscribers:
      joint_states:
        type: sensor_msgs/msg/JointState
        conditional: true
        if: $(param check_starting_point)
        qos: { depth: 10 }
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:59
    parameters:
      "*":
        type: "*"
        nameFrom: $(item)
        each: [ $(param goal_names) ]
        dynamic: true
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:70
      "*.accelerations":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).accelerations
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:124
      "*.effort":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).effort
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:129
      "*.positions":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).positions
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:114
      "*.velocities":
        type: Array[Double]
        default: [ 0.0 ]
        nameFrom: $(item).velocities
        each: [ $(param goal_names) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:119
      check_starting_point:
        type: Boolean
        default: false
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:35
      controller_name:
        type: String
        default: position_trajectory_controller
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:31
      goal_names:
        type: Array[String]
        default: [ pos1, pos2 ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:33
      joints:
        type: Array[String]
        default: [ "" ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:34
      pos1:
        type: "*"
        if: $(contains $(param goal_names) pos1)
        dynamic: true
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:70
      pos1.accelerations:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:124
      pos1.effort:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:129
      pos1.positions:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:114
      pos1.velocities:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos1)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:119
      pos2:
        type: "*"
        if: $(contains $(param goal_names) pos2)
        dynamic: true
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:70
      pos2.accelerations:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:124
      pos2.effort:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:129
      pos2.positions:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:114
      pos2.velocities:
        type: Array[Double]
        default: [ 0.0 ]
        if: $(contains $(param goal_names) pos2)
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:119
      starting_point_limits.:
        type: Array[Double]
        default: [ -6.28318, 6.28318 ]
        if: $(and $(param check_starting_point) $(contains $(param joints) ''))
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:53
      starting_point_limits.*:
        type: Array[Double]
        default: [ -6.28318, 6.28318 ]
        nameFrom: starting_point_limits.$(item)
        if: $(param check_starting_point)
        each: [ $(param joints) ]
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:53
      wait_sec_between_publish:
        type: Integer
        default: 6
        at: ros2_controllers_test_nodes/publisher_joint_trajectory_controller.py:32
