systems:
  demo:
    ignore:
      unknown-controller: The launch file spawns a controller of the Panda, which this arm's configuration does not have.
