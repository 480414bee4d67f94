description: Takes navigation goals and runs the behaviour tree that plans, drives and recovers.
