description: Drives a robot with keys pressed in a terminal.
