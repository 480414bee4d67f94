format: 1
name: moveit_msgs
version: 2.6.0
ros: 2
fromGitRepo: https://github.com/moveit/moveit_msgs.git:ros2
commit: ec3ba4bfa2ec37df576bcf7a087e5a4ab88d79a4
path: "."
license: BSD
buildType: ament_cmake
dependencies:
  action_msgs: "*"
  builtin_interfaces: "*"
  geometry_msgs: "*"
  object_recognition_msgs: "*"
  octomap_msgs: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  shape_msgs: "*"
  std_msgs: "*"
  trajectory_msgs: "*"
msgs:
  AllowedCollisionEntry:
    at: msg/AllowedCollisionEntry.msg
    message:
      fields:
        - { name: enabled, type: "bool[]" }
  AllowedCollisionMatrix:
    at: msg/AllowedCollisionMatrix.msg
    message:
      fields:
        - { name: entry_names, type: "string[]" }
        - { name: entry_values, type: "moveit_msgs/msg/AllowedCollisionEntry[]" }
        - { name: default_entry_names, type: "string[]" }
        - { name: default_entry_values, type: "bool[]" }
  AttachedCollisionObject:
    at: msg/AttachedCollisionObject.msg
    message:
      fields:
        - { name: link_name, type: string }
        - { name: object, type: moveit_msgs/msg/CollisionObject }
        - { name: touch_links, type: "string[]" }
        - { name: detach_posture, type: trajectory_msgs/msg/JointTrajectory }
        - { name: weight, type: float64 }
  BoundingVolume:
    at: msg/BoundingVolume.msg
    message:
      fields:
        - { name: primitives, type: "shape_msgs/msg/SolidPrimitive[]" }
        - { name: primitive_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: meshes, type: "shape_msgs/msg/Mesh[]" }
        - { name: mesh_poses, type: "geometry_msgs/msg/Pose[]" }
  CartesianPoint:
    at: msg/CartesianPoint.msg
    message:
      fields:
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: velocity, type: geometry_msgs/msg/Twist }
        - { name: acceleration, type: geometry_msgs/msg/Accel }
  CartesianTrajectory:
    at: msg/CartesianTrajectory.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: tracked_frame, type: string }
        - { name: points, type: "moveit_msgs/msg/CartesianTrajectoryPoint[]" }
  CartesianTrajectoryPoint:
    at: msg/CartesianTrajectoryPoint.msg
    message:
      fields:
        - { name: point, type: moveit_msgs/msg/CartesianPoint }
        - { name: time_from_start, type: builtin_interfaces/msg/Duration }
  CollisionObject:
    at: msg/CollisionObject.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: id, type: string }
        - { name: type, type: object_recognition_msgs/msg/ObjectType }
        - { name: primitives, type: "shape_msgs/msg/SolidPrimitive[]" }
        - { name: primitive_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: meshes, type: "shape_msgs/msg/Mesh[]" }
        - { name: mesh_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: planes, type: "shape_msgs/msg/Plane[]" }
        - { name: plane_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: subframe_names, type: "string[]" }
        - { name: subframe_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: operation, type: byte }
      constants:
        - { name: ADD, type: byte, value: 0 }
        - { name: REMOVE, type: byte, value: 1 }
        - { name: APPEND, type: byte, value: 2 }
        - { name: MOVE, type: byte, value: 3 }
  ConstraintEvalResult:
    at: msg/ConstraintEvalResult.msg
    message:
      fields:
        - { name: result, type: bool }
        - { name: distance, type: float64 }
  Constraints:
    at: msg/Constraints.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: joint_constraints, type: "moveit_msgs/msg/JointConstraint[]" }
        - { name: position_constraints, type: "moveit_msgs/msg/PositionConstraint[]" }
        - { name: orientation_constraints, type: "moveit_msgs/msg/OrientationConstraint[]" }
        - { name: visibility_constraints, type: "moveit_msgs/msg/VisibilityConstraint[]" }
  ContactInformation:
    at: msg/ContactInformation.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: position, type: geometry_msgs/msg/Point }
        - { name: normal, type: geometry_msgs/msg/Vector3 }
        - { name: depth, type: float64 }
        - { name: contact_body_1, type: string }
        - { name: body_type_1, type: uint32 }
        - { name: contact_body_2, type: string }
        - { name: body_type_2, type: uint32 }
      constants:
        - { name: ROBOT_LINK, type: uint32, value: 0 }
        - { name: WORLD_OBJECT, type: uint32, value: 1 }
        - { name: ROBOT_ATTACHED, type: uint32, value: 2 }
  CostSource:
    at: msg/CostSource.msg
    message:
      fields:
        - { name: cost_density, type: float64 }
        - { name: aabb_min, type: geometry_msgs/msg/Vector3 }
        - { name: aabb_max, type: geometry_msgs/msg/Vector3 }
  DisplayRobotState:
    at: msg/DisplayRobotState.msg
    message:
      fields:
        - { name: state, type: moveit_msgs/msg/RobotState }
        - { name: highlight_links, type: "moveit_msgs/msg/ObjectColor[]" }
        - { name: hide, type: bool }
  DisplayTrajectory:
    at: msg/DisplayTrajectory.msg
    message:
      fields:
        - { name: model_id, type: string }
        - { name: trajectory, type: "moveit_msgs/msg/RobotTrajectory[]" }
        - { name: trajectory_start, type: moveit_msgs/msg/RobotState }
  GenericTrajectory:
    at: msg/GenericTrajectory.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_trajectory, type: "trajectory_msgs/msg/JointTrajectory[]" }
        - { name: cartesian_trajectory, type: "moveit_msgs/msg/CartesianTrajectory[]" }
  Grasp:
    at: msg/Grasp.msg
    message:
      fields:
        - { name: id, type: string }
        - { name: pre_grasp_posture, type: trajectory_msgs/msg/JointTrajectory }
        - { name: grasp_posture, type: trajectory_msgs/msg/JointTrajectory }
        - { name: grasp_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: grasp_quality, type: float64 }
        - { name: pre_grasp_approach, type: moveit_msgs/msg/GripperTranslation }
        - { name: post_grasp_retreat, type: moveit_msgs/msg/GripperTranslation }
        - { name: post_place_retreat, type: moveit_msgs/msg/GripperTranslation }
        - { name: max_contact_force, type: float32 }
        - { name: allowed_touch_objects, type: "string[]" }
  GripperTranslation:
    at: msg/GripperTranslation.msg
    message:
      fields:
        - { name: direction, type: geometry_msgs/msg/Vector3Stamped }
        - { name: desired_distance, type: float32 }
        - { name: min_distance, type: float32 }
  JointConstraint:
    at: msg/JointConstraint.msg
    message:
      fields:
        - { name: joint_name, type: string }
        - { name: position, type: float64 }
        - { name: tolerance_above, type: float64 }
        - { name: tolerance_below, type: float64 }
        - { name: weight, type: float64 }
  JointLimits:
    at: msg/JointLimits.msg
    message:
      fields:
        - { name: joint_name, type: string }
        - { name: has_position_limits, type: bool }
        - { name: min_position, type: float64 }
        - { name: max_position, type: float64 }
        - { name: has_velocity_limits, type: bool }
        - { name: max_velocity, type: float64 }
        - { name: has_acceleration_limits, type: bool }
        - { name: max_acceleration, type: float64 }
        - { name: has_jerk_limits, type: bool }
        - { name: max_jerk, type: float64 }
  KinematicSolverInfo:
    at: msg/KinematicSolverInfo.msg
    message:
      fields:
        - { name: joint_names, type: "string[]" }
        - { name: limits, type: "moveit_msgs/msg/JointLimits[]" }
        - { name: link_names, type: "string[]" }
  LinkPadding:
    at: msg/LinkPadding.msg
    message:
      fields:
        - { name: link_name, type: string }
        - { name: padding, type: float64 }
  LinkScale:
    at: msg/LinkScale.msg
    message:
      fields:
        - { name: link_name, type: string }
        - { name: scale, type: float64 }
  MotionPlanDetailedResponse:
    at: msg/MotionPlanDetailedResponse.msg
    message:
      fields:
        - { name: trajectory_start, type: moveit_msgs/msg/RobotState }
        - { name: group_name, type: string }
        - { name: trajectory, type: "moveit_msgs/msg/RobotTrajectory[]" }
        - { name: description, type: "string[]" }
        - { name: processing_time, type: "float64[]" }
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
  MotionPlanRequest:
    at: msg/MotionPlanRequest.msg
    message:
      fields:
        - { name: workspace_parameters, type: moveit_msgs/msg/WorkspaceParameters }
        - { name: start_state, type: moveit_msgs/msg/RobotState }
        - { name: goal_constraints, type: "moveit_msgs/msg/Constraints[]" }
        - { name: path_constraints, type: moveit_msgs/msg/Constraints }
        - { name: trajectory_constraints, type: moveit_msgs/msg/TrajectoryConstraints }
        - { name: reference_trajectories, type: "moveit_msgs/msg/GenericTrajectory[]" }
        - { name: pipeline_id, type: string }
        - { name: planner_id, type: string }
        - { name: group_name, type: string }
        - { name: num_planning_attempts, type: int32 }
        - { name: allowed_planning_time, type: float64 }
        - { name: max_velocity_scaling_factor, type: float64 }
        - { name: max_acceleration_scaling_factor, type: float64 }
        - { name: cartesian_speed_limited_link, type: string }
        - { name: max_cartesian_speed, type: float64 }
  MotionPlanResponse:
    at: msg/MotionPlanResponse.msg
    message:
      fields:
        - { name: trajectory_start, type: moveit_msgs/msg/RobotState }
        - { name: group_name, type: string }
        - { name: trajectory, type: moveit_msgs/msg/RobotTrajectory }
        - { name: planning_time, type: float64 }
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
  MotionSequenceItem:
    at: msg/MotionSequenceItem.msg
    message:
      fields:
        - { name: req, type: moveit_msgs/msg/MotionPlanRequest }
        - { name: blend_radius, type: float64 }
  MotionSequenceRequest:
    at: msg/MotionSequenceRequest.msg
    message:
      fields:
        - { name: items, type: "moveit_msgs/msg/MotionSequenceItem[]" }
  MotionSequenceResponse:
    at: msg/MotionSequenceResponse.msg
    message:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: sequence_start, type: moveit_msgs/msg/RobotState }
        - { name: planned_trajectories, type: "moveit_msgs/msg/RobotTrajectory[]" }
        - { name: planning_time, type: float64 }
  MoveItErrorCodes:
    at: msg/MoveItErrorCodes.msg
    message:
      fields:
        - { name: val, type: int32 }
        - { name: message, type: string }
        - { name: source, type: string }
      constants:
        - { name: SUCCESS, type: int32, value: 1 }
        - { name: UNDEFINED, type: int32, value: 0 }
        - { name: FAILURE, type: int32, value: 99999 }
        - { name: PLANNING_FAILED, type: int32, value: -1 }
        - { name: INVALID_MOTION_PLAN, type: int32, value: -2 }
        - { name: MOTION_PLAN_INVALIDATED_BY_ENVIRONMENT_CHANGE, type: int32, value: -3 }
        - { name: CONTROL_FAILED, type: int32, value: -4 }
        - { name: UNABLE_TO_AQUIRE_SENSOR_DATA, type: int32, value: -5 }
        - { name: TIMED_OUT, type: int32, value: -6 }
        - { name: PREEMPTED, type: int32, value: -7 }
        - { name: START_STATE_IN_COLLISION, type: int32, value: -10 }
        - { name: START_STATE_VIOLATES_PATH_CONSTRAINTS, type: int32, value: -11 }
        - { name: START_STATE_INVALID, type: int32, value: -26 }
        - { name: GOAL_IN_COLLISION, type: int32, value: -12 }
        - { name: GOAL_VIOLATES_PATH_CONSTRAINTS, type: int32, value: -13 }
        - { name: GOAL_CONSTRAINTS_VIOLATED, type: int32, value: -14 }
        - { name: GOAL_STATE_INVALID, type: int32, value: -27 }
        - { name: UNRECOGNIZED_GOAL_TYPE, type: int32, value: -28 }
        - { name: INVALID_GROUP_NAME, type: int32, value: -15 }
        - { name: INVALID_GOAL_CONSTRAINTS, type: int32, value: -16 }
        - { name: INVALID_ROBOT_STATE, type: int32, value: -17 }
        - { name: INVALID_LINK_NAME, type: int32, value: -18 }
        - { name: INVALID_OBJECT_NAME, type: int32, value: -19 }
        - { name: FRAME_TRANSFORM_FAILURE, type: int32, value: -21 }
        - { name: COLLISION_CHECKING_UNAVAILABLE, type: int32, value: -22 }
        - { name: ROBOT_STATE_STALE, type: int32, value: -23 }
        - { name: SENSOR_INFO_STALE, type: int32, value: -24 }
        - { name: COMMUNICATION_FAILURE, type: int32, value: -25 }
        - { name: CRASH, type: int32, value: -29 }
        - { name: ABORT, type: int32, value: -30 }
        - { name: NO_IK_SOLUTION, type: int32, value: -31 }
  ObjectColor:
    at: msg/ObjectColor.msg
    message:
      fields:
        - { name: id, type: string }
        - { name: color, type: std_msgs/msg/ColorRGBA }
  OrientationConstraint:
    at: msg/OrientationConstraint.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: link_name, type: string }
        - { name: absolute_x_axis_tolerance, type: float64 }
        - { name: absolute_y_axis_tolerance, type: float64 }
        - { name: absolute_z_axis_tolerance, type: float64 }
        - { name: parameterization, type: uint8 }
        - { name: weight, type: float64 }
      constants:
        - { name: XYZ_EULER_ANGLES, type: uint8, value: 0 }
        - { name: ROTATION_VECTOR, type: uint8, value: 1 }
  OrientedBoundingBox:
    at: msg/OrientedBoundingBox.msg
    message:
      fields:
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: extents, type: geometry_msgs/msg/Point32 }
  PipelineState:
    at: msg/PipelineState.msg
    message:
      fields:
        - { name: request, type: moveit_msgs/msg/MotionPlanRequest }
        - { name: response, type: moveit_msgs/msg/MotionPlanResponse }
        - { name: pipeline_stage, type: string }
  PlaceLocation:
    at: msg/PlaceLocation.msg
    message:
      fields:
        - { name: id, type: string }
        - { name: post_place_posture, type: trajectory_msgs/msg/JointTrajectory }
        - { name: place_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: quality, type: float64 }
        - { name: pre_place_approach, type: moveit_msgs/msg/GripperTranslation }
        - { name: post_place_retreat, type: moveit_msgs/msg/GripperTranslation }
        - { name: allowed_touch_objects, type: "string[]" }
  PlannerInterfaceDescription:
    at: msg/PlannerInterfaceDescription.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: pipeline_id, type: string }
        - { name: planner_ids, type: "string[]" }
  PlannerParams:
    at: msg/PlannerParams.msg
    message:
      fields:
        - { name: keys, type: "string[]" }
        - { name: values, type: "string[]" }
        - { name: descriptions, type: "string[]" }
  PlanningOptions:
    at: msg/PlanningOptions.msg
    message:
      fields:
        - { name: planning_scene_diff, type: moveit_msgs/msg/PlanningScene }
        - { name: plan_only, type: bool }
        - { name: look_around, type: bool }
        - { name: look_around_attempts, type: int32 }
        - { name: max_safe_execution_cost, type: float64 }
        - { name: replan, type: bool }
        - { name: replan_attempts, type: int32 }
        - { name: replan_delay, type: float64 }
  PlanningScene:
    at: msg/PlanningScene.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: robot_state, type: moveit_msgs/msg/RobotState }
        - { name: robot_model_name, type: string }
        - { name: fixed_frame_transforms, type: "geometry_msgs/msg/TransformStamped[]" }
        - { name: allowed_collision_matrix, type: moveit_msgs/msg/AllowedCollisionMatrix }
        - { name: link_padding, type: "moveit_msgs/msg/LinkPadding[]" }
        - { name: link_scale, type: "moveit_msgs/msg/LinkScale[]" }
        - { name: object_colors, type: "moveit_msgs/msg/ObjectColor[]" }
        - { name: world, type: moveit_msgs/msg/PlanningSceneWorld }
        - { name: is_diff, type: bool }
  PlanningSceneComponents:
    at: msg/PlanningSceneComponents.msg
    message:
      fields:
        - { name: components, type: uint32 }
      constants:
        - { name: SCENE_SETTINGS, type: uint32, value: 1 }
        - { name: ROBOT_STATE, type: uint32, value: 2 }
        - { name: ROBOT_STATE_ATTACHED_OBJECTS, type: uint32, value: 4 }
        - { name: WORLD_OBJECT_NAMES, type: uint32, value: 8 }
        - { name: WORLD_OBJECT_GEOMETRY, type: uint32, value: 16 }
        - { name: OCTOMAP, type: uint32, value: 32 }
        - { name: TRANSFORMS, type: uint32, value: 64 }
        - { name: ALLOWED_COLLISION_MATRIX, type: uint32, value: 128 }
        - { name: LINK_PADDING_AND_SCALING, type: uint32, value: 256 }
        - { name: OBJECT_COLORS, type: uint32, value: 512 }
  PlanningSceneWorld:
    at: msg/PlanningSceneWorld.msg
    message:
      fields:
        - { name: collision_objects, type: "moveit_msgs/msg/CollisionObject[]" }
        - { name: octomap, type: octomap_msgs/msg/OctomapWithPose }
  PositionConstraint:
    at: msg/PositionConstraint.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: link_name, type: string }
        - { name: target_point_offset, type: geometry_msgs/msg/Vector3 }
        - { name: constraint_region, type: moveit_msgs/msg/BoundingVolume }
        - { name: weight, type: float64 }
  PositionIKRequest:
    at: msg/PositionIKRequest.msg
    message:
      fields:
        - { name: group_name, type: string }
        - { name: robot_state, type: moveit_msgs/msg/RobotState }
        - { name: constraints, type: moveit_msgs/msg/Constraints }
        - { name: avoid_collisions, type: bool }
        - { name: ik_link_name, type: string }
        - { name: pose_stamped, type: geometry_msgs/msg/PoseStamped }
        - { name: ik_link_names, type: "string[]" }
        - { name: pose_stamped_vector, type: "geometry_msgs/msg/PoseStamped[]" }
        - { name: timeout, type: builtin_interfaces/msg/Duration }
  RobotState:
    at: msg/RobotState.msg
    message:
      fields:
        - { name: joint_state, type: sensor_msgs/msg/JointState }
        - { name: multi_dof_joint_state, type: sensor_msgs/msg/MultiDOFJointState }
        - { name: attached_collision_objects, type: "moveit_msgs/msg/AttachedCollisionObject[]" }
        - { name: is_diff, type: bool }
  RobotTrajectory:
    at: msg/RobotTrajectory.msg
    message:
      fields:
        - { name: joint_trajectory, type: trajectory_msgs/msg/JointTrajectory }
        - { name: multi_dof_joint_trajectory, type: trajectory_msgs/msg/MultiDOFJointTrajectory }
  ServoStatus:
    at: msg/ServoStatus.msg
    message:
      fields:
        - { name: code, type: int8 }
        - { name: message, type: string }
      constants:
        - { name: INVALID, type: int8, value: -1 }
        - { name: NO_WARNING, type: int8, value: 0 }
        - { name: DECELERATE_FOR_APPROACHING_SINGULARITY, type: int8, value: 1 }
        - { name: HALT_FOR_SINGULARITY, type: int8, value: 2 }
        - { name: DECELERATE_FOR_LEAVING_SINGULARITY, type: int8, value: 3 }
        - { name: DECELERATE_FOR_COLLISION, type: int8, value: 4 }
        - { name: HALT_FOR_COLLISION, type: int8, value: 5 }
        - { name: JOINT_BOUND, type: int8, value: 6 }
  TrajectoryConstraints:
    at: msg/TrajectoryConstraints.msg
    message:
      fields:
        - { name: constraints, type: "moveit_msgs/msg/Constraints[]" }
  VisibilityConstraint:
    at: msg/VisibilityConstraint.msg
    message:
      fields:
        - { name: target_radius, type: float64 }
        - { name: target_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: cone_sides, type: int32 }
        - { name: sensor_pose, type: geometry_msgs/msg/PoseStamped }
        - { name: max_view_angle, type: float64 }
        - { name: max_range_angle, type: float64 }
        - { name: sensor_view_direction, type: uint8 }
        - { name: weight, type: float64 }
      constants:
        - { name: SENSOR_Z, type: uint8, value: 0 }
        - { name: SENSOR_Y, type: uint8, value: 1 }
        - { name: SENSOR_X, type: uint8, value: 2 }
  WorkspaceParameters:
    at: msg/WorkspaceParameters.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: min_corner, type: geometry_msgs/msg/Vector3 }
        - { name: max_corner, type: geometry_msgs/msg/Vector3 }
