format: 1
name: visualization_msgs
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
path: visualization_msgs
license: Apache License 2.0
buildType: ament_cmake
description: Shapes, text and draggable handles for RViz to draw.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
msgs:
  ImageMarker:
    at: msg/ImageMarker.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: ns, type: string }
        - { name: id, type: int32 }
        - { name: type, type: int32 }
        - { name: action, type: int32 }
        - { name: position, type: geometry_msgs/msg/Point }
        - { name: scale, type: float32 }
        - { name: outline_color, type: std_msgs/msg/ColorRGBA }
        - { name: filled, type: uint8 }
        - { name: fill_color, type: std_msgs/msg/ColorRGBA }
        - { name: lifetime, type: builtin_interfaces/msg/Duration }
        - { name: points, type: "geometry_msgs/msg/Point[]" }
        - { name: outline_colors, type: "std_msgs/msg/ColorRGBA[]" }
      constants:
        - { name: CIRCLE, type: int32, value: 0 }
        - { name: LINE_STRIP, type: int32, value: 1 }
        - { name: LINE_LIST, type: int32, value: 2 }
        - { name: POLYGON, type: int32, value: 3 }
        - { name: POINTS, type: int32, value: 4 }
        - { name: ADD, type: int32, value: 0 }
        - { name: REMOVE, type: int32, value: 1 }
  InteractiveMarker:
    at: msg/InteractiveMarker.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: name, type: string }
        - { name: description, type: string }
        - { name: scale, type: float32 }
        - { name: menu_entries, type: "visualization_msgs/msg/MenuEntry[]" }
        - { name: controls, type: "visualization_msgs/msg/InteractiveMarkerControl[]" }
  InteractiveMarkerControl:
    at: msg/InteractiveMarkerControl.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: orientation_mode, type: uint8 }
        - { name: interaction_mode, type: uint8 }
        - { name: always_visible, type: bool }
        - { name: markers, type: "visualization_msgs/msg/Marker[]" }
        - { name: independent_marker_orientation, type: bool }
        - { name: description, type: string }
      constants:
        - { name: INHERIT, type: uint8, value: 0 }
        - { name: FIXED, type: uint8, value: 1 }
        - { name: VIEW_FACING, type: uint8, value: 2 }
        - { name: NONE, type: uint8, value: 0 }
        - { name: MENU, type: uint8, value: 1 }
        - { name: BUTTON, type: uint8, value: 2 }
        - { name: MOVE_AXIS, type: uint8, value: 3 }
        - { name: MOVE_PLANE, type: uint8, value: 4 }
        - { name: ROTATE_AXIS, type: uint8, value: 5 }
        - { name: MOVE_ROTATE, type: uint8, value: 6 }
        - { name: MOVE_3D, type: uint8, value: 7 }
        - { name: ROTATE_3D, type: uint8, value: 8 }
        - { name: MOVE_ROTATE_3D, type: uint8, value: 9 }
  InteractiveMarkerFeedback:
    at: msg/InteractiveMarkerFeedback.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: client_id, type: string }
        - { name: marker_name, type: string }
        - { name: control_name, type: string }
        - { name: event_type, type: uint8 }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: menu_entry_id, type: uint32 }
        - { name: mouse_point, type: geometry_msgs/msg/Point }
        - { name: mouse_point_valid, type: bool }
      constants:
        - { name: KEEP_ALIVE, type: uint8, value: 0 }
        - { name: POSE_UPDATE, type: uint8, value: 1 }
        - { name: MENU_SELECT, type: uint8, value: 2 }
        - { name: BUTTON_CLICK, type: uint8, value: 3 }
        - { name: MOUSE_DOWN, type: uint8, value: 4 }
        - { name: MOUSE_UP, type: uint8, value: 5 }
  InteractiveMarkerInit:
    at: msg/InteractiveMarkerInit.msg
    message:
      fields:
        - { name: server_id, type: string }
        - { name: seq_num, type: uint64 }
        - { name: markers, type: "visualization_msgs/msg/InteractiveMarker[]" }
  InteractiveMarkerPose:
    at: msg/InteractiveMarkerPose.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: name, type: string }
  InteractiveMarkerUpdate:
    at: msg/InteractiveMarkerUpdate.msg
    message:
      fields:
        - { name: server_id, type: string }
        - { name: seq_num, type: uint64 }
        - { name: type, type: uint8 }
        - { name: markers, type: "visualization_msgs/msg/InteractiveMarker[]" }
        - { name: poses, type: "visualization_msgs/msg/InteractiveMarkerPose[]" }
        - { name: erases, type: "string[]" }
      constants:
        - { name: KEEP_ALIVE, type: uint8, value: 0 }
        - { name: UPDATE, type: uint8, value: 1 }
  Marker:
    at: msg/Marker.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: ns, type: string }
        - { name: id, type: int32 }
        - { name: type, type: int32 }
        - { name: action, type: int32 }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: scale, type: geometry_msgs/msg/Vector3 }
        - { name: color, type: std_msgs/msg/ColorRGBA }
        - { name: lifetime, type: builtin_interfaces/msg/Duration }
        - { name: frame_locked, type: bool }
        - { name: points, type: "geometry_msgs/msg/Point[]" }
        - { name: colors, type: "std_msgs/msg/ColorRGBA[]" }
        - { name: texture_resource, type: string }
        - { name: texture, type: sensor_msgs/msg/CompressedImage }
        - { name: uv_coordinates, type: "visualization_msgs/msg/UVCoordinate[]" }
        - { name: text, type: string }
        - { name: mesh_resource, type: string }
        - { name: mesh_file, type: visualization_msgs/msg/MeshFile }
        - { name: mesh_use_embedded_materials, type: bool }
      constants:
        - { name: ARROW, type: int32, value: 0 }
        - { name: CUBE, type: int32, value: 1 }
        - { name: SPHERE, type: int32, value: 2 }
        - { name: CYLINDER, type: int32, value: 3 }
        - { name: LINE_STRIP, type: int32, value: 4 }
        - { name: LINE_LIST, type: int32, value: 5 }
        - { name: CUBE_LIST, type: int32, value: 6 }
        - { name: SPHERE_LIST, type: int32, value: 7 }
        - { name: POINTS, type: int32, value: 8 }
        - { name: TEXT_VIEW_FACING, type: int32, value: 9 }
        - { name: MESH_RESOURCE, type: int32, value: 10 }
        - { name: TRIANGLE_LIST, type: int32, value: 11 }
        - { name: ADD, type: int32, value: 0 }
        - { name: MODIFY, type: int32, value: 0 }
        - { name: DELETE, type: int32, value: 2 }
        - { name: DELETEALL, type: int32, value: 3 }
  MarkerArray:
    at: msg/MarkerArray.msg
    message:
      fields:
        - { name: markers, type: "visualization_msgs/msg/Marker[]" }
  MenuEntry:
    at: msg/MenuEntry.msg
    message:
      fields:
        - { name: id, type: uint32 }
        - { name: parent_id, type: uint32 }
        - { name: title, type: string }
        - { name: command, type: string }
        - { name: command_type, type: uint8 }
      constants:
        - { name: FEEDBACK, type: uint8, value: 0 }
        - { name: ROSRUN, type: uint8, value: 1 }
        - { name: ROSLAUNCH, type: uint8, value: 2 }
  MeshFile:
    at: msg/MeshFile.msg
    message:
      fields:
        - { name: filename, type: string }
        - { name: data, type: "uint8[]" }
  UVCoordinate:
    at: msg/UVCoordinate.msg
    message:
      fields:
        - { name: u, type: float32 }
        - { name: v, type: float32 }
srvs:
  GetInteractiveMarkers:
    at: srv/GetInteractiveMarkers.srv
    request: {}
    response:
      fields:
        - { name: sequence_number, type: uint64 }
        - { name: markers, type: "visualization_msgs/msg/InteractiveMarker[]" }
overlaid:
  - key: [ description ]
