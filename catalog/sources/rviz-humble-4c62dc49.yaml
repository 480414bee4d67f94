format: 1
url: https://github.com/ros2/rviz.git
snapshots:
  - ref: humble
    commit: 9b354826635dbc0cf5b5e6c64946f2638a211610
    options: b7a4d14db4f5
    entries:
      - ros2/rviz2/11.2.13.yaml
      - ros2/rviz_assimp_vendor/11.2.13.yaml
      - ros2/rviz_common/11.2.13.yaml
      - ros2/rviz_default_plugins/11.2.13.yaml
      - ros2/rviz_ogre_vendor/11.2.13.yaml
      - ros2/rviz_rendering/11.2.13.yaml
      - ros2/rviz_rendering_tests/11.2.13.yaml
      - ros2/rviz_visual_testing_framework/11.2.13.yaml
