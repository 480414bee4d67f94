current: 2.1.1
versions:
  - 2.1.1
source: hls_lfcd_lds_driver-humble-92cc42e6
