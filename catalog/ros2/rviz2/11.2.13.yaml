format: 2
name: rviz2
version: 11.2.13
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:humble
commit: 9b354826635dbc0cf5b5e6c64946f2638a211610
path: rviz2
license: BSD
buildType: ament_cmake
description: Shows a robot, its frames and its sensors' data in 3D.
dependencies:
  qtbase5-dev: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_ogre_vendor: "*"
artifacts:
  rviz2:
    node: rviz
    partial: true
    at: ../rviz_common/src/rviz_common/visualizer_app.cpp:144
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
overlaid:
  - key: [ description ]
