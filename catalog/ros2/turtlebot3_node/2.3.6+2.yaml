format: 2
name: turtlebot3_node
version: 2.3.6+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3_node
license: Apache 2.0
buildType: ament_cmake
dependencies:
  dynamixel_sdk: "*"
  geometry_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rcutils: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  turtlebot3_msgs: "*"
artifacts:
  diff_drive_controller:
    node: diff_drive_controller
    executable: turtlebot3_ros
    namespace: /
    at: src/diff_drive_controller.cpp:24
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/odometry.cpp:82
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: src/odometry.cpp:80
    subscribers:
      imu:
        type: sensor_msgs/msg/Imu
        conditional: true
        if: $(param odometry.use_imu)
        qos: { profile: default_qos }
        at: src/odometry.cpp:94
      joint_states:
        type: sensor_msgs/msg/JointState
        cases:
          - if: $(param odometry.use_imu)
            qos: { profile: default_qos }
          - if: $(not $(param odometry.use_imu))
            qos: { depth: 10 }
        qos: { depth: 10 }
        at: src/odometry.cpp:116
    serviceservers:
      reset_odometry: { type: std_srvs/srv/Trigger, at: src/odometry.cpp:122 }
    parameters:
      namespace: { type: String, default: "", at: src/odometry.cpp:44 }
      odometry.child_frame_id: { type: String, default: base_footprint, at: src/odometry.cpp:43 }
      odometry.frame_id: { type: String, default: odom, at: src/odometry.cpp:42 }
      odometry.publish_tf: { type: Boolean, default: false, at: src/odometry.cpp:47 }
      odometry.use_imu: { type: Boolean, default: false, at: src/odometry.cpp:46 }
  turtlebot3_ros:
    node: turtlebot3_node
    at: src/turtlebot3.cpp:26
    publishers:
      battery_state:
        type: sensor_msgs/msg/BatteryState
        qos: { depth: 10 }
        at: src/turtlebot3.cpp:180
      imu:
        type: sensor_msgs/msg/Imu
        qos: { depth: 10 }
        at: src/turtlebot3.cpp:185
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { depth: 10 }
        at: src/turtlebot3.cpp:203
      magnetic_field:
        type: sensor_msgs/msg/MagneticField
        qos: { depth: 10 }
        at: src/turtlebot3.cpp:185
      sensor_state:
        type: turtlebot3_msgs/msg/SensorState
        qos: { depth: 10 }
        at: src/turtlebot3.cpp:192
    subscribers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 10 }
        at: src/turtlebot3.cpp:334
    serviceservers:
      motor_power: { type: std_srvs/srv/SetBool, at: src/turtlebot3.cpp:214 }
      reset: { type: std_srvs/srv/Trigger, at: src/turtlebot3.cpp:216 }
      sound: { type: turtlebot3_msgs/srv/Sound, at: src/turtlebot3.cpp:218 }
    serviceclients:
      reset_odometry: { type: std_srvs/srv/Trigger, at: src/devices/reset.cpp:41 }
    parameters:
      enable_stamped_cmd_vel: { type: Boolean, default: false, at: include/turtlebot3_node/twist_subscriber.hpp:87 }
      motors.profile_acceleration: { type: Double, default: 0.0, at: src/turtlebot3.cpp:118 }
      motors.profile_acceleration_constant: { type: Double, default: 214.577, at: src/turtlebot3.cpp:117 }
      namespace: { type: String, default: "", at: src/turtlebot3.cpp:59 }
      opencr.baud_rate: { type: Integer, default: 1000000, at: src/turtlebot3.cpp:57 }
      opencr.id: { type: Integer, default: 200, at: src/turtlebot3.cpp:56 }
      opencr.protocol_version: { type: Double, default: 2.0, at: src/turtlebot3.cpp:58 }
      sensors.bumper_1: { type: Integer, default: 0, at: src/turtlebot3.cpp:152 }
      sensors.bumper_2: { type: Integer, default: 0, at: src/turtlebot3.cpp:153 }
      sensors.illumination: { type: Integer, default: 0, at: src/turtlebot3.cpp:154 }
      sensors.ir: { type: Integer, default: 0, at: src/turtlebot3.cpp:155 }
      sensors.sonar: { type: Integer, default: 0, at: src/turtlebot3.cpp:156 }
      wheels.radius: { type: Double, default: 0.033, at: src/turtlebot3.cpp:136 }
      wheels.separation: { type: Double, default: 0.16, at: src/turtlebot3.cpp:135 }
parameterFiles:
  param/burger.yaml:
    diff_drive_controller:
      ros__parameters:
        odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
    turtlebot3_node:
      ros__parameters:
        motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
        opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
        sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
        wheels: { radius: 0.033, separation: 0.16 }
  param/waffle.yaml:
    diff_drive_controller:
      ros__parameters:
        odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
    turtlebot3_node:
      ros__parameters:
        motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
        opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
        sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
        wheels: { radius: 0.033, separation: 0.287 }
  param/waffle_pi.yaml:
    diff_drive_controller:
      ros__parameters:
        odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
    turtlebot3_node:
      ros__parameters:
        motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
        opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
        sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
        wheels: { radius: 0.033, separation: 0.287 }
