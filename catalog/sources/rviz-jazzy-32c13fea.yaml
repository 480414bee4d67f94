format: 1
url: https://github.com/ros2/rviz.git
snapshots:
  - ref: jazzy
    commit: 591594ee5ae37122fd27c48ca349f7c71c2ccf19
    options: b7a4d14db4f5
    entries:
      - ros2/rviz2/14.1.5.yaml
      - ros2/rviz_assimp_vendor/14.1.5.yaml
      - ros2/rviz_common/14.1.5.yaml
      - ros2/rviz_default_plugins/14.1.5.yaml
      - ros2/rviz_ogre_vendor/14.1.5.yaml
      - ros2/rviz_rendering/14.1.5.yaml
      - ros2/rviz_rendering_tests/14.1.5.yaml
      - ros2/rviz_visual_testing_framework/14.1.5.yaml
