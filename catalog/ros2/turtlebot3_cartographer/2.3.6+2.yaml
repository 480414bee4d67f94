format: 2
name: turtlebot3_cartographer
version: 2.3.6+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3_cartographer
license: Apache 2.0
buildType: ament_cmake
dependencies:
  cartographer_ros: "*"
systems:
  cartographer:
    fromFile: turtlebot3_cartographer/launch/cartographer.launch.py
    launchFile: true
    arguments:
      cartographer_config_dir: { default: $(find-pkg-share turtlebot3_cartographer)/config }
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      publish_period_sec: { default: "1.0" }
      resolution: { default: "0.05" }
      use_sim_time: { default: "false" }
    subSystems:
      occupancy_grid:
        from: turtlebot3_cartographer.occupancy_grid
        fromFile: $(find-pkg-share turtlebot3_cartographer)/launch/occupancy_grid.launch.py
        arguments:
          publish_period_sec: $(var publish_period_sec)
          resolution: $(var resolution)
          use_sim_time: $(var use_sim_time)
        scope: shared
        at: launch/cartographer.launch.py:78
    nodes:
      cartographer_node:
        from: cartographer_ros.cartographer_node
        args:
          - -configuration_directory
          - $(var cartographer_config_dir)
          - -configuration_basename
          - $(var configuration_basename)
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/cartographer.launch.py:59
      rviz2:
        from: rviz2.rviz2
        if: $(var use_rviz true)
        args: [ -d, $(find-pkg-share turtlebot3_cartographer)/rviz/tb3_cartographer.rviz ]
        parameters: { use_sim_time: $(var use_sim_time) }
        after: occupancy_grid
        at: launch/cartographer.launch.py:84
    leaves: { after: occupancy_grid }
    at: launch/cartographer.launch.py
  occupancy_grid:
    fromFile: turtlebot3_cartographer/launch/occupancy_grid.launch.py
    launchFile: true
    arguments:
      publish_period_sec: { default: "1.0" }
      resolution: { default: "0.05" }
      use_sim_time: { default: "false" }
    nodes:
      cartographer_occupancy_grid_node:
        from: cartographer_ros.cartographer_occupancy_grid_node
        args: [ -resolution, $(var resolution), -publish_period_sec, $(var publish_period_sec) ]
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/occupancy_grid.launch.py:44
    at: launch/occupancy_grid.launch.py
