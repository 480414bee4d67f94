description: A turtle in a window that draws as it drives, and the usual first lesson in ROS.
