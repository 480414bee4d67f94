description: Shapes, text and draggable handles for RViz to draw.
