description: Follows a planned path by sending velocity commands, through a controller plugin.
