description: Connects Gazebo Classic to ROS, and spawns robots in it.
