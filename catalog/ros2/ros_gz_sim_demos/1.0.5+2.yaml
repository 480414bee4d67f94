format: 2
name: ros_gz_sim_demos
version: 1.0.5+2
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:jazzy
commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
path: ros_gz_sim_demos
license: Apache 2.0
buildType: ament_cmake
dependencies:
  gz_sim_vendor: "*"
  image_transport_plugins: "*"
  robot_state_publisher: "*"
  ros_gz_bridge: "*"
  ros_gz_image: "*"
  ros_gz_sim: "*"
  rqt_image_view: "*"
  rqt_plot: "*"
  rqt_topic: "*"
  rviz2: "*"
  sdformat_urdf: "*"
  xacro: "*"
systems:
  air_pressure:
    fromFile: ros_gz_sim_demos/launch/air_pressure.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r sensors.sdf }
        scope: shared
        at: launch/air_pressure.launch.py:44
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /air_pressure@sensor_msgs/msg/FluidPressure@gz.msgs.FluidPressure ]
        parameters: { qos_overrides./air_pressure.publisher.reliability: best_effort }
        after: gz_sim
        at: launch/air_pressure.launch.py:36
      rqt_topic:
        from: rqt_topic.rqt_topic
        name: null
        if: $(var rqt)
        args: [ -t ]
        after: gz_sim
        at: launch/air_pressure.launch.py:51
    leaves:
      arguments: { gz_args: -r sensors.sdf }
      after: gz_sim
    at: launch/air_pressure.launch.py
  battery:
    fromFile: ros_gz_sim_demos/launch/battery.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -z 1000000 linear_battery_demo.sdf }
        scope: shared
        at: launch/battery.launch.py:43
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /model/vehicle_blue/cmd_vel@geometry_msgs/msg/Twist@gz.msgs.Twist
          - /model/vehicle_blue/battery/linear_battery/state@sensor_msgs/msg/BatteryState@gz.msgs.BatteryState
        after: gz_sim
        at: launch/battery.launch.py:52
      rqt_plot:
        from: rqt_plot.rqt_plot
        name: null
        if: $(var rqt)
        args: [ --force-discover, /model/vehicle_blue/battery/linear_battery/state/percentage ]
        after: gz_sim
        at: launch/battery.launch.py:34
    leaves:
      arguments: { gz_args: -r -z 1000000 linear_battery_demo.sdf }
      after: gz_sim
    at: launch/battery.launch.py
  camera:
    fromFile: ros_gz_sim_demos/launch/camera.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r camera_sensor.sdf }
        scope: shared
        at: launch/camera.launch.py:34
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /camera@sensor_msgs/msg/Image@gz.msgs.Image
          - /camera_info@sensor_msgs/msg/CameraInfo@gz.msgs.CameraInfo
        after: gz_sim
        at: launch/camera.launch.py:49
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/camera.rviz ]
        after: gz_sim
        at: launch/camera.launch.py:41
    leaves:
      arguments: { gz_args: -r camera_sensor.sdf }
      after: gz_sim
    at: launch/camera.launch.py
  depth_camera:
    fromFile: ros_gz_sim_demos/launch/depth_camera.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        scope: shared
        at: launch/depth_camera.launch.py:33
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /depth_camera@sensor_msgs/msg/Image@gz.msgs.Image ]
        after: gz_sim
        at: launch/depth_camera.launch.py:60
      rqt_image_view:
        from: rqt_image_view.rqt_image_view
        name: null
        if: $(var rqt)
        args: [ /camera ]
        after: gz_sim
        at: launch/depth_camera.launch.py:43
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        after: gz_sim
        at: launch/depth_camera.launch.py:51
    leaves: { after: gz_sim }
    at: launch/depth_camera.launch.py
  diff_drive:
    fromFile: ros_gz_sim_demos/launch/diff_drive.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r diff_drive.sdf }
        scope: shared
        at: launch/diff_drive.launch.py:34
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /model/vehicle_blue/cmd_vel@geometry_msgs/msg/Twist@gz.msgs.Twist
          - /model/vehicle_blue/odometry@nav_msgs/msg/Odometry@gz.msgs.Odometry
          - /model/vehicle_green/cmd_vel@geometry_msgs/msg/Twist@gz.msgs.Twist
          - /model/vehicle_green/odometry@nav_msgs/msg/Odometry@gz.msgs.Odometry
        parameters:
          qos_overrides./model/vehicle_blue.subscriber.reliability: reliable
          qos_overrides./model/vehicle_green.subscriber.reliability: reliable
        after: gz_sim
        at: launch/diff_drive.launch.py:51
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/diff_drive.rviz ]
        after: gz_sim
        at: launch/diff_drive.launch.py:43
    leaves:
      arguments: { gz_args: -r diff_drive.sdf }
      after: gz_sim
    at: launch/diff_drive.launch.py
  gpu_lidar:
    fromFile: ros_gz_sim_demos/launch/gpu_lidar.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        scope: shared
        at: launch/gpu_lidar.launch.py:33
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /lidar@sensor_msgs/msg/LaserScan@gz.msgs.LaserScan/ ]
        after: gz_sim
        at: launch/gpu_lidar.launch.py:51
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        after: gz_sim
        at: launch/gpu_lidar.launch.py:42
    leaves: { after: gz_sim }
    at: launch/gpu_lidar.launch.py
  gpu_lidar_bridge:
    fromFile: ros_gz_sim_demos/launch/gpu_lidar_bridge.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r gpu_lidar_sensor.sdf }
        scope: shared
        at: launch/gpu_lidar_bridge.launch.py:34
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - lidar@sensor_msgs/msg/LaserScan@gz.msgs.LaserScan
          - /lidar/points@sensor_msgs/msg/PointCloud2@gz.msgs.PointCloudPacked
        after: gz_sim
        at: launch/gpu_lidar_bridge.launch.py:51
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/gpu_lidar_bridge.rviz ]
        after: gz_sim
        at: launch/gpu_lidar_bridge.launch.py:43
    leaves:
      arguments: { gz_args: -r gpu_lidar_sensor.sdf }
      after: gz_sim
    at: launch/gpu_lidar_bridge.launch.py
  image_bridge:
    fromFile: ros_gz_sim_demos/launch/image_bridge.launch.py
    launchFile: true
    arguments:
      image_topic: { default: /camera }
      rqt: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r sensors_demo.sdf }
        scope: shared
        at: launch/image_bridge.launch.py:33
    nodes:
      image_bridge:
        from: ros_gz_image.image_bridge
        name: null
        args: [ camera, depth_camera, rgbd_camera/image, rgbd_camera/depth_image ]
        after: gz_sim
        at: launch/image_bridge.launch.py:50
      rqt_image_view:
        from: rqt_image_view.rqt_image_view
        name: null
        if: $(var rqt)
        args: [ $(var image_topic) ]
        after: gz_sim
        at: launch/image_bridge.launch.py:42
    leaves:
      arguments: { gz_args: -r sensors_demo.sdf }
      after: gz_sim
    at: launch/image_bridge.launch.py
  imu:
    fromFile: ros_gz_sim_demos/launch/imu.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r sensors.sdf }
        scope: shared
        at: launch/imu.launch.py:33
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /imu@sensor_msgs/msg/Imu@gz.msgs.IMU ]
        after: gz_sim
        at: launch/imu.launch.py:60
      rqt_topic:
        from: rqt_topic.rqt_topic
        name: null
        if: $(var rqt)
        args: [ -t ]
        after: gz_sim
        at: launch/imu.launch.py:42
    leaves:
      arguments: { gz_args: -r sensors.sdf }
      after: gz_sim
    at: launch/imu.launch.py
  joint_states:
    fromFile: ros_gz_sim_demos/launch/joint_states.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r empty.sdf }
        scope: shared
        at: launch/joint_states.launch.py:48
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        parameters: { name: rrbot, topic: robot_description }
        after: gz_sim
        at: launch/joint_states.launch.py:63
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock
          - /world/empty/model/rrbot/joint_state@sensor_msgs/msg/JointState[gz.msgs.Model
        remap: { /world/empty/model/rrbot/joint_state: joint_states }
        after: gz_sim
        at: launch/joint_states.launch.py:72
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters: { robot_description: $(unknown) }
        after: gz_sim
        at: launch/joint_states.launch.py:39
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/joint_states.rviz ]
        after: gz_sim
        at: launch/joint_states.launch.py:56
    leaves:
      arguments: { gz_args: -r empty.sdf }
      after: gz_sim
    at: launch/joint_states.launch.py
  magnetometer:
    fromFile: ros_gz_sim_demos/launch/magnetometer.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r sensors.sdf }
        scope: shared
        at: launch/magnetometer.launch.py:33
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /magnetometer@sensor_msgs/msg/MagneticField@gz.msgs.Magnetometer ]
        after: gz_sim
        at: launch/magnetometer.launch.py:50
      rqt_topic:
        from: rqt_topic.rqt_topic
        name: null
        if: $(var rqt)
        args: [ -t ]
        after: gz_sim
        at: launch/magnetometer.launch.py:42
    leaves:
      arguments: { gz_args: -r sensors.sdf }
      after: gz_sim
    at: launch/magnetometer.launch.py
  navsat:
    fromFile: ros_gz_sim_demos/launch/navsat.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -v 4 -r spherical_coordinates.sdf }
        scope: shared
        at: launch/navsat.launch.py:33
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /navsat@sensor_msgs/msg/NavSatFix@gz.msgs.NavSat ]
        after: gz_sim
        at: launch/navsat.launch.py:50
      rqt_topic:
        from: rqt_topic.rqt_topic
        name: null
        if: $(var rqt)
        args: [ -t ]
        after: gz_sim
        at: launch/navsat.launch.py:42
    leaves:
      arguments: { gz_args: -v 4 -r spherical_coordinates.sdf }
      after: gz_sim
    at: launch/navsat.launch.py
  navsat_gpsfix:
    fromFile: ros_gz_sim_demos/launch/navsat_gpsfix.launch.py
    launchFile: true
    arguments:
      rqt: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -v 4 -r spherical_coordinates.sdf }
        scope: shared
        at: launch/navsat_gpsfix.launch.py:33
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args: [ /navsat@gps_msgs/msg/GPSFix@gz.msgs.NavSat ]
        after: gz_sim
        at: launch/navsat_gpsfix.launch.py:50
      rqt_topic:
        from: rqt_topic.rqt_topic
        name: null
        if: $(var rqt)
        args: [ -t ]
        after: gz_sim
        at: launch/navsat_gpsfix.launch.py:42
    leaves:
      arguments: { gz_args: -v 4 -r spherical_coordinates.sdf }
      after: gz_sim
    at: launch/navsat_gpsfix.launch.py
  rgbd_camera:
    fromFile: ros_gz_sim_demos/launch/rgbd_camera.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        scope: shared
        at: launch/rgbd_camera.launch.py:31
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /rgbd_camera/image@sensor_msgs/msg/Image@gz.msgs.Image
          - /rgbd_camera/depth_image@sensor_msgs/msg/Image@gz.msgs.Image
        after: gz_sim
        at: launch/rgbd_camera.launch.py:48
    leaves: { after: gz_sim }
    at: launch/rgbd_camera.launch.py
  rgbd_camera_bridge:
    fromFile: ros_gz_sim_demos/launch/rgbd_camera_bridge.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r sensors_demo.sdf }
        scope: shared
        at: launch/rgbd_camera_bridge.launch.py:34
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /camera@sensor_msgs/msg/Image@gz.msgs.Image
          - /camera_info@sensor_msgs/msg/CameraInfo@gz.msgs.CameraInfo
          - /rgbd_camera/image@sensor_msgs/msg/Image@gz.msgs.Image
          - /rgbd_camera/camera_info@sensor_msgs/msg/CameraInfo@gz.msgs.CameraInfo
          - /rgbd_camera/depth_image@sensor_msgs/msg/Image@gz.msgs.Image
          - /rgbd_camera/points@sensor_msgs/msg/PointCloud2@gz.msgs.PointCloudPacked
        remap: { /camera: /camera/image, /camera_info: /camera/camera_info }
        after: gz_sim
        at: launch/rgbd_camera_bridge.launch.py:55
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/rgbd_camera_bridge.rviz ]
        after: gz_sim
        at: launch/rgbd_camera_bridge.launch.py:43
    leaves:
      arguments: { gz_args: -r sensors_demo.sdf }
      after: gz_sim
    at: launch/rgbd_camera_bridge.launch.py
  robot_description_publisher:
    fromFile: ros_gz_sim_demos/launch/robot_description_publisher.launch.py
    launchFile: true
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r empty.sdf }
        scope: shared
        at: launch/robot_description_publisher.launch.py:61
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        parameters:
          "Y": 3.4
          name: my_custom_model
          topic: /robot_description
          x: 1.2
          z: 2.3
        after: gz_sim
        at: launch/robot_description_publisher.launch.py:79
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: "<?xml version=\"1.0\" ?><robot name=\"will_be_ignored\"><link name=\"link\"><visual><geometry><sphere radius=\"1.0\"/></geometry></visual><collision><geometry><sphere radius=\"1.0\"/></geometry></collision><inertial><mass value=\"1\"/><inertia ixx=\"1\" ixy=\"0.0\" ixz=\"0.0\" iyy=\"1\" iyz=\"0.0\" izz=\"1\"/></inertial></link></robot>"
          use_sim_time: true
        after: gz_sim
        at: launch/robot_description_publisher.launch.py:51
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/robot_description_publisher.rviz ]
        after: gz_sim
        at: launch/robot_description_publisher.launch.py:69
    leaves:
      arguments: { gz_args: -r empty.sdf }
      after: gz_sim
    at: launch/robot_description_publisher.launch.py
  sdf_parser:
    fromFile: ros_gz_sim_demos/launch/sdf_parser.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: $(find-pkg-share ros_gz_sim_demos)/worlds/vehicle.sdf }
        scope: shared
        at: launch/sdf_parser.launch.py:41
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock
          - /world/demo/model/vehicle/joint_state@sensor_msgs/msg/JointState[gz.msgs.Model
          - /model/vehicle/pose@tf2_msgs/msg/TFMessage[gz.msgs.Pose_V
          - /model/vehicle/pose_static@tf2_msgs/msg/TFMessage[gz.msgs.Pose_V
          - /model/vehicle/cmd_vel@geometry_msgs/msg/Twist@gz.msgs.Twist
          - /model/vehicle/odometry@nav_msgs/msg/Odometry@gz.msgs.Odometry
        remap:
          /model/vehicle/pose: /tf
          /model/vehicle/pose_static: /tf_static
          /world/demo/model/vehicle/joint_state: joint_states
        parameters: { qos_overrides./tf_static.publisher.durability: transient_local }
        after: gz_sim
        at: launch/sdf_parser.launch.py:56
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share ros_gz_sim_demos)/models/vehicle/model.sdf))
          use_sim_time: true
        after: gz_sim
        at: launch/sdf_parser.launch.py:81
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/vehicle.rviz ]
        parameters: { use_sim_time: true }
        after: gz_sim
        at: launch/sdf_parser.launch.py:93
    leaves:
      arguments: { gz_args: $(find-pkg-share ros_gz_sim_demos)/worlds/vehicle.sdf }
      after: gz_sim
    at: launch/sdf_parser.launch.py
  tf_bridge:
    fromFile: ros_gz_sim_demos/launch/tf_bridge.launch.py
    launchFile: true
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /world/default/model/double_pendulum_with_base0/joint_state@sensor_msgs/msg/JointState[gz.msgs.Model
          - /model/double_pendulum_with_base0/pose@tf2_msgs/msg/TFMessage[gz.msgs.Pose_V
        remap:
          /model/double_pendulum_with_base0/pose: /tf
          /world/default/model/double_pendulum_with_base0/joint_state: /joint_states
        at: launch/tf_bridge.launch.py:39
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/tf_bridge.rviz ]
        at: launch/tf_bridge.launch.py:54
    programs:
      gz:
        command: [ gz, sim, -r, $(find-pkg-share ros_gz_sim_demos)/models/double_pendulum_model.sdf ]
        at: launch/tf_bridge.launch.py:28
    at: launch/tf_bridge.launch.py
  triggered_camera:
    fromFile: ros_gz_sim_demos/launch/triggered_camera.launch.py
    launchFile: true
    arguments:
      rviz: { default: "true" }
    subSystems:
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r triggered_camera_sensor.sdf }
        scope: shared
        at: launch/triggered_camera.launch.py:34
    nodes:
      parameter_bridge:
        from: ros_gz_bridge.parameter_bridge
        name: null
        args:
          - /camera@sensor_msgs/msg/Image@gz.msgs.Image
          - /camera/trigger@std_msgs/msg/Bool@gz.msgs.Boolean
          - /camera_info@sensor_msgs/msg/CameraInfo@gz.msgs.CameraInfo
        after: gz_sim
        at: launch/triggered_camera.launch.py:49
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(var rviz)
        args: [ -d, $(find-pkg-share ros_gz_sim_demos)/rviz/camera.rviz ]
        after: gz_sim
        at: launch/triggered_camera.launch.py:41
    leaves:
      arguments: { gz_args: -r triggered_camera_sensor.sdf }
      after: gz_sim
    at: launch/triggered_camera.launch.py
