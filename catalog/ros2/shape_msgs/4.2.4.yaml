format: 1
name: shape_msgs
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
path: shape_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
msgs:
  Mesh:
    at: msg/Mesh.msg
    message:
      fields:
        - { name: triangles, type: "shape_msgs/msg/MeshTriangle[]" }
        - { name: vertices, type: "geometry_msgs/msg/Point[]" }
  MeshTriangle:
    at: msg/MeshTriangle.msg
    message:
      fields:
        - { name: vertex_indices, type: "uint32[3]" }
  Plane:
    at: msg/Plane.msg
    message:
      fields:
        - { name: coef, type: "float64[4]" }
  SolidPrimitive:
    at: msg/SolidPrimitive.msg
    message:
      fields:
        - { name: type, type: uint8 }
        - { name: dimensions, type: "float64[<=3]" }
        - { name: polygon, type: geometry_msgs/msg/Polygon }
      constants:
        - { name: BOX, type: uint8, value: 1 }
        - { name: SPHERE, type: uint8, value: 2 }
        - { name: CYLINDER, type: uint8, value: 3 }
        - { name: CONE, type: uint8, value: 4 }
        - { name: PRISM, type: uint8, value: 5 }
        - { name: BOX_X, type: uint8, value: 0 }
        - { name: BOX_Y, type: uint8, value: 1 }
        - { name: BOX_Z, type: uint8, value: 2 }
        - { name: SPHERE_RADIUS, type: uint8, value: 0 }
        - { name: CYLINDER_HEIGHT, type: uint8, value: 0 }
        - { name: CYLINDER_RADIUS, type: uint8, value: 1 }
        - { name: CONE_HEIGHT, type: uint8, value: 0 }
        - { name: CONE_RADIUS, type: uint8, value: 1 }
        - { name: PRISM_HEIGHT, type: uint8, value: 0 }
