current: 4.3.0
versions:
  - 4.3.0
source: twist_mux-rolling-cc8e8ebe
