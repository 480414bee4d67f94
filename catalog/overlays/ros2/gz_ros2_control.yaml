description: Runs ros2_control's controllers on a robot in Gazebo.
