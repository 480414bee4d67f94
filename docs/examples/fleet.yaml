# yaml-language-server: $schema=../../schemas/model.schema.json
name: fleet
description: Two robots, and tasks for them.

artifacts:
  battery:
    script: |
      import rclpy
      from std_msgs.msg import Float32

      rclpy.init()
      node = rclpy.create_node('battery')
      charge = node.create_publisher(Float32, 'charge', 1)
      node.create_timer(1.0, lambda: charge.publish(Float32(data=87.0)))
      try:
          rclpy.spin(node)
      except KeyboardInterrupt:
          pass

systems:
  porter:
    description: Slow and wide, with a tray.
    attributes:
      radius: { value: 0.45, unit: m }
      top_speed: { value: 0.8, unit: m/s }
      payload: { value: 20, unit: kg }
    nodes:
      battery: { from: fleet.battery }
    publishedData:
      charge: { topic: charge, field: data, unit: '%' }
    setup: import time
    simpleActions:
      go_to:
        arguments: [room]
        code: |
          print('driving to', room)
          time.sleep(1)
      unload: { code: print('unloading') }

  scout:
    description: Quick and small, with an arm.
    attributes:
      radius: { value: 18, unit: cm }
      top_speed: { value: 7.2, unit: km/h }
    nodes:
      battery: { from: fleet.battery }
    publishedData:
      charge: { topic: charge, field: data, unit: '%' }
    simpleActions:
      go_to: { arguments: [room], code: "print('hurrying to', room)" }
      open_door: { code: print('opening') }

tasks:
  inspect:
    requires:
      radius: { max: 0.3, unit: m }
    steps:
      - { action: go_to, arguments: [cellar] }
  deliver:
    arguments:
      room: { default: kitchen }
    parts:
      open:
        requires:
          top_speed: { min: 1.5, unit: m/s }
        steps:
          - { action: go_to, arguments: [$(var room)] }
          - { action: open_door, id: opened }
      carry:
        requires:
          payload: { min: 5000, unit: g }
        steps:
          - { action: go_to, arguments: [$(var room)], after: [opened] }
          - { action: unload }
