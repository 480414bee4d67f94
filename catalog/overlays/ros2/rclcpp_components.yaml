description: The containers that run several components in one process.
