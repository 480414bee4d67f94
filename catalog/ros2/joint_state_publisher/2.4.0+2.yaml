format: 2
name: joint_state_publisher
version: 2.4.0+2
ros: 2
fromGitRepo: https://github.com/ros/joint_state_publisher.git:ros2
commit: fb29caa6a341556ef8716b583ef32507d001dcdc
path: joint_state_publisher
license: BSD
buildType: ament_python
description: Supplies positions for a URDF's joints where no hardware reports them.
dependencies:
  python3-packaging: "*"
  rclpy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  joint_state_publisher:
    node: joint_state_publisher
    takesUndeclared: true
    at: joint_state_publisher/joint_state_publisher.py:354
    publishers:
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { depth: 10 }
        at: joint_state_publisher/joint_state_publisher.py:428
    subscribers:
      "*":
        type: sensor_msgs/msg/JointState
        nameFrom: $(item)
        conditional: true
        each: [ $(param source_list) ]
        qos: { depth: 10 }
        at: joint_state_publisher/joint_state_publisher.py:420
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, durability: transient_local }
        at: joint_state_publisher/joint_state_publisher.py:410
    parameters:
      delta:
        type: Double
        default: 0.0
        at: joint_state_publisher/joint_state_publisher.py:371
      dependent_joints.*:
        type: "*"
        nameFrom: dependent_joints.$(item)
        each: [ $(names dependent_joints) ]
        undeclared: true
        at: joint_state_publisher/joint_state_publisher.py:302
      publish_default_efforts:
        type: Boolean
        default: false
        at: joint_state_publisher/joint_state_publisher.py:357
      publish_default_positions:
        type: Boolean
        default: true
        at: joint_state_publisher/joint_state_publisher.py:359
      publish_default_velocities:
        type: Boolean
        default: false
        at: joint_state_publisher/joint_state_publisher.py:361
      rate: { type: Integer, default: 10, at: joint_state_publisher/joint_state_publisher.py:363 }
      source_list:
        type: Array[String]
        default: []
        at: joint_state_publisher/joint_state_publisher.py:365
      use_mimic_tags:
        type: Boolean
        default: true
        at: joint_state_publisher/joint_state_publisher.py:367
      use_smallest_joint_limits:
        type: Boolean
        default: true
        at: joint_state_publisher/joint_state_publisher.py:369
      zeros.*:
        type: "*"
        nameFrom: zeros.$(item)
        each: [ $(names zeros) ]
        undeclared: true
        at: joint_state_publisher/joint_state_publisher.py:384
overlaid:
  - key: [ description ]
