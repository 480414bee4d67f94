description: Turns a gamepad's sticks into velocity commands while a button is held.
