description: Takes lens distortion out of camera images, and debayers, crops and resizes them.
