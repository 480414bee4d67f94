description: Publishes the images of a webcam or other Video4Linux device.
