description: Publishes the scans of Hokuyo lidars, over serial or Ethernet.
systems:
  urg_node:
    ignore:
      unknown-node: The launch file starts urg_node, but the build names that program urg_node_driver.
