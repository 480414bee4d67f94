format: 1
url: https://github.com/ROBOTIS-GIT/hls_lfcd_lds_driver.git
snapshots:
  - ref: humble
    commit: e13c899e6ef36b2984a9cf3f75ad9b477fbce3f3
    options: f1e7729e6db5
    entries: [ ros2/hls_lfcd_lds_driver/2.1.1.yaml ]
