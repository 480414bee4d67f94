description: Talker, listener and other small C++ nodes that each show one feature of ROS 2.
