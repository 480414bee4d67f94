format: 1
name: control_msgs
version: 5.8.0
ros: 2
fromGitRepo: https://github.com/ros-controls/control_msgs.git:jazzy
commit: f901df2662f22a39a06aa04a85a34602c47e3cc0
path: control_msgs
license: BSD-3-Clause
buildType: ament_cmake
description: Goals and status for controllers of joints, grippers and wheels.
dependencies:
  action_msgs: "*"
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  trajectory_msgs: "*"
msgs:
  AdmittanceControllerState:
    at: msg/AdmittanceControllerState.msg
    message:
      fields:
        - { name: mass, type: std_msgs/msg/Float64MultiArray }
        - { name: damping, type: std_msgs/msg/Float64MultiArray }
        - { name: stiffness, type: std_msgs/msg/Float64MultiArray }
        - { name: rot_base_control, type: geometry_msgs/msg/Quaternion }
        - { name: ref_trans_base_ft, type: geometry_msgs/msg/TransformStamped }
        - { name: selected_axes, type: std_msgs/msg/Int8MultiArray }
        - { name: ft_sensor_frame, type: std_msgs/msg/String }
        - { name: admittance_position, type: geometry_msgs/msg/TransformStamped }
        - { name: admittance_acceleration, type: geometry_msgs/msg/TwistStamped }
        - { name: admittance_velocity, type: geometry_msgs/msg/TwistStamped }
        - { name: wrench_base, type: geometry_msgs/msg/WrenchStamped }
        - { name: joint_state, type: sensor_msgs/msg/JointState }
  BatteryStateArray:
    at: msg/BatteryStateArray.msg
    message:
      fields:
        - { name: battery_states, type: "sensor_msgs/msg/BatteryState[]" }
  DynamicInterfaceGroupValues:
    at: msg/DynamicInterfaceGroupValues.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: interface_groups, type: "string[]" }
        - { name: interface_values, type: "control_msgs/msg/InterfaceValue[]" }
  DynamicInterfaceValues:
    at: msg/DynamicInterfaceValues.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: states, type: control_msgs/msg/InterfaceValue }
        - { name: commands, type: control_msgs/msg/InterfaceValue }
  DynamicJointState:
    at: msg/DynamicJointState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: interface_values, type: "control_msgs/msg/InterfaceValue[]" }
  Float64Values:
    at: msg/Float64Values.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: values, type: "float64[]" }
  GripperCommand:
    at: msg/GripperCommand.msg
    message:
      fields:
        - { name: position, type: float64 }
        - { name: max_effort, type: float64 }
  InterfaceValue:
    at: msg/InterfaceValue.msg
    message:
      fields:
        - { name: interface_names, type: "string[]" }
        - { name: values, type: "float64[]" }
  JointComponentTolerance:
    at: msg/JointComponentTolerance.msg
    message:
      fields:
        - { name: joint_name, type: string }
        - { name: component, type: uint16 }
        - { name: position, type: float64 }
        - { name: velocity, type: float64 }
        - { name: acceleration, type: float64 }
      constants:
        - { name: X_AXIS, type: uint16, value: 1 }
        - { name: Y_AXIS, type: uint16, value: 2 }
        - { name: Z_AXIS, type: uint16, value: 3 }
        - { name: TRANSLATION, type: uint16, value: 4 }
        - { name: ROTATION, type: uint16, value: 5 }
  JointControllerState:
    at: msg/JointControllerState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: set_point, type: float64 }
        - { name: process_value, type: float64 }
        - { name: process_value_dot, type: float64 }
        - { name: error, type: float64 }
        - { name: time_step, type: float64 }
        - { name: command, type: float64 }
        - { name: p, type: float64 }
        - { name: i, type: float64 }
        - { name: d, type: float64 }
        - { name: i_clamp, type: float64 }
        - { name: antiwindup, type: bool }
  JointJog:
    at: msg/JointJog.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: displacements, type: "float64[]" }
        - { name: velocities, type: "float64[]" }
        - { name: duration, type: float64 }
  JointTolerance:
    at: msg/JointTolerance.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: position, type: float64 }
        - { name: velocity, type: float64 }
        - { name: acceleration, type: float64 }
  JointTrajectoryControllerState:
    at: msg/JointTrajectoryControllerState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: reference, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: feedback, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: error, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: output, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: multi_dof_joint_names, type: "string[]" }
        - { name: multi_dof_reference, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
        - { name: multi_dof_feedback, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
        - { name: multi_dof_error, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
        - { name: multi_dof_output, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
        - { name: speed_scaling_factor, type: float64 }
  Keys:
    at: msg/Keys.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: keys, type: "string[]" }
  MecanumDriveControllerState:
    at: msg/MecanumDriveControllerState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: front_left_wheel_velocity, type: float64 }
        - { name: back_left_wheel_velocity, type: float64 }
        - { name: back_right_wheel_velocity, type: float64 }
        - { name: front_right_wheel_velocity, type: float64 }
        - { name: reference_velocity, type: geometry_msgs/msg/Twist }
  MotionArgument:
    at: msg/MotionArgument.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: value, type: float64 }
  MotionPrimitive:
    at: msg/MotionPrimitive.msg
    message:
      fields:
        - { name: type, type: int8, default: -1 }
        - { name: blend_radius, type: float64 }
        - { name: additional_arguments, type: "control_msgs/msg/MotionArgument[]" }
        - { name: poses, type: "geometry_msgs/msg/PoseStamped[]" }
        - { name: joint_positions, type: "float64[]" }
      constants:
        - { name: UNKNOWN, type: int8, value: -1 }
        - { name: LINEAR_JOINT, type: int8, value: 0 }
        - { name: LINEAR_CARTESIAN, type: int8, value: 50 }
        - { name: CIRCULAR_CARTESIAN, type: int8, value: 51 }
  MotionPrimitiveSequence:
    at: msg/MotionPrimitiveSequence.msg
    message:
      fields:
        - { name: motions, type: "control_msgs/msg/MotionPrimitive[]" }
  MultiDOFCommand:
    at: msg/MultiDOFCommand.msg
    message:
      fields:
        - { name: dof_names, type: "string[]" }
        - { name: values, type: "float64[]" }
        - { name: values_dot, type: "float64[]" }
  MultiDOFStateStamped:
    at: msg/MultiDOFStateStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: dof_states, type: "control_msgs/msg/SingleDOFState[]" }
  PidState:
    at: msg/PidState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: timestep, type: builtin_interfaces/msg/Duration }
        - { name: error, type: float64 }
        - { name: error_dot, type: float64 }
        - { name: p_error, type: float64 }
        - { name: i_error, type: float64 }
        - { name: d_error, type: float64 }
        - { name: p_term, type: float64 }
        - { name: i_term, type: float64 }
        - { name: d_term, type: float64 }
        - { name: i_max, type: float64 }
        - { name: i_min, type: float64 }
        - { name: output, type: float64 }
  SingleDOFState:
    at: msg/SingleDOFState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: reference, type: float64 }
        - { name: feedback, type: float64 }
        - { name: feedback_dot, type: float64 }
        - { name: error, type: float64 }
        - { name: error_dot, type: float64 }
        - { name: time_step, type: float64 }
        - { name: output, type: float64 }
  SingleDOFStateStamped:
    at: msg/SingleDOFStateStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: dof_state, type: control_msgs/msg/SingleDOFState }
  SpeedScalingFactor:
    at: msg/SpeedScalingFactor.msg
    message:
      fields:
        - { name: factor, type: float64 }
  SteeringControllerStatus:
    at: msg/SteeringControllerStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: traction_wheels_position, type: "float64[]" }
        - { name: traction_wheels_velocity, type: "float64[]" }
        - { name: steer_positions, type: "float64[]" }
        - { name: linear_velocity_command, type: "float64[]" }
        - { name: steering_angle_command, type: "float64[]" }
  VDA5050SafetyState:
    at: msg/VDA5050SafetyState.msg
    message:
      fields:
        - { name: e_stop, type: string }
        - { name: field_violation, type: bool }
      constants:
        - { name: AUTO_ACK, type: string, value: autoAck }
        - { name: MANUAL, type: string, value: manual }
        - { name: REMOTE, type: string, value: remote }
        - { name: NONE, type: string, value: none }
