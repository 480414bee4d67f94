description: The two types that ROS 2 uses for a moment and a span of time.
