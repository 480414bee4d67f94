description: Loads an occupancy map from a file for other nodes, and saves new ones.