srvs:
  QueryCalibrationState:
    at: srv/QueryCalibrationState.srv
    request: {}
    response:
      fields:
        - { name: is_calibrated, type: bool }
  QueryTrajectoryState:
    at: srv/QueryTrajectoryState.srv
    request:
      fields:
        - { name: time, type: builtin_interfaces/msg/Time }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
        - { name: name, type: "string[]" }
        - { name: position, type: "float64[]" }
        - { name: velocity, type: "float64[]" }
        - { name: acceleration, type: "float64[]" }
  SetOdometry:
    at: srv/SetOdometry.srv
    request:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: z, type: float64 }
        - { name: roll, type: float64 }
        - { name: pitch, type: float64 }
        - { name: yaw, type: float64 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
actions:
  ExecuteMotionPrimitiveSequence:
    at: action/ExecuteMotionPrimitiveSequence.action
    goal:
      fields:
        - { name: trajectory, type: control_msgs/msg/MotionPrimitiveSequence }
    result:
      fields:
        - { name: error_code, type: int32 }
        - { name: error_string, type: string }
      constants:
        - { name: SUCCESSFUL, type: int32, value: 0 }
        - { name: INVALID_GOAL, type: int32, value: -1 }
        - { name: OLD_HEADER_TIMESTAMP, type: int32, value: -3 }
    feedback:
      fields:
        - { name: current_primitive_index, type: uint8 }
  FollowJointTrajectory:
    at: action/FollowJointTrajectory.action
    goal:
      fields:
        - { name: trajectory, type: trajectory_msgs/msg/JointTrajectory }
        - { name: multi_dof_trajectory, type: trajectory_msgs/msg/MultiDOFJointTrajectory }
        - { name: path_tolerance, type: "control_msgs/msg/JointTolerance[]" }
        - { name: component_path_tolerance, type: "control_msgs/msg/JointComponentTolerance[]" }
        - { name: goal_tolerance, type: "control_msgs/msg/JointTolerance[]" }
        - { name: component_goal_tolerance, type: "control_msgs/msg/JointComponentTolerance[]" }
        - { name: goal_time_tolerance, type: builtin_interfaces/msg/Duration }
    result:
      fields:
        - { name: error_code, type: int32 }
        - { name: error_string, type: string }
      constants:
        - { name: SUCCESSFUL, type: int32, value: 0 }
        - { name: INVALID_GOAL, type: int32, value: -1 }
        - { name: INVALID_JOINTS, type: int32, value: -2 }
        - { name: OLD_HEADER_TIMESTAMP, type: int32, value: -3 }
        - { name: PATH_TOLERANCE_VIOLATED, type: int32, value: -4 }
        - { name: GOAL_TOLERANCE_VIOLATED, type: int32, value: -5 }
    feedback:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: desired, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: actual, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: error, type: trajectory_msgs/msg/JointTrajectoryPoint }
        - { name: multi_dof_joint_names, type: "string[]" }
        - { name: multi_dof_desired, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
        - { name: multi_dof_actual, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
        - { name: multi_dof_error, type: trajectory_msgs/msg/MultiDOFJointTrajectoryPoint }
  GripperCommand:
    at: action/GripperCommand.action
    goal:
      fields:
        - { name: command, type: control_msgs/msg/GripperCommand }
    result:
      fields:
        - { name: position, type: float64 }
        - { name: effort, type: float64 }
        - { name: stalled, type: bool }
        - { name: reached_goal, type: bool }
    feedback:
      fields:
        - { name: position, type: float64 }
        - { name: effort, type: float64 }
        - { name: stalled, type: bool }
        - { name: reached_goal, type: bool }
  JointTrajectory:
    at: action/JointTrajectory.action
    goal:
      fields:
        - { name: trajectory, type: trajectory_msgs/msg/JointTrajectory }
    result: {}
    feedback: {}
  ParallelGripperCommand:
    at: action/ParallelGripperCommand.action
    goal:
      fields:
        - { name: command, type: sensor_msgs/msg/JointState }
    result:
      fields:
        - { name: state, type: sensor_msgs/msg/JointState }
        - { name: stalled, type: bool }
        - { name: reached_goal, type: bool }
    feedback:
      fields:
        - { name: state, type: sensor_msgs/msg/JointState }
  PointHead:
    at: action/PointHead.action
    goal:
      fields:
        - { name: target, type: geometry_msgs/msg/PointStamped }
        - { name: pointing_axis, type: geometry_msgs/msg/Vector3 }
        - { name: pointing_frame, type: string }
        - { name: min_duration, type: builtin_interfaces/msg/Duration }
        - { name: max_velocity, type: float64 }
    result: {}
    feedback:
      fields:
        - { name: pointing_angle_error, type: float64 }
  SingleJointPosition:
    at: action/SingleJointPosition.action
    goal:
      fields:
        - { name: position, type: float64 }
        - { name: min_duration, type: builtin_interfaces/msg/Duration }
        - { name: max_velocity, type: float64 }
    result: {}
    feedback:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: position, type: float64 }
        - { name: velocity, type: float64 }
        - { name: error, type: float64 }
overlaid:
  - key: [ description ]