srvs:
  ApplyPlanningScene:
    at: srv/ApplyPlanningScene.srv
    request:
      fields:
        - { name: scene, type: moveit_msgs/msg/PlanningScene }
    response:
      fields:
        - { name: success, type: bool }
  CheckIfRobotStateExistsInWarehouse:
    at: srv/CheckIfRobotStateExistsInWarehouse.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: robot, type: string }
    response:
      fields:
        - { name: exists, type: bool }
  DeleteRobotStateFromWarehouse:
    at: srv/DeleteRobotStateFromWarehouse.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: robot, type: string }
    response: {}
  GetCartesianPath:
    at: srv/GetCartesianPath.srv
    request:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: start_state, type: moveit_msgs/msg/RobotState }
        - { name: group_name, type: string }
        - { name: link_name, type: string }
        - { name: waypoints, type: "geometry_msgs/msg/Pose[]" }
        - { name: max_step, type: float64 }
        - { name: jump_threshold, type: float64 }
        - { name: prismatic_jump_threshold, type: float64 }
        - { name: revolute_jump_threshold, type: float64 }
        - { name: avoid_collisions, type: bool }
        - { name: path_constraints, type: moveit_msgs/msg/Constraints }
        - { name: max_velocity_scaling_factor, type: float64 }
        - { name: max_acceleration_scaling_factor, type: float64 }
        - { name: cartesian_speed_limited_link, type: string }
        - { name: max_cartesian_speed, type: float64 }
    response:
      fields:
        - { name: start_state, type: moveit_msgs/msg/RobotState }
        - { name: solution, type: moveit_msgs/msg/RobotTrajectory }
        - { name: fraction, type: float64 }
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
  GetGroupUrdf:
    at: srv/GetGroupUrdf.srv
    request:
      fields:
        - { name: group_name, type: string }
    response:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: urdf_string, type: string }
  GetMotionPlan:
    at: srv/GetMotionPlan.srv
    request:
      fields:
        - { name: motion_plan_request, type: moveit_msgs/msg/MotionPlanRequest }
    response:
      fields:
        - { name: motion_plan_response, type: moveit_msgs/msg/MotionPlanResponse }
  GetMotionSequence:
    at: srv/GetMotionSequence.srv
    request:
      fields:
        - { name: request, type: moveit_msgs/msg/MotionSequenceRequest }
    response:
      fields:
        - { name: response, type: moveit_msgs/msg/MotionSequenceResponse }
  GetPlannerParams:
    at: srv/GetPlannerParams.srv
    request:
      fields:
        - { name: pipeline_id, type: string }
        - { name: planner_config, type: string }
        - { name: group, type: string }
    response:
      fields:
        - { name: params, type: moveit_msgs/msg/PlannerParams }
  GetPlanningScene:
    at: srv/GetPlanningScene.srv
    request:
      fields:
        - { name: components, type: moveit_msgs/msg/PlanningSceneComponents }
    response:
      fields:
        - { name: scene, type: moveit_msgs/msg/PlanningScene }
  GetPositionFK:
    at: srv/GetPositionFK.srv
    request:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: fk_link_names, type: "string[]" }
        - { name: robot_state, type: moveit_msgs/msg/RobotState }
    response:
      fields:
        - { name: pose_stamped, type: "geometry_msgs/msg/PoseStamped[]" }
        - { name: fk_link_names, type: "string[]" }
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
  GetPositionIK:
    at: srv/GetPositionIK.srv
    request:
      fields:
        - { name: ik_request, type: moveit_msgs/msg/PositionIKRequest }
    response:
      fields:
        - { name: solution, type: moveit_msgs/msg/RobotState }
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
  GetRobotStateFromWarehouse:
    at: srv/GetRobotStateFromWarehouse.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: robot, type: string }
    response:
      fields:
        - { name: state, type: moveit_msgs/msg/RobotState }
  GetStateValidity:
    at: srv/GetStateValidity.srv
    request:
      fields:
        - { name: robot_state, type: moveit_msgs/msg/RobotState }
        - { name: group_name, type: string }
        - { name: constraints, type: moveit_msgs/msg/Constraints }
    response:
      fields:
        - { name: valid, type: bool }
        - { name: contacts, type: "moveit_msgs/msg/ContactInformation[]" }
        - { name: cost_sources, type: "moveit_msgs/msg/CostSource[]" }
        - { name: constraint_result, type: "moveit_msgs/msg/ConstraintEvalResult[]" }
  GraspPlanning:
    at: srv/GraspPlanning.srv
    request:
      fields:
        - { name: group_name, type: string }
        - { name: target, type: moveit_msgs/msg/CollisionObject }
        - { name: support_surfaces, type: "string[]" }
        - { name: candidate_grasps, type: "moveit_msgs/msg/Grasp[]" }
        - { name: movable_obstacles, type: "moveit_msgs/msg/CollisionObject[]" }
    response:
      fields:
        - { name: grasps, type: "moveit_msgs/msg/Grasp[]" }
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
  ListRobotStatesInWarehouse:
    at: srv/ListRobotStatesInWarehouse.srv
    request:
      fields:
        - { name: regex, type: string }
        - { name: robot, type: string }
    response:
      fields:
        - { name: states, type: "string[]" }
  LoadGeometryFromFile:
    at: srv/LoadGeometryFromFile.srv
    request:
      fields:
        - { name: file_path_and_name, type: string }
    response:
      fields:
        - { name: success, type: bool }
  LoadMap:
    at: srv/LoadMap.srv
    request:
      fields:
        - { name: filename, type: string }
    response:
      fields:
        - { name: success, type: bool }
  QueryPlannerInterfaces:
    at: srv/QueryPlannerInterfaces.srv
    request: {}
    response:
      fields:
        - { name: planner_interfaces, type: "moveit_msgs/msg/PlannerInterfaceDescription[]" }
  RenameRobotStateInWarehouse:
    at: srv/RenameRobotStateInWarehouse.srv
    request:
      fields:
        - { name: old_name, type: string }
        - { name: new_name, type: string }
        - { name: robot, type: string }
    response: {}
  SaveGeometryToFile:
    at: srv/SaveGeometryToFile.srv
    request:
      fields:
        - { name: file_path_and_name, type: string }
    response:
      fields:
        - { name: success, type: bool }
  SaveMap:
    at: srv/SaveMap.srv
    request:
      fields:
        - { name: filename, type: string }
    response:
      fields:
        - { name: success, type: bool }
  SaveRobotStateToWarehouse:
    at: srv/SaveRobotStateToWarehouse.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: robot, type: string }
        - { name: state, type: moveit_msgs/msg/RobotState }
    response:
      fields:
        - { name: success, type: bool }
  ServoCommandType:
    at: srv/ServoCommandType.srv
    request:
      fields:
        - { name: command_type, type: int8 }
      constants:
        - { name: JOINT_JOG, type: int8, value: 0 }
        - { name: TWIST, type: int8, value: 1 }
        - { name: POSE, type: int8, value: 2 }
    response:
      fields:
        - { name: success, type: bool }
  SetPlannerParams:
    at: srv/SetPlannerParams.srv
    request:
      fields:
        - { name: pipeline_id, type: string }
        - { name: planner_config, type: string }
        - { name: group, type: string }
        - { name: params, type: moveit_msgs/msg/PlannerParams }
        - { name: replace, type: bool }
    response: {}
  UpdatePointcloudOctomap:
    at: srv/UpdatePointcloudOctomap.srv
    request:
      fields:
        - { name: cloud, type: sensor_msgs/msg/PointCloud2 }
    response:
      fields:
        - { name: success, type: bool }
