description: Points, poses, transforms, velocities and forces, with and without a time and frame.
