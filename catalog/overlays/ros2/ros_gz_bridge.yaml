description: Carries topics between Gazebo and ROS 2, in either direction.
