format: 2
name: camera_calibration
version: 5.0.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: camera_calibration
license: BSD
buildType: ament_python
dependencies:
  cv_bridge: "*"
  image_geometry: "*"
  message_filters: "*"
  python3-opencv: "*"
  rclpy: "*"
  sensor_msgs: "*"
  std_srvs: "*"
artifacts:
  cameracalibrator:
    node: cameracalibrator
    at: src/camera_calibration/nodes/cameracalibrator.py:222
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { reliability: system_default, durability: system_default }
        at: src/camera_calibration/camera_calibrator.py:131
      left:
        type: sensor_msgs/msg/Image
        qos: { reliability: system_default, durability: system_default }
        at: src/camera_calibration/camera_calibrator.py:126
      right:
        type: sensor_msgs/msg/Image
        qos: { reliability: system_default, durability: system_default }
        at: src/camera_calibration/camera_calibrator.py:127
    serviceclients:
      camera/set_camera_info:
        type: sensor_msgs/srv/SetCameraInfo
        at: src/camera_calibration/camera_calibrator.py:100
      left_camera/set_camera_info:
        type: sensor_msgs/srv/SetCameraInfo
        at: src/camera_calibration/camera_calibrator.py:101
      right_camera/set_camera_info:
        type: sensor_msgs/srv/SetCameraInfo
        at: src/camera_calibration/camera_calibrator.py:102
  cameracheck:
    node: cameracheck
    at: src/camera_calibration/nodes/cameracheck.py:54
    subscribers:
      monocular/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { profile: default_qos }
        at: src/camera_calibration/camera_checker.py:105
      monocular/image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/camera_calibration/camera_checker.py:105
      stereo/left/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { profile: default_qos }
        at: src/camera_calibration/camera_checker.py:120
      stereo/left/image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/camera_calibration/camera_checker.py:120
      stereo/right/camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { profile: default_qos }
        at: src/camera_calibration/camera_checker.py:120
      stereo/right/image_rect:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/camera_calibration/camera_checker.py:120
otherExecutables:
  - tarfile_calibration
