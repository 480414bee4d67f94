format: 1
url: https://github.com/OctoMap/octomap_mapping.git
snapshots:
  - ref: ros2
    commit: 72141b93abd8616e1283440c18ccd03f131a6f61
    options: 396314eaa987
    entries: [ ros2/octomap_mapping/2.1.0.yaml, ros2/octomap_server/2.1.0.yaml ]
  - ref: ros2
    commit: 72141b93abd8616e1283440c18ccd03f131a6f61
    options: 396314eaa987
    entries: [ ros2/octomap_mapping/2.1.0.yaml, ros2/octomap_server/2.1.0+2.yaml ]
