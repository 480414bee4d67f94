description: Reads a gamepad or joystick and publishes its axes and buttons.
