description: What a detector or classifier found in an image or point cloud.
