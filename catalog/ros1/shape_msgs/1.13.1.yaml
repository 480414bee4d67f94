format: 1
name: shape_msgs
version: 1.13.1
ros: 1
fromGitRepo: https://github.com/ros/common_msgs.git:noetic-devel
commit: 20a833b56f9d7fd39655b8491a2ec1226d2639b3
path: shape_msgs
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
  std_msgs: "*"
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
        - { name: dimensions, type: "float64[]" }
      constants:
        - { name: BOX, type: uint8, value: 1 }
        - { name: SPHERE, type: uint8, value: 2 }
        - { name: CYLINDER, type: uint8, value: 3 }
        - { name: CONE, type: uint8, value: 4 }
        - { name: BOX_X, type: uint8, value: 0 }
        - { name: BOX_Y, type: uint8, value: 1 }
        - { name: BOX_Z, type: uint8, value: 2 }
        - { name: SPHERE_RADIUS, type: uint8, value: 0 }
        - { name: CYLINDER_HEIGHT, type: uint8, value: 0 }
        - { name: CYLINDER_RADIUS, type: uint8, value: 1 }
        - { name: CONE_HEIGHT, type: uint8, value: 0 }
        - { name: CONE_RADIUS, type: uint8, value: 1 }
