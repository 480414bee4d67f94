current: 5.0.1+2
versions:
  - 5.0.1
  - 5.0.1+2
source: image_pipeline-rolling-04d0cf89
