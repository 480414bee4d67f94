format: 1
name: gazebo_msgs
version: 3.7.0
ros: 2
fromGitRepo: https://github.com/ros-simulation/gazebo_ros_pkgs.git:ros2
commit: d52f7c471d1d2fd9425bf8621290bc4831be8dea
path: gazebo_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
  trajectory_msgs: "*"
msgs:
  ContactState:
    at: msg/ContactState.msg
    message:
      fields:
        - { name: info, type: string }
        - { name: collision1_name, type: string }
        - { name: collision2_name, type: string }
        - { name: wrenches, type: "geometry_msgs/msg/Wrench[]" }
        - { name: total_wrench, type: geometry_msgs/msg/Wrench }
        - { name: contact_positions, type: "geometry_msgs/msg/Vector3[]" }
        - { name: contact_normals, type: "geometry_msgs/msg/Vector3[]" }
        - { name: depths, type: "float64[]" }
  ContactsState:
    at: msg/ContactsState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: states, type: "gazebo_msgs/msg/ContactState[]" }
  EntityState:
    at: msg/EntityState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: twist, type: geometry_msgs/msg/Twist }
        - { name: reference_frame, type: string }
  LinkState:
    at: msg/LinkState.msg
    message:
      fields:
        - { name: link_name, type: string }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: twist, type: geometry_msgs/msg/Twist }
        - { name: reference_frame, type: string }
  LinkStates:
    at: msg/LinkStates.msg
    message:
      fields:
        - { name: name, type: "string[]" }
        - { name: pose, type: "geometry_msgs/msg/Pose[]" }
        - { name: twist, type: "geometry_msgs/msg/Twist[]" }
  ModelState:
    at: msg/ModelState.msg
    message:
      fields:
        - { name: model_name, type: string }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: twist, type: geometry_msgs/msg/Twist }
        - { name: reference_frame, type: string }
  ModelStates:
    at: msg/ModelStates.msg
    message:
      fields:
        - { name: name, type: "string[]" }
        - { name: pose, type: "geometry_msgs/msg/Pose[]" }
        - { name: twist, type: "geometry_msgs/msg/Twist[]" }
  ODEJointProperties:
    at: msg/ODEJointProperties.msg
    message:
      fields:
        - { name: damping, type: "float64[]" }
        - { name: hi_stop, type: "float64[]" }
        - { name: lo_stop, type: "float64[]" }
        - { name: erp, type: "float64[]" }
        - { name: cfm, type: "float64[]" }
        - { name: stop_erp, type: "float64[]" }
        - { name: stop_cfm, type: "float64[]" }
        - { name: fudge_factor, type: "float64[]" }
        - { name: fmax, type: "float64[]" }
        - { name: vel, type: "float64[]" }
  ODEPhysics:
    at: msg/ODEPhysics.msg
    message:
      fields:
        - { name: auto_disable_bodies, type: bool }
        - { name: sor_pgs_precon_iters, type: uint32 }
        - { name: sor_pgs_iters, type: uint32 }
        - { name: sor_pgs_w, type: float64 }
        - { name: sor_pgs_rms_error_tol, type: float64 }
        - { name: contact_surface_layer, type: float64 }
        - { name: contact_max_correcting_vel, type: float64 }
        - { name: cfm, type: float64 }
        - { name: erp, type: float64 }
        - { name: max_contacts, type: uint32 }
  PerformanceMetrics:
    at: msg/PerformanceMetrics.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: real_time_factor, type: float64 }
        - { name: sensors, type: "gazebo_msgs/msg/SensorPerformanceMetric[]" }
  SensorPerformanceMetric:
    at: msg/SensorPerformanceMetric.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: sim_update_rate, type: float64 }
        - { name: real_update_rate, type: float64 }
        - { name: fps, type: float64 }
  WheelSlip:
    at: msg/WheelSlip.msg
    message:
      fields:
        - { name: name, type: "string[]" }
        - { name: lateral_slip, type: "float64[]" }
        - { name: longitudinal_slip, type: "float64[]" }
  WorldState:
    at: msg/WorldState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: name, type: "string[]" }
        - { name: pose, type: "geometry_msgs/msg/Pose[]" }
        - { name: twist, type: "geometry_msgs/msg/Twist[]" }
        - { name: wrench, type: "geometry_msgs/msg/Wrench[]" }
