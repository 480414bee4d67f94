current: 5.0.1
versions:
  - 5.0.1
source: image_pipeline-rolling-04d0cf89
