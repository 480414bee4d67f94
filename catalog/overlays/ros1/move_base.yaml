description: Drives a ROS 1 robot to a goal, with a global planner, a local planner and their costmaps.
