current: 4.3.0+2
versions:
  - 4.3.0
  - 4.3.0+2
source: twist_mux-rolling-058d17ce
