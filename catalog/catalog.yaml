format: 1
title: ROS catalog
descriptions: false
extends:
  []
