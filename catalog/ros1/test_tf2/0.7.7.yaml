format: 1
name: test_tf2
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: test_tf2
license: BSD
buildType: catkin
dependencies:
  rosconsole: "*"
  roscpp: "*"
  rostest: "*"
  tf2: "*"
  tf2_bullet: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_kdl: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
systems:
  buffer_client_tester:
    fromFile: test_tf2/test/buffer_client_tester.launch
    nodes:
      test_buffer_server: { from: test_tf2.test_buffer_server, at: test/buffer_client_tester.launch:3 }
      test_static_pub:
        from: tf2_ros.static_transform_publisher
        args: [ "5", "6", "7", "0", "0", "0", "1", a, b ]
        at: test/buffer_client_tester.launch:2
    at: test/buffer_client_tester.launch
  static_publisher:
    fromFile: test_tf2/test/static_publisher.launch
    parameterSources:
      - path: $(find-pkg-share test_tf2)/test/test_tf_valid.yaml
        namespace: test_tf2/tf_valid
        at: test/static_publisher.launch:7
      - path: $(find-pkg-share test_tf2)/test/test_tf_invalid.yaml
        namespace: test_tf2/tf_invalid
        at: test/static_publisher.launch:15
    nodes:
      test_static_pub_ab:
        from: tf2_ros.static_transform_publisher
        args: [ "1", "0", "0", "0", "0", "0", "1", a, b ]
        at: test/static_publisher.launch:2
      test_static_pub_bc:
        from: tf2_ros.static_transform_publisher
        args: [ "0", "1", "0", "0", "0", "0", "1", b, c ]
        at: test/static_publisher.launch:3
      test_static_pub_param_invalid:
        from: tf2_ros.static_transform_publisher
        args: [ test_tf2/tf_invalid ]
        at: test/static_publisher.launch:17
      test_static_pub_param_null:
        from: tf2_ros.static_transform_publisher
        args: [ test_tf2/tf_null ]
        at: test/static_publisher.launch:23
      test_static_pub_param_valid:
        from: tf2_ros.static_transform_publisher
        args: [ test_tf2/tf_valid ]
        at: test/static_publisher.launch:9
    at: test/static_publisher.launch
  test_tf2_bullet: { fromFile: test_tf2/test/test_tf2_bullet.launch, at: test/test_tf2_bullet.launch }
parameterFiles:
  test/test_tf_invalid.yaml:
    child_frame_id: calibration
    some_data: [ 1, 2, 3 ]
  test/test_tf_valid.yaml:
    child_frame_id: robot_calibration
    header:
      frame_id: world
      seq: 0
      stamp: { nsecs: 601000000, secs: 1619 }
    transform:
      rotation:
        w: 0.38720459109
        x: -0.62908825919
        "y": 0.210952809338
        z: 0.640171445021
      translation: { x: 0.75, "y": 0.5, z: 1.0 }
