current: 3.0.4+2
versions:
  - 3.0.4
  - 3.0.4+2
source: image_pipeline-humble-30b1eec2
