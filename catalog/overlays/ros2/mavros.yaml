description: Connects ROS to a drone's autopilot, such as PX4 or ArduPilot, over MAVLink.