srvs:
  ApplyBodyWrench:
    at: srv/ApplyBodyWrench.srv
    request:
      fields:
        - { name: body_name, type: string }
        - { name: reference_frame, type: string }
        - { name: reference_point, type: geometry_msgs/msg/Point }
        - { name: wrench, type: geometry_msgs/msg/Wrench }
        - { name: start_time, type: builtin_interfaces/msg/Time }
        - { name: duration, type: builtin_interfaces/msg/Duration }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  ApplyJointEffort:
    at: srv/ApplyJointEffort.srv
    request:
      fields:
        - { name: joint_name, type: string }
        - { name: effort, type: float64 }
        - { name: start_time, type: builtin_interfaces/msg/Time }
        - { name: duration, type: builtin_interfaces/msg/Duration }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  ApplyLinkWrench:
    at: srv/ApplyLinkWrench.srv
    request:
      fields:
        - { name: link_name, type: string }
        - { name: reference_frame, type: string }
        - { name: reference_point, type: geometry_msgs/msg/Point }
        - { name: wrench, type: geometry_msgs/msg/Wrench }
        - { name: start_time, type: builtin_interfaces/msg/Time }
        - { name: duration, type: builtin_interfaces/msg/Duration }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  BodyRequest:
    at: srv/BodyRequest.srv
    request:
      fields:
        - { name: body_name, type: string }
    response: {}
  DeleteEntity:
    at: srv/DeleteEntity.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  DeleteLight:
    at: srv/DeleteLight.srv
    request:
      fields:
        - { name: light_name, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  DeleteModel:
    at: srv/DeleteModel.srv
    request:
      fields:
        - { name: model_name, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetEntityState:
    at: srv/GetEntityState.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: reference_frame, type: string }
    response:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: state, type: gazebo_msgs/msg/EntityState }
        - { name: success, type: bool }
  GetJointProperties:
    at: srv/GetJointProperties.srv
    request:
      fields:
        - { name: joint_name, type: string }
    response:
      fields:
        - { name: type, type: uint8 }
        - { name: damping, type: "float64[]" }
        - { name: position, type: "float64[]" }
        - { name: rate, type: "float64[]" }
        - { name: success, type: bool }
        - { name: status_message, type: string }
      constants:
        - { name: REVOLUTE, type: uint8, value: 0 }
        - { name: CONTINUOUS, type: uint8, value: 1 }
        - { name: PRISMATIC, type: uint8, value: 2 }
        - { name: FIXED, type: uint8, value: 3 }
        - { name: BALL, type: uint8, value: 4 }
        - { name: UNIVERSAL, type: uint8, value: 5 }
  GetLightProperties:
    at: srv/GetLightProperties.srv
    request:
      fields:
        - { name: light_name, type: string }
    response:
      fields:
        - { name: diffuse, type: std_msgs/msg/ColorRGBA }
        - { name: attenuation_constant, type: float64 }
        - { name: attenuation_linear, type: float64 }
        - { name: attenuation_quadratic, type: float64 }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetLinkProperties:
    at: srv/GetLinkProperties.srv
    request:
      fields:
        - { name: link_name, type: string }
    response:
      fields:
        - { name: com, type: geometry_msgs/msg/Pose }
        - { name: gravity_mode, type: bool }
        - { name: mass, type: float64 }
        - { name: ixx, type: float64 }
        - { name: ixy, type: float64 }
        - { name: ixz, type: float64 }
        - { name: iyy, type: float64 }
        - { name: iyz, type: float64 }
        - { name: izz, type: float64 }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetLinkState:
    at: srv/GetLinkState.srv
    request:
      fields:
        - { name: link_name, type: string }
        - { name: reference_frame, type: string }
    response:
      fields:
        - { name: link_state, type: gazebo_msgs/msg/LinkState }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetModelList:
    at: srv/GetModelList.srv
    request: {}
    response:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: model_names, type: "string[]" }
        - { name: success, type: bool }
  GetModelProperties:
    at: srv/GetModelProperties.srv
    request:
      fields:
        - { name: model_name, type: string }
    response:
      fields:
        - { name: parent_model_name, type: string }
        - { name: canonical_body_name, type: string }
        - { name: body_names, type: "string[]" }
        - { name: geom_names, type: "string[]" }
        - { name: joint_names, type: "string[]" }
        - { name: child_model_names, type: "string[]" }
        - { name: is_static, type: bool }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetModelState:
    at: srv/GetModelState.srv
    request:
      fields:
        - { name: model_name, type: string }
        - { name: relative_entity_name, type: string }
    response:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: twist, type: geometry_msgs/msg/Twist }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetPhysicsProperties:
    at: srv/GetPhysicsProperties.srv
    request: {}
    response:
      fields:
        - { name: time_step, type: float64 }
        - { name: pause, type: bool }
        - { name: max_update_rate, type: float64 }
        - { name: gravity, type: geometry_msgs/msg/Vector3 }
        - { name: ode_config, type: gazebo_msgs/msg/ODEPhysics }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  GetWorldProperties:
    at: srv/GetWorldProperties.srv
    request: {}
    response:
      fields:
        - { name: sim_time, type: float64 }
        - { name: model_names, type: "string[]" }
        - { name: rendering_enabled, type: bool }
        - { name: success, type: bool }
        - { name: status_message, type: string }
  JointRequest:
    at: srv/JointRequest.srv
    request:
      fields:
        - { name: joint_name, type: string }
    response: {}
  LinkRequest:
    at: srv/LinkRequest.srv
    request:
      fields:
        - { name: link_name, type: string }
    response: {}
  SetEntityState:
    at: srv/SetEntityState.srv
    request:
      fields:
        - { name: state, type: gazebo_msgs/msg/EntityState }
    response:
      fields:
        - { name: success, type: bool }
  SetJointProperties:
    at: srv/SetJointProperties.srv
    request:
      fields:
        - { name: joint_name, type: string }
        - { name: ode_joint_config, type: gazebo_msgs/msg/ODEJointProperties }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetJointTrajectory:
    at: srv/SetJointTrajectory.srv
    request:
      fields:
        - { name: model_name, type: string }
        - { name: joint_trajectory, type: trajectory_msgs/msg/JointTrajectory }
        - { name: model_pose, type: geometry_msgs/msg/Pose }
        - { name: set_model_pose, type: bool }
        - { name: disable_physics_updates, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetLightProperties:
    at: srv/SetLightProperties.srv
    request:
      fields:
        - { name: light_name, type: string }
        - { name: diffuse, type: std_msgs/msg/ColorRGBA }
        - { name: attenuation_constant, type: float64 }
        - { name: attenuation_linear, type: float64 }
        - { name: attenuation_quadratic, type: float64 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetLinkProperties:
    at: srv/SetLinkProperties.srv
    request:
      fields:
        - { name: link_name, type: string }
        - { name: com, type: geometry_msgs/msg/Pose }
        - { name: gravity_mode, type: bool }
        - { name: mass, type: float64 }
        - { name: ixx, type: float64 }
        - { name: ixy, type: float64 }
        - { name: ixz, type: float64 }
        - { name: iyy, type: float64 }
        - { name: iyz, type: float64 }
        - { name: izz, type: float64 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetLinkState:
    at: srv/SetLinkState.srv
    request:
      fields:
        - { name: link_state, type: gazebo_msgs/msg/LinkState }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetModelConfiguration:
    at: srv/SetModelConfiguration.srv
    request:
      fields:
        - { name: model_name, type: string }
        - { name: urdf_param_name, type: string }
        - { name: joint_names, type: "string[]" }
        - { name: joint_positions, type: "float64[]" }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetModelState:
    at: srv/SetModelState.srv
    request:
      fields:
        - { name: model_state, type: gazebo_msgs/msg/ModelState }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SetPhysicsProperties:
    at: srv/SetPhysicsProperties.srv
    request:
      fields:
        - { name: time_step, type: float64 }
        - { name: max_update_rate, type: float64 }
        - { name: gravity, type: geometry_msgs/msg/Vector3 }
        - { name: ode_config, type: gazebo_msgs/msg/ODEPhysics }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SpawnEntity:
    at: srv/SpawnEntity.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: xml, type: string }
        - { name: robot_namespace, type: string }
        - { name: initial_pose, type: geometry_msgs/msg/Pose }
        - { name: reference_frame, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
  SpawnModel:
    at: srv/SpawnModel.srv
    request:
      fields:
        - { name: model_name, type: string }
        - { name: model_xml, type: string }
        - { name: robot_namespace, type: string }
        - { name: initial_pose, type: geometry_msgs/msg/Pose }
        - { name: reference_frame, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
