format: 2
name: ros_ign_gazebo_demos
version: 0.244.16+2
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_ign_gazebo_demos
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ros_gz_sim_demos: "*"
systems:
  air_pressure:
    fromFile: ros_ign_gazebo_demos/launch/air_pressure.launch.py
    launchFile: true
    subSystems:
      air_pressure:
        from: ros_gz_sim_demos.air_pressure
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/air_pressure.launch.py
        scope: shared
        at: launch/air_pressure.launch.py:30
    leaves: { after: air_pressure }
    at: launch/air_pressure.launch.py
  battery:
    fromFile: ros_ign_gazebo_demos/launch/battery.launch.py
    launchFile: true
    subSystems:
      battery:
        from: ros_gz_sim_demos.battery
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/battery.launch.py
        scope: shared
        at: launch/battery.launch.py:30
    leaves: { after: battery }
    at: launch/battery.launch.py
  camera:
    fromFile: ros_ign_gazebo_demos/launch/camera.launch.py
    launchFile: true
    subSystems:
      camera:
        from: ros_gz_sim_demos.camera
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/camera.launch.py
        scope: shared
        at: launch/camera.launch.py:30
    leaves: { after: camera }
    at: launch/camera.launch.py
  depth_camera:
    fromFile: ros_ign_gazebo_demos/launch/depth_camera.launch.py
    launchFile: true
    subSystems:
      depth_camera:
        from: ros_gz_sim_demos.depth_camera
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/depth_camera.launch.py
        scope: shared
        at: launch/depth_camera.launch.py:30
    leaves: { after: depth_camera }
    at: launch/depth_camera.launch.py
  diff_drive:
    fromFile: ros_ign_gazebo_demos/launch/diff_drive.launch.py
    launchFile: true
    subSystems:
      diff_drive:
        from: ros_gz_sim_demos.diff_drive
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/diff_drive.launch.py
        scope: shared
        at: launch/diff_drive.launch.py:30
    leaves: { after: diff_drive }
    at: launch/diff_drive.launch.py
  gpu_lidar:
    fromFile: ros_ign_gazebo_demos/launch/gpu_lidar.launch.py
    launchFile: true
    subSystems:
      gpu_lidar:
        from: ros_gz_sim_demos.gpu_lidar
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/gpu_lidar.launch.py
        scope: shared
        at: launch/gpu_lidar.launch.py:30
    leaves: { after: gpu_lidar }
    at: launch/gpu_lidar.launch.py
  gpu_lidar_bridge:
    fromFile: ros_ign_gazebo_demos/launch/gpu_lidar_bridge.launch.py
    launchFile: true
    subSystems:
      gpu_lidar_bridge:
        from: ros_gz_sim_demos.gpu_lidar_bridge
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/gpu_lidar_bridge.launch.py
        scope: shared
        at: launch/gpu_lidar_bridge.launch.py:30
    leaves: { after: gpu_lidar_bridge }
    at: launch/gpu_lidar_bridge.launch.py
  image_bridge:
    fromFile: ros_ign_gazebo_demos/launch/image_bridge.launch.py
    launchFile: true
    subSystems:
      image_bridge:
        from: ros_gz_sim_demos.image_bridge
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/image_bridge.launch.py
        scope: shared
        at: launch/image_bridge.launch.py:30
    leaves: { after: image_bridge }
    at: launch/image_bridge.launch.py
  imu:
    fromFile: ros_ign_gazebo_demos/launch/imu.launch.py
    launchFile: true
    subSystems:
      imu:
        from: ros_gz_sim_demos.imu
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/imu.launch.py
        scope: shared
        at: launch/imu.launch.py:30
    leaves: { after: imu }
    at: launch/imu.launch.py
  joint_states:
    fromFile: ros_ign_gazebo_demos/launch/joint_states.launch.py
    launchFile: true
    subSystems:
      joint_states:
        from: ros_gz_sim_demos.joint_states
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/joint_states.launch.py
        scope: shared
        at: launch/joint_states.launch.py:30
    leaves: { after: joint_states }
    at: launch/joint_states.launch.py
  magnetometer:
    fromFile: ros_ign_gazebo_demos/launch/magnetometer.launch.py
    launchFile: true
    subSystems:
      magnetometer:
        from: ros_gz_sim_demos.magnetometer
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/magnetometer.launch.py
        scope: shared
        at: launch/magnetometer.launch.py:30
    leaves: { after: magnetometer }
    at: launch/magnetometer.launch.py
  rgbd_camera:
    fromFile: ros_ign_gazebo_demos/launch/rgbd_camera.launch.py
    launchFile: true
    subSystems:
      rgbd_camera:
        from: ros_gz_sim_demos.rgbd_camera
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/rgbd_camera.launch.py
        scope: shared
        at: launch/rgbd_camera.launch.py:30
    leaves: { after: rgbd_camera }
    at: launch/rgbd_camera.launch.py
  rgbd_camera_bridge:
    fromFile: ros_ign_gazebo_demos/launch/rgbd_camera_bridge.launch.py
    launchFile: true
    subSystems:
      rgbd_camera_bridge:
        from: ros_gz_sim_demos.rgbd_camera_bridge
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/rgbd_camera_bridge.launch.py
        scope: shared
        at: launch/rgbd_camera_bridge.launch.py:30
    leaves: { after: rgbd_camera_bridge }
    at: launch/rgbd_camera_bridge.launch.py
  robot_description_publisher:
    fromFile: ros_ign_gazebo_demos/launch/robot_description_publisher.launch.py
    launchFile: true
    subSystems:
      robot_description_publisher:
        from: ros_gz_sim_demos.robot_description_publisher
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/robot_description_publisher.launch.py
        scope: shared
        at: launch/robot_description_publisher.launch.py:30
    leaves: { after: robot_description_publisher }
    at: launch/robot_description_publisher.launch.py
  tf_bridge:
    fromFile: ros_ign_gazebo_demos/launch/tf_bridge.launch.py
    launchFile: true
    subSystems:
      tf_bridge:
        from: ros_gz_sim_demos.tf_bridge
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/tf_bridge.launch.py
        scope: shared
        at: launch/tf_bridge.launch.py:30
    leaves: { after: tf_bridge }
    at: launch/tf_bridge.launch.py
  triggered_camera:
    fromFile: ros_ign_gazebo_demos/launch/triggered_camera.launch.py
    launchFile: true
    subSystems:
      triggered_camera:
        from: ros_gz_sim_demos.triggered_camera
        fromFile: $(find-pkg-share ros_gz_sim_demos)/launch/triggered_camera.launch.py
        scope: shared
        at: launch/triggered_camera.launch.py:30
    leaves: { after: triggered_camera }
    at: launch/triggered_camera.launch.py
