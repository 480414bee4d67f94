description: Gathers point clouds into a 3D map of free and occupied space.
