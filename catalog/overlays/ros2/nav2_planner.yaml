description: Finds a path across the costmap to a goal, through a planner plugin.
