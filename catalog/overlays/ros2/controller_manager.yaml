description: Runs the loop of ros2_control, which reads hardware, updates controllers and writes commands.
