format: 1
url: https://github.com/ros-planning/navigation.git
snapshots:
  - ref: noetic-devel
    commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
    options: 1ce551d2b3bf
    entries:
      - ros1/amcl/1.17.3.yaml
      - ros1/base_local_planner/1.17.3.yaml
      - ros1/carrot_planner/1.17.3.yaml
      - ros1/clear_costmap_recovery/1.17.3.yaml
      - ros1/costmap_2d/1.17.3.yaml
      - ros1/dwa_local_planner/1.17.3.yaml
      - ros1/fake_localization/1.17.3.yaml
      - ros1/global_planner/1.17.3.yaml
      - ros1/map_server/1.17.3.yaml
      - ros1/move_base/1.17.3.yaml
      - ros1/move_slow_and_clear/1.17.3.yaml
      - ros1/nav_core/1.17.3.yaml
      - ros1/navfn/1.17.3.yaml
      - ros1/navigation/1.17.3.yaml
      - ros1/rotate_recovery/1.17.3.yaml
      - ros1/voxel_grid/1.17.3.yaml
  - ref: noetic-devel
    commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
    options: 1ce551d2b3bf
    entries:
      - ros1/amcl/1.17.3+2.yaml
      - ros1/base_local_planner/1.17.3+2.yaml
      - ros1/carrot_planner/1.17.3+2.yaml
      - ros1/clear_costmap_recovery/1.17.3+2.yaml
      - ros1/costmap_2d/1.17.3+2.yaml
      - ros1/dwa_local_planner/1.17.3+2.yaml
      - ros1/fake_localization/1.17.3.yaml
      - ros1/global_planner/1.17.3+2.yaml
      - ros1/map_server/1.17.3.yaml
      - ros1/move_base/1.17.3+2.yaml
      - ros1/move_slow_and_clear/1.17.3+2.yaml
      - ros1/nav_core/1.17.3.yaml
      - ros1/navfn/1.17.3+2.yaml
      - ros1/navigation/1.17.3.yaml
      - ros1/rotate_recovery/1.17.3+2.yaml
      - ros1/voxel_grid/1.17.3.yaml
