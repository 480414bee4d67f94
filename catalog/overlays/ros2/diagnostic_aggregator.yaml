description: Sorts the health reports of a whole robot into one tree.
