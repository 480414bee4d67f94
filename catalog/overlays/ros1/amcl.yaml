description: Finds a robot on a known map by matching laser scans with a particle filter.
