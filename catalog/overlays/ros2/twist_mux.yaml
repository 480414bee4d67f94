description: Passes on the most important of several velocity commands, so a person can overrule the planner.
