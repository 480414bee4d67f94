description: Installs all of Nav2, which takes a mobile robot to a goal around obstacles.
