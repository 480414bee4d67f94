format: 1
name: ros_gz_interfaces
version: 1.0.5
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:jazzy
commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
path: ros_gz_interfaces
license: Apache 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rcl_interfaces: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  Altimeter:
    at: msg/Altimeter.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: vertical_position, type: float64 }
        - { name: vertical_velocity, type: float64 }
        - { name: vertical_reference, type: float64 }
  Contact:
    at: msg/Contact.msg
    message:
      fields:
        - { name: collision1, type: ros_gz_interfaces/msg/Entity }
        - { name: collision2, type: ros_gz_interfaces/msg/Entity }
        - { name: positions, type: "geometry_msgs/msg/Vector3[]" }
        - { name: normals, type: "geometry_msgs/msg/Vector3[]" }
        - { name: depths, type: "float64[]" }
        - { name: wrenches, type: "ros_gz_interfaces/msg/JointWrench[]" }
  Contacts:
    at: msg/Contacts.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: contacts, type: "ros_gz_interfaces/msg/Contact[]" }
  Dataframe:
    at: msg/Dataframe.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: src_address, type: string }
        - { name: dst_address, type: string }
        - { name: data, type: "uint8[]" }
        - { name: rssi, type: float64 }
  Entity:
    at: msg/Entity.msg
    message:
      fields:
        - { name: id, type: uint64 }
        - { name: name, type: string }
        - { name: type, type: uint8 }
      constants:
        - { name: NONE, type: uint8, value: 0 }
        - { name: LIGHT, type: uint8, value: 1 }
        - { name: MODEL, type: uint8, value: 2 }
        - { name: LINK, type: uint8, value: 3 }
        - { name: VISUAL, type: uint8, value: 4 }
        - { name: COLLISION, type: uint8, value: 5 }
        - { name: SENSOR, type: uint8, value: 6 }
        - { name: JOINT, type: uint8, value: 7 }
  EntityFactory:
    at: msg/EntityFactory.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: allow_renaming, type: bool, default: false }
        - { name: sdf, type: string }
        - { name: sdf_filename, type: string }
        - { name: clone_name, type: string }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: relative_to, type: string, default: world }
  EntityWrench:
    at: msg/EntityWrench.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: entity, type: ros_gz_interfaces/msg/Entity }
        - { name: wrench, type: geometry_msgs/msg/Wrench }
  Float32Array:
    at: msg/Float32Array.msg
    message:
      fields:
        - { name: data, type: "float32[]" }
  GuiCamera:
    at: msg/GuiCamera.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: name, type: string }
        - { name: view_controller, type: string }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: track, type: ros_gz_interfaces/msg/TrackVisual }
        - { name: projection_type, type: string }
  JointWrench:
    at: msg/JointWrench.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: body_1_name, type: std_msgs/msg/String }
        - { name: body_1_id, type: std_msgs/msg/UInt32 }
        - { name: body_2_name, type: std_msgs/msg/String }
        - { name: body_2_id, type: std_msgs/msg/UInt32 }
        - { name: body_1_wrench, type: geometry_msgs/msg/Wrench }
        - { name: body_2_wrench, type: geometry_msgs/msg/Wrench }
  Light:
    at: msg/Light.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: name, type: string }
        - { name: type, type: uint8 }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: diffuse, type: std_msgs/msg/ColorRGBA }
        - { name: specular, type: std_msgs/msg/ColorRGBA }
        - { name: attenuation_constant, type: float32 }
        - { name: attenuation_linear, type: float32 }
        - { name: attenuation_quadratic, type: float32 }
        - { name: direction, type: geometry_msgs/msg/Vector3 }
        - { name: range, type: float32 }
        - { name: cast_shadows, type: bool }
        - { name: spot_inner_angle, type: float32 }
        - { name: spot_outer_angle, type: float32 }
        - { name: spot_falloff, type: float32 }
        - { name: id, type: uint32 }
        - { name: parent_id, type: uint32 }
        - { name: intensity, type: float32 }
      constants:
        - { name: POINT, type: uint8, value: 0 }
        - { name: SPOT, type: uint8, value: 1 }
        - { name: DIRECTIONAL, type: uint8, value: 2 }
  MaterialColor:
    at: msg/MaterialColor.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: entity, type: ros_gz_interfaces/msg/Entity }
        - { name: ambient, type: std_msgs/msg/ColorRGBA }
        - { name: diffuse, type: std_msgs/msg/ColorRGBA }
        - { name: specular, type: std_msgs/msg/ColorRGBA }
        - { name: emissive, type: std_msgs/msg/ColorRGBA }
        - { name: shininess, type: float64 }
        - { name: entity_match, type: uint8 }
      constants:
        - { name: FIRST, type: uint8, value: 0 }
        - { name: ALL, type: uint8, value: 1 }
  ParamVec:
    at: msg/ParamVec.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: params, type: "rcl_interfaces/msg/Parameter[]" }
  SensorNoise:
    at: msg/SensorNoise.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type, type: uint8 }
        - { name: mean, type: float64 }
        - { name: stddev, type: float64 }
        - { name: bias_mean, type: float64 }
        - { name: bias_stddev, type: float64 }
        - { name: precision, type: float64 }
        - { name: dynamic_bias_stddev, type: float64 }
        - { name: dynamic_bias_correlation_time, type: float64 }
      constants:
        - { name: NONE, type: uint8, value: 0 }
        - { name: GAUSSIAN, type: uint8, value: 2 }
        - { name: GAUSSIAN_QUANTIZED, type: uint8, value: 3 }
  StringVec:
    at: msg/StringVec.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: "string[]" }
  TrackVisual:
    at: msg/TrackVisual.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: name, type: string }
        - { name: id, type: uint32 }
        - { name: inherit_orientation, type: bool }
        - { name: min_dist, type: float64 }
        - { name: max_dist, type: float64 }
        - { name: is_static, type: bool }
        - { name: use_model_frame, type: bool }
        - { name: xyz, type: geometry_msgs/msg/Vector3 }
        - { name: inherit_yaw, type: bool }
  VideoRecord:
    at: msg/VideoRecord.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: start, type: bool }
        - { name: stop, type: bool }
        - { name: format, type: string }
        - { name: save_filename, type: string }
  WorldControl:
    at: msg/WorldControl.msg
    message:
      fields:
        - { name: pause, type: bool }
        - { name: step, type: bool }
        - { name: multi_step, type: uint32, default: 0 }
        - { name: reset, type: ros_gz_interfaces/msg/WorldReset }
        - { name: seed, type: uint32 }
        - { name: run_to_sim_time, type: builtin_interfaces/msg/Time }
  WorldReset:
    at: msg/WorldReset.msg
    message:
      fields:
        - { name: all, type: bool, default: false }
        - { name: time_only, type: bool, default: false }
        - { name: model_only, type: bool, default: false }
srvs:
  ControlWorld:
    at: srv/ControlWorld.srv
    request:
      fields:
        - { name: world_control, type: ros_gz_interfaces/msg/WorldControl }
    response:
      fields:
        - { name: success, type: bool }
  DeleteEntity:
    at: srv/DeleteEntity.srv
    request:
      fields:
        - { name: entity, type: ros_gz_interfaces/msg/Entity }
    response:
      fields:
        - { name: success, type: bool }
  SetEntityPose:
    at: srv/SetEntityPose.srv
    request:
      fields:
        - { name: entity, type: ros_gz_interfaces/msg/Entity }
        - { name: pose, type: geometry_msgs/msg/Pose }
    response:
      fields:
        - { name: success, type: bool }
  SpawnEntity:
    at: srv/SpawnEntity.srv
    request:
      fields:
        - { name: entity_factory, type: ros_gz_interfaces/msg/EntityFactory }
    response:
      fields:
        - { name: success, type: bool }
