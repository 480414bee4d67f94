current: 3.0.4
versions:
  - 3.0.4
source: image_pipeline-humble-30b1eec2
