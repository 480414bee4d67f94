format: 2
name: moveit_planners_stomp
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/stomp
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  generate_parameter_library: "*"
  moveit_common: "*"
  moveit_core: "*"
  rsl: "*"
  std_msgs: "*"
  stomp: "*"
  tf2_eigen: "*"
  visualization_msgs: "*"
plugins:
  stomp_moveit/StompPlanner:
    class: stomp_moveit::StompPlannerManager
    base: planning_interface::PlannerManager
    at: src/stomp_moveit_planner_plugin.cpp:60
    publishers:
      "*":
        type: visualization_msgs/msg/MarkerArray
        nameFrom: $(param $(instance).path_marker_topic)
        conditional: true
        if: $(and $(not $(equals $(param $(instance).path_marker_topic) '')) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: src/stomp_moveit_planner_plugin.cpp:107
    parameters:
      control_cost_weight: { type: Double, default: 0.1, at: res/stomp_moveit.yaml:50 }
      delta_t: { type: Double, default: 0.1, at: res/stomp_moveit.yaml:55 }
      exponentiated_cost_sensitivity:
        type: Double
        default: 0.5
        range: { min: 0.0 }
        at: res/stomp_moveit.yaml:42
      max_rollouts:
        type: Integer
        default: 25
        range: { min: 1 }
        at: res/stomp_moveit.yaml:26
      num_iterations:
        type: Integer
        default: 1000
        range: { min: 1 }
        at: res/stomp_moveit.yaml:2
      num_iterations_after_valid:
        type: Integer
        default: 0
        range: { min: 0 }
        at: res/stomp_moveit.yaml:10
      num_rollouts:
        type: Integer
        default: 15
        range: { min: 1 }
        at: res/stomp_moveit.yaml:18
      num_timesteps:
        type: Integer
        default: 40
        range: { min: 3 }
        at: res/stomp_moveit.yaml:34
      path_marker_topic: { type: String, default: "", at: res/stomp_moveit.yaml:60 }
