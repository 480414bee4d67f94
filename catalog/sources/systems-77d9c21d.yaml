format: 1
snapshots:
  - options: bc34fe246887
    entries: [ ros2/catalog_examples/1.0.0.yaml ]
