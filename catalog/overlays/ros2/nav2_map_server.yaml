description: Loads occupancy maps from files for other nodes, and saves new ones.
