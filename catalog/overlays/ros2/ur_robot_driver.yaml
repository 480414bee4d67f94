description: Runs Universal Robots arms under ros2_control.
