description: Shows an image topic in a window, or saves it to files.
