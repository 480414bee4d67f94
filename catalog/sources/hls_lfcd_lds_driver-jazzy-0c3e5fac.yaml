format: 1
url: https://github.com/ROBOTIS-GIT/hls_lfcd_lds_driver.git
snapshots:
  - ref: jazzy
    commit: 6a80b3f1535d1cc05b860085c3d55bff1f7e90bd
    options: f1e7729e6db5
    entries: [ ros2/hls_lfcd_lds_driver/2.1.1.yaml ]
