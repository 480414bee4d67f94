format: 1
name: map_server
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: map_server
license: BSD
buildType: catkin
description: Loads an occupancy map from a file for other nodes, and saves new ones.
dependencies:
  bullet: "*"
  nav_msgs: "*"
  roscpp: "*"
  sdl: "*"
  sdl-image: "*"
  tf2: "*"
  yaml-cpp: "*"
artifacts:
  map_saver:
    node: map_saver
    at: src/map_saver.cpp:138
    subscribers:
      map:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1 }
        at: src/map_saver.cpp:52
  map_server:
    node: map_server
    at: src/main.cpp:301
    publishers:
      map:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1, durability: transient_local }
        at: src/main.cpp:84
      map_metadata:
        type: nav_msgs/msg/MapMetaData
        qos: { depth: 1, durability: transient_local }
        at: src/main.cpp:81
    serviceservers:
      change_map: { type: nav_msgs/srv/LoadMap, at: src/main.cpp:78 }
      static_map: { type: nav_msgs/srv/GetMap, at: src/main.cpp:75 }
    parameters:
      frame_id: { type: String, default: map, at: src/main.cpp:72 }
      free_thresh: { type: Double, default: 0.196, at: src/main.cpp:182 }
      negate: { type: Integer, default: 0, at: src/main.cpp:180 }
      occupied_thresh: { type: Double, default: 0.65, at: src/main.cpp:181 }
otherExecutables:
  - crop_map
systems:
  rtest:
    fromFile: map_server/test/rtest.xml
    nodes:
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share map_server)/test/testmap.yaml ]
        at: test/rtest.xml:3
    at: test/rtest.xml
parameterFiles:
  test/testmap.yaml:
    free_thresh: 0.196
    image: testmap.png
    negate: 0
    occupied_thresh: 0.65
    origin: [ 2.0, 3.0, 1.0 ]
    resolution: 0.1
overlaid:
  - key: [ description ]
