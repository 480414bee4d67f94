format: 1
name: turtlebot3_bringup
version: 1.2.6
ros: 1
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:noetic
commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
path: turtlebot3_bringup
license: Apache 2.0
buildType: catkin
dependencies:
  diagnostic_msgs: "*"
  hls_lfcd_lds_driver: "*"
  joint_state_publisher: "*"
  robot_state_publisher: "*"
  roscpp: "*"
  rosserial_python: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  turtlebot3_description: "*"
  turtlebot3_msgs: "*"
  turtlebot3_teleop: "*"
artifacts:
  turtlebot3_diagnostics:
    node: turtlebot3_diagnostic
    at: src/turtlebot3_diagnostics.cpp:196
    publishers:
      diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 10 }
        at: src/turtlebot3_diagnostics.cpp:199
      version_info:
        type: turtlebot3_msgs/msg/VersionInfo
        qos: { depth: 10 }
        at: src/turtlebot3_diagnostics.cpp:200
    subscribers:
      firmware_version:
        type: turtlebot3_msgs/msg/VersionInfo
        qos: { depth: 10 }
        at: src/turtlebot3_diagnostics.cpp:205
      imu:
        type: sensor_msgs/msg/Imu
        qos: { depth: 10 }
        at: src/turtlebot3_diagnostics.cpp:202
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/turtlebot3_diagnostics.cpp:203
      sensor_state:
        type: turtlebot3_msgs/msg/SensorState
        qos: { depth: 10 }
        at: src/turtlebot3_diagnostics.cpp:204
otherExecutables:
  - create_udev_rules
