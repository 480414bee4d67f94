format: 2
name: turtlebot4_node
version: 1.0.4+2
ros: 2
fromGitRepo: https://github.com/turtlebot/turtlebot4.git:humble
commit: d6881758863264ca32cf2a965c2a0ddfb2cc3094
path: turtlebot4_node
license: Apache 2.0
buildType: ament_cmake
dependencies:
  irobot_create_msgs: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rcutils: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  turtlebot4_msgs: "*"
artifacts:
  turtlebot4_node:
    node: turtlebot4_node
    at: src/turtlebot4.cpp:49
    publishers:
      function_calls:
        type: std_msgs/msg/String
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { depth: 10 }
        at: src/turtlebot4.cpp:153
      hmi/display:
        type: turtlebot4_msgs/msg/UserDisplay
        conditional: true
        if: $(equals $(param model) standard)
        qos: { profile: sensor_qos }
        at: src/display.cpp:48
      hmi/led/_battery:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:51
      hmi/led/_comms:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:49
      hmi/led/_motors:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:48
      hmi/led/_power:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:47
      hmi/led/_user1:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:52
      hmi/led/_user2:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:53
      hmi/led/_wifi:
        type: std_msgs/msg/Int32
        conditional: true
        if: $(equals $(param model) standard)
        qos: { depth: 10 }
        at: src/leds.cpp:50
      ip:
        type: std_msgs/msg/String
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { depth: 10 }
        at: src/turtlebot4.cpp:149
    subscribers:
      battery_state:
        type: sensor_msgs/msg/BatteryState
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { profile: sensor_qos }
        at: src/turtlebot4.cpp:133
      dock_status:
        type: irobot_create_msgs/msg/DockStatus
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { profile: sensor_qos }
        at: src/turtlebot4.cpp:138
      hmi/buttons:
        type: turtlebot4_msgs/msg/UserButton
        conditional: true
        if: $(equals $(param model) standard)
        qos: { profile: sensor_qos }
        at: src/buttons.cpp:48
      hmi/display/message:
        type: std_msgs/msg/String
        conditional: true
        if: $(equals $(param model) standard)
        qos: { profile: sensor_qos }
        at: src/display.cpp:51
      hmi/led:
        type: turtlebot4_msgs/msg/UserLed
        conditional: true
        if: $(equals $(param model) standard)
        qos: { profile: sensor_qos }
        at: src/leds.cpp:42
      interface_buttons:
        type: irobot_create_msgs/msg/InterfaceButtons
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { profile: sensor_qos }
        at: src/buttons.cpp:37
      joy:
        type: sensor_msgs/msg/Joy
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { depth: 10 }
        at: src/buttons.cpp:42
      wheel_status:
        type: irobot_create_msgs/msg/WheelStatus
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        qos: { profile: sensor_qos }
        at: src/turtlebot4.cpp:143
    serviceclients:
      e_stop:
        type: irobot_create_msgs/srv/EStop
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:164
      oakd/start_camera:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:172
      oakd/stop_camera:
        type: std_srvs/srv/Trigger
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:175
      robot_power:
        type: irobot_create_msgs/srv/RobotPower
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:165
      start_motor:
        type: std_srvs/srv/Empty
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:166
      stop_motor:
        type: std_srvs/srv/Empty
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:169
    actionclients:
      dock:
        type: irobot_create_msgs/action/Dock
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:158
      led_animation:
        type: irobot_create_msgs/action/LedAnimation
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:161
      undock:
        type: irobot_create_msgs/action/Undock
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:159
      wall_follow:
        type: irobot_create_msgs/action/WallFollow
        conditional: true
        if: $(or $(equals $(param model) standard) $(equals $(param model) lite))
        at: src/turtlebot4.cpp:160
    parameters:
      buttons.create3_1: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      buttons.create3_2: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      buttons.create3_power: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      buttons.hmi_1:
        type: Array[String]
        default: []
        if: $(not $(equals $(param model) lite))
        at: src/turtlebot4.cpp:116
      buttons.hmi_2:
        type: Array[String]
        default: []
        if: $(not $(equals $(param model) lite))
        at: src/turtlebot4.cpp:116
      buttons.hmi_3:
        type: Array[String]
        default: []
        if: $(not $(equals $(param model) lite))
        at: src/turtlebot4.cpp:116
      buttons.hmi_4:
        type: Array[String]
        default: []
        if: $(not $(equals $(param model) lite))
        at: src/turtlebot4.cpp:116
      controller.a: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.b: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.down: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.home: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.l1: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.l2: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.l3: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.left: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.options: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.r1: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.r2: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.r3: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.right: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.share: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.up: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.x: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      controller.y: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:116 }
      menu.entries: { type: "Array[String]", default: [], at: src/turtlebot4.cpp:125 }
      model: { type: String, default: standard, at: src/turtlebot4.cpp:60 }
      power_saver: { type: Boolean, default: true, at: src/turtlebot4.cpp:76 }
      wifi.interface: { type: String, default: wlan0, at: src/turtlebot4.cpp:73 }
