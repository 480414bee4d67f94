description: Sends images raw or compressed, as each subscriber chooses.
