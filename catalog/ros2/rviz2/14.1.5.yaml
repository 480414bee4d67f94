format: 2
name: rviz2
version: 14.1.5
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:jazzy
commit: 591594ee5ae37122fd27c48ca349f7c71c2ccf19
path: rviz2
license: BSD
buildType: ament_cmake
description: Shows a robot, its frames and its sensors' data in 3D.
dependencies:
  python3: "*"
  qtbase5-dev: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_ogre_vendor: "*"
  std_srvs: "*"
artifacts:
  rviz2:
    node: rviz
    partial: true
    at: ../rviz_common/src/rviz_common/visualizer_app.cpp:150
    serviceservers:
      "*/reset_time":
        type: std_srvs/srv/Empty
        conditional: true
        at: ../rviz_common/src/rviz_common/view_controller.cpp:133
      rviz/reset_time:
        type: std_srvs/srv/Empty
        nameFrom: $(node)/reset_time
        at: ../rviz_common/src/rviz_common/view_controller.cpp:133
    loads:
      - base: rviz_common::transformation::FrameTransformer
        class: rviz_common/Identity
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::transformation::FrameTransformer
        class: ""
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::ViewController
        class: rviz_default_plugins/Orbit
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::ViewController
        class: ""
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Tool
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Tool
        class: ""
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Display
        class: (no class name found)
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Display
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Display
        class: ""
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Panel
        class: ""
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
      - base: rviz_common::Panel
        class: rviz_common/Help
        if: $(unknown)
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
otherExecutables:
  - rviz1_to_rviz2.py
overlaid:
  - key: [ description ]
