format: 2
name: diagnostic_aggregator
version: 3.2.0+2
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2
commit: 431926f647cfc54ffbf729cd9c098b1764604d66
path: diagnostic_aggregator
license: BSD-3-Clause
buildType: ament_cmake
description: Sorts the health reports of a whole robot into one tree.
dependencies:
  diagnostic_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  aggregator_node:
    node: analyzers
    partial: true
    unread: [ the node lists its parameters with get_parameters at src/aggregator.cpp:75 ]
    takesUndeclared: true
    at: src/aggregator.cpp:60
    publishers:
      /diagnostics_agg:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/aggregator.cpp:116
      /diagnostics_toplevel_state:
        type: diagnostic_msgs/msg/DiagnosticStatus
        qos: { depth: 1 }
        at: src/aggregator.cpp:118
    subscribers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { reliability: system_default, durability: system_default }
        at: src/aggregator.cpp:113
    loads:
      - base: diagnostic_aggregator::Analyzer
        class: "*"
        instance: "*"
        at: src/analyzer_group.cpp:126
  example_pub.py:
    node: diagnostic_talker
    at: example/example_pub.py:55
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { reliability: system_default, durability: system_default }
        at: example/example_pub.py:57
plugins:
  diagnostic_aggregator/AnalyzerGroup:
    class: diagnostic_aggregator::AnalyzerGroup
    base: diagnostic_aggregator::Analyzer
    partial: true
    at: include/diagnostic_aggregator/analyzer_group.hpp:113
    parameters:
      "*":
        type: "*"
        nameFrom: $(instance).$(item)
        each: [ $(names $(instance)) ]
        undeclared: true
        at: src/analyzer_group.cpp:71
    loads:
      - base: diagnostic_aggregator::Analyzer
        class: "*"
        instance: "*"
        if: $(names $(instance))
        at: src/analyzer_group.cpp:126
  diagnostic_aggregator/DiscardAnalyzer:
    class: diagnostic_aggregator::DiscardAnalyzer
    base: diagnostic_aggregator::Analyzer
    at: include/diagnostic_aggregator/discard_analyzer.hpp:71
    parameters:
      "*":
        type: String
        nameFrom: $(instance).$(item)
        each: [ $(names $(instance)) ]
        undeclared: true
        at: src/generic_analyzer.cpp:66
  diagnostic_aggregator/GenericAnalyzer:
    class: diagnostic_aggregator::GenericAnalyzer
    base: diagnostic_aggregator::Analyzer
    at: include/diagnostic_aggregator/generic_analyzer.hpp:191
    parameters:
      "*":
        type: String
        nameFrom: $(instance).$(item)
        each: [ $(names $(instance)) ]
        undeclared: true
        at: src/generic_analyzer.cpp:66
  diagnostic_aggregator/IgnoreAnalyzer:
    class: diagnostic_aggregator::IgnoreAnalyzer
    base: diagnostic_aggregator::Analyzer
    at: include/diagnostic_aggregator/ignore_analyzer.hpp:71
parameterFiles:
  example/example_analyzers.yaml:
    analyzers:
      ros__parameters:
        arms:
          path: Arms
          startswith: [ /arms ]
          type: diagnostic_aggregator/GenericAnalyzer
        legs:
          path: Legs
          startswith: [ /legs ]
          type: diagnostic_aggregator/GenericAnalyzer
        motors:
          contains: [ /motor ]
          path: Motors
          type: diagnostic_aggregator/GenericAnalyzer
        path: Aggregation
        sensors:
          path: Sensors
          startswith: [ /sensors ]
          type: diagnostic_aggregator/GenericAnalyzer
        topology:
          analyzers:
            left:
              contains: [ /left ]
              path: Left
              type: diagnostic_aggregator/GenericAnalyzer
            right:
              contains: [ /right ]
              path: Right
              type: diagnostic_aggregator/GenericAnalyzer
          path: Topology
          type: diagnostic_aggregator/AnalyzerGroup
overlaid:
  - key: [ description ]