systems:
  description:
    fromFile: turtlebot3_bringup/launch/includes/description.launch.xml
    arguments:
      model: {}
      urdf_file:
        default: $(find-pkg-share xacro)/xacro --inorder '$(find-pkg-share turtlebot3_description)/urdf/turtlebot3_$(var model).urdf.xacro'
    parameterSources:
      - values: { robot_description: $(command $(var urdf_file)) }
        at: launch/includes/description.launch.xml:4
    at: launch/includes/description.launch.xml
  turtlebot3_core:
    fromFile: turtlebot3_bringup/launch/turtlebot3_core.launch
    arguments:
      multi_robot_name: { default: "" }
    nodes:
      turtlebot3_core:
        from: rosserial_python.serial_node.py
        parameters: { baud: 115200, port: /dev/ttyACM0, tf_prefix: $(var multi_robot_name) }
        at: launch/turtlebot3_core.launch:4
    at: launch/turtlebot3_core.launch
  turtlebot3_lidar:
    fromFile: turtlebot3_bringup/launch/turtlebot3_lidar.launch
    arguments:
      lds_model: { default: $(env LDS_MODEL) }
      set_frame_id: { default: base_scan }
    nodes:
      turtlebot3_lds:
        from: hls_lfcd_lds_driver.hlds_laser_publisher
        if: $(eval "lds_model == 'LDS-01'")
        parameters: { frame_id: $(var set_frame_id), port: /dev/ttyUSB0 }
        at: launch/turtlebot3_lidar.launch:6
      turtlebot3_lds_2:
        from: ld08_driver.ld08_driver
        name: turtlebot3_lds
        if: $(eval "lds_model == 'LDS-02'")
        args: [ LD08 ]
        parameters: { frame_id: $(var set_frame_id) }
        at: launch/turtlebot3_lidar.launch:12
    at: launch/turtlebot3_lidar.launch
  turtlebot3_model:
    fromFile: turtlebot3_bringup/launch/turtlebot3_model.launch
    arguments:
      model: { default: $(env TURTLEBOT3_MODEL) }
      multi_robot_name: { default: "" }
    subSystems:
      turtlebot3_remote:
        from: turtlebot3_bringup.turtlebot3_remote
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_remote.launch
        arguments: { model: $(var model), multi_robot_name: $(var multi_robot_name) }
        at: launch/turtlebot3_model.launch:5
    nodes:
      joint_state_publisher:
        from: joint_state_publisher.joint_state_publisher
        parameters: { rate: 50, use_gui: true }
        at: launch/turtlebot3_model.launch:10
      rviz:
        from: rviz.rviz
        args: [ -d, $(find-pkg-share turtlebot3_description)/rviz/model.rviz ]
        at: launch/turtlebot3_model.launch:15
    at: launch/turtlebot3_model.launch
  turtlebot3_realsense:
    fromFile: turtlebot3_bringup/launch/turtlebot3_realsense.launch
    subSystems:
      r200_nodelet_default:
        from: realsense_camera.r200_nodelet_default
        fromFile: $(find-pkg-share realsense_camera)/launch/r200_nodelet_default.launch
        at: launch/turtlebot3_realsense.launch:2
    at: launch/turtlebot3_realsense.launch
  turtlebot3_remote:
    fromFile: turtlebot3_bringup/launch/turtlebot3_remote.launch
    arguments:
      model: { default: $(env TURTLEBOT3_MODEL) }
      multi_robot_name: { default: "" }
    subSystems:
      description:
        from: turtlebot3_bringup.description
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/includes/description.launch.xml
        arguments: { model: $(var model) }
        at: launch/turtlebot3_remote.launch:5
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters: { publish_frequency: 50.0, tf_prefix: $(var multi_robot_name) }
        at: launch/turtlebot3_remote.launch:9
    at: launch/turtlebot3_remote.launch
  turtlebot3_robot:
    fromFile: turtlebot3_bringup/launch/turtlebot3_robot.launch
    arguments:
      model: { default: $(env TURTLEBOT3_MODEL) }
      multi_robot_name: { default: "" }
      set_lidar_frame_id: { default: base_scan }
    subSystems:
      turtlebot3_core:
        from: turtlebot3_bringup.turtlebot3_core
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_core.launch
        arguments: { multi_robot_name: $(var multi_robot_name) }
        at: launch/turtlebot3_robot.launch:6
      turtlebot3_lidar:
        from: turtlebot3_bringup.turtlebot3_lidar
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_lidar.launch
        arguments: { set_frame_id: $(var set_lidar_frame_id) }
        at: launch/turtlebot3_robot.launch:9
      turtlebot3_rpicamera:
        from: turtlebot3_bringup.turtlebot3_rpicamera
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_rpicamera.launch
        if: $(eval "model == 'waffle_pi'")
        at: launch/turtlebot3_robot.launch:15
    nodes:
      turtlebot3_diagnostics:
        from: turtlebot3_bringup.turtlebot3_diagnostics
        at: launch/turtlebot3_robot.launch:12
    at: launch/turtlebot3_robot.launch
  turtlebot3_rpicamera:
    fromFile: turtlebot3_bringup/launch/turtlebot3_rpicamera.launch
    nodes:
      cv_camera:
        from: cv_camera.cv_camera_node
        remap:
          /cv_camera/camera_info: /camera/camera_info
          /cv_camera/image_raw: /camera/image
          /cv_camera/set_camera_info: /camera/set_camera_info
        parameters:
          camera_info_url: package://turtlebot3_bringup/camera_info/turtlebot3_rpicamera.yaml
          frame_id: camera
          image_height: 480
          image_width: 640
          rate: 30
        at: launch/turtlebot3_rpicamera.launch:2
    at: launch/turtlebot3_rpicamera.launch
parameterFiles:
  camera_info/turtlebot3_rpicamera.yaml:
    camera_matrix:
      cols: 3
      data:
        - 322.0704122808738
        - 0
        - 199.2680620421962
        - 0
        - 320.8673986158544
        - 155.2533082600705
        - 0
        - 0
        - 1
      rows: 3
    camera_name: camera
    distortion_coefficients:
      cols: 5
      data:
        - 0.1639958233797625
        - -0.271840030972792
        - 0.001055841660100477
        - -0.00166555973740089
        - 0
      rows: 1
    distortion_model: plumb_bob
    image_height: 480
    image_width: 640
    projection_matrix:
      cols: 4
      data:
        - 329.2483825683594
        - 0
        - 198.4101510452074
        - 0
        - 0
        - 329.1044006347656
        - 155.5057121208347
        - 0
        - 0
        - 0
        - 1
        - 0
      rows: 3
    rectification_matrix:
      cols: 3
      data: [ 1, 0, 0, 0, 1, 0, 0, 0, 1 ]
      rows: 3
