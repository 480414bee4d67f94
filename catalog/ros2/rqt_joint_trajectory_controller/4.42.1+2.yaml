format: 2
name: rqt_joint_trajectory_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: rqt_joint_trajectory_controller
license: Apache License 2.0
buildType: ament_python
dependencies:
  control_msgs: "*"
  controller_manager_msgs: "*"
  python3-rospkg: "*"
  python_qt_binding: "*"
  qt_gui: "*"
  rclpy: "*"
  rqt_gui: "*"
  rqt_gui_py: "*"
  trajectory_msgs: "*"
plugins:
  JointTrajectoryController:
    class: rqt_joint_trajectory_controller.joint_trajectory_controller.JointTrajectoryController
    base: rqt_gui_py::Plugin
    partial: true
    unread: [ "it is one of rqt's Python plugins, which are not read" ]
    at: plugin.xml:2
otherExecutables:
  - rqt_joint_trajectory_controller
