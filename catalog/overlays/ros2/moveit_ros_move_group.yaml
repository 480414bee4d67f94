description: The MoveIt node that plans an arm's motions around obstacles and carries them out.
