description: The actions, services and messages by which Nav2 is commanded.
