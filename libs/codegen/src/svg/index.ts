export { drawMachine } from './draw-machine.ts';
export { drawSystemSvg } from './draw-system-svg.ts';
export { layOut } from './lay-out.ts';
export { shapesOf } from './shapes.ts';
export { hiddenIn, nodesAt } from './shown-channels.ts';
export { patternsIn, sketchOf, type Sketch } from './sketch.ts';
