current: 4.3.0+2
versions:
  - 4.3.0
  - 4.3.0+2
source: twist_mux-rolling-cc8e8ebe
