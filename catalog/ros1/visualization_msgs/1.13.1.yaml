format: 1
name: visualization_msgs
version: 1.13.1
ros: 1
fromGitRepo: https://github.com/ros/common_msgs.git:noetic-devel
commit: 20a833b56f9d7fd39655b8491a2ec1226d2639b3
path: visualization_msgs
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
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
        - { name: lifetime, type: duration }
        - { name: points, type: "geometry_msgs/msg/Point[]" }
        - { name: outline_colors, type: "std_msgs/msg/ColorRGBA[]" }
      constants:
        - { name: CIRCLE, type: uint8, value: 0 }
        - { name: LINE_STRIP, type: uint8, value: 1 }
        - { name: LINE_LIST, type: uint8, value: 2 }
        - { name: POLYGON, type: uint8, value: 3 }
        - { name: POINTS, type: uint8, value: 4 }
        - { name: ADD, type: uint8, value: 0 }
        - { name: REMOVE, type: uint8, value: 1 }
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
        - { name: lifetime, type: duration }
        - { name: frame_locked, type: bool }
        - { name: points, type: "geometry_msgs/msg/Point[]" }
        - { name: colors, type: "std_msgs/msg/ColorRGBA[]" }
        - { name: text, type: string }
        - { name: mesh_resource, type: string }
        - { name: mesh_use_embedded_materials, type: bool }
      constants:
        - { name: ARROW, type: uint8, value: 0 }
        - { name: CUBE, type: uint8, value: 1 }
        - { name: SPHERE, type: uint8, value: 2 }
        - { name: CYLINDER, type: uint8, value: 3 }
        - { name: LINE_STRIP, type: uint8, value: 4 }
        - { name: LINE_LIST, type: uint8, value: 5 }
        - { name: CUBE_LIST, type: uint8, value: 6 }
        - { name: SPHERE_LIST, type: uint8, value: 7 }
        - { name: POINTS, type: uint8, value: 8 }
        - { name: TEXT_VIEW_FACING, type: uint8, value: 9 }
        - { name: MESH_RESOURCE, type: uint8, value: 10 }
        - { name: TRIANGLE_LIST, type: uint8, value: 11 }
        - { name: ADD, type: uint8, value: 0 }
        - { name: MODIFY, type: uint8, value: 0 }
        - { name: DELETE, type: uint8, value: 2 }
        - { name: DELETEALL, type: uint8, value: 3 }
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
