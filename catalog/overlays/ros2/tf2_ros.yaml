description: Lets nodes share coordinate frames and ask where one lies in another at a given time.
