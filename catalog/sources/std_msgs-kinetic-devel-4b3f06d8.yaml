format: 1
url: https://github.com/ros/std_msgs.git
snapshots:
  - ref: kinetic-devel
    commit: f3554d4182c057f7b9c9ddb1911629126148ae7e
    options: f1e7729e6db5
    entries: [ ros1/std_msgs/0.5.13.yaml ]
