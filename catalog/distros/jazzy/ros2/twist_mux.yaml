current: 4.3.0
versions:
  - 4.3.0
source: twist_mux-rolling-058d17ce