actions:
  ExecuteTrajectory:
    at: action/ExecuteTrajectory.action
    goal:
      fields:
        - { name: trajectory, type: moveit_msgs/msg/RobotTrajectory }
        - { name: controller_names, type: "string[]" }
    result:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
    feedback:
      fields:
        - { name: state, type: string }
  GlobalPlanner:
    at: action/GlobalPlanner.action
    goal:
      fields:
        - { name: planning_group, type: string }
        - { name: motion_sequence, type: moveit_msgs/msg/MotionSequenceRequest }
    result:
      fields:
        - { name: response, type: moveit_msgs/msg/MotionPlanResponse }
    feedback:
      fields:
        - { name: feedback, type: string }
  HybridPlanner:
    at: action/HybridPlanner.action
    goal:
      fields:
        - { name: planning_group, type: string }
        - { name: motion_sequence, type: moveit_msgs/msg/MotionSequenceRequest }
    result:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: error_message, type: string }
    feedback:
      fields:
        - { name: feedback, type: string }
  LocalPlanner:
    at: action/LocalPlanner.action
    goal:
      fields:
        - { name: local_constraints, type: "moveit_msgs/msg/Constraints[]" }
    result:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: error_message, type: string }
    feedback:
      fields:
        - { name: feedback, type: string }
  MoveGroup:
    at: action/MoveGroup.action
    goal:
      fields:
        - { name: request, type: moveit_msgs/msg/MotionPlanRequest }
        - { name: planning_options, type: moveit_msgs/msg/PlanningOptions }
    result:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: trajectory_start, type: moveit_msgs/msg/RobotState }
        - { name: planned_trajectory, type: moveit_msgs/msg/RobotTrajectory }
        - { name: executed_trajectory, type: moveit_msgs/msg/RobotTrajectory }
        - { name: planning_time, type: float64 }
    feedback:
      fields:
        - { name: state, type: string }
  MoveGroupSequence:
    at: action/MoveGroupSequence.action
    goal:
      fields:
        - { name: request, type: moveit_msgs/msg/MotionSequenceRequest }
        - { name: planning_options, type: moveit_msgs/msg/PlanningOptions }
    result:
      fields:
        - { name: response, type: moveit_msgs/msg/MotionSequenceResponse }
    feedback:
      fields:
        - { name: state, type: string }
  Pickup:
    at: action/Pickup.action
    goal:
      fields:
        - { name: target_name, type: string }
        - { name: group_name, type: string }
        - { name: end_effector, type: string }
        - { name: possible_grasps, type: "moveit_msgs/msg/Grasp[]" }
        - { name: support_surface_name, type: string }
        - { name: allow_gripper_support_collision, type: bool }
        - { name: attached_object_touch_links, type: "string[]" }
        - { name: minimize_object_distance, type: bool }
        - { name: path_constraints, type: moveit_msgs/msg/Constraints }
        - { name: planner_id, type: string }
        - { name: allowed_touch_objects, type: "string[]" }
        - { name: allowed_planning_time, type: float64 }
        - { name: planning_options, type: moveit_msgs/msg/PlanningOptions }
    result:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: trajectory_start, type: moveit_msgs/msg/RobotState }
        - { name: trajectory_stages, type: "moveit_msgs/msg/RobotTrajectory[]" }
        - { name: trajectory_descriptions, type: "string[]" }
        - { name: grasp, type: moveit_msgs/msg/Grasp }
        - { name: planning_time, type: float64 }
    feedback:
      fields:
        - { name: state, type: string }
  Place:
    at: action/Place.action
    goal:
      fields:
        - { name: group_name, type: string }
        - { name: attached_object_name, type: string }
        - { name: place_locations, type: "moveit_msgs/msg/PlaceLocation[]" }
        - { name: place_eef, type: bool }
        - { name: support_surface_name, type: string }
        - { name: allow_gripper_support_collision, type: bool }
        - { name: path_constraints, type: moveit_msgs/msg/Constraints }
        - { name: planner_id, type: string }
        - { name: allowed_touch_objects, type: "string[]" }
        - { name: allowed_planning_time, type: float64 }
        - { name: planning_options, type: moveit_msgs/msg/PlanningOptions }
    result:
      fields:
        - { name: error_code, type: moveit_msgs/msg/MoveItErrorCodes }
        - { name: trajectory_start, type: moveit_msgs/msg/RobotState }
        - { name: trajectory_stages, type: "moveit_msgs/msg/RobotTrajectory[]" }
        - { name: trajectory_descriptions, type: "string[]" }
        - { name: place_location, type: moveit_msgs/msg/PlaceLocation }
        - { name: planning_time, type: float64 }
    feedback:
      fields:
        - { name: state, type: string }
