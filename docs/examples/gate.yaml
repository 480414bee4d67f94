# yaml-language-server: $schema=../../schemas/model.schema.json
name: gate
description: A gate that opens on request, and shuts when its way has been clear for a while.

artifacts:
  gate:
    subscribers:
      command: { type: std_msgs/msg/String }
      range: { type: std_msgs/msg/Float64, pattern: event, filter: message.data >= 0 }
    publishers:
      events: { type: std_msgs/msg/String }
    parameters:
      clearance: { type: Double, default: 0.5, unit: m }

    signals:
      command: { topic: command, field: data, onNew: door.fire(command) }
      distance: { topic: range, field: data, unit: m }
      event: { topic: events, field: data }
    variables:
      openings: { type: uint32 }

    machines:
      door:
        initial: shut
        entry: event = text(door.state(), " after ", door.last_event())
        states:
          open:
            entry: |
              openings = openings + 1
              print("opened ", openings, " times")
        transitions:
          - { from: shut, event: open, to: open }
          - { from: open, event: clear, to: shut }
          - { from: shut, event: lock, to: locked, if: distance > clearance }
          - { from: locked, event: unlock, to: shut }

    when:
      - condition: always[1.5, 0](door.state() == "open" and distance > clearance)
        do: door.fire("clear")
