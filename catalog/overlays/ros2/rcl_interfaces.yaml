description: The types behind every node's parameters and log.
