import type { ELK, ElkExtendedEdge, ElkNode, ElkPoint } from 'elkjs/lib/elk-api.js';
import type { Box, Sketch } from './sketch.ts';

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing {
  width: number;
  height: number;
  boxes: (Box & Area)[];
  groups: Area[];
  arrows: (Sketch['arrows'][number] & { path: string; forks: ElkPoint[] })[];
}

/** In pixels. styles.ts and the site's graph.css set the fonts that these are for, whose letters are all 0.6 em wide. */
export const SIZES = {
  nodeLetter: 7.9,
  noteLetter: 6.7,
  channelLetter: 7.3,
  line: 18,
  nodeHeight: 46,
  smallLine: 15,
  padding: 11,
};

/** Beyond this, a layout takes seconds and no one can read it. */
const MOST_ARROWS = 1000;
const MOST_BOXES = 400;
const LONGEST_LABEL = 44;
const LAYOUTS_KEPT = 500;

export function shortened(text: string): string {
  return text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text;
}

function sizeOf({ kind, labels, heading = '' }: Box): { width: number; height: number } {
  const widths = labels.map(({ text, note }, line) =>
    kind === 'node' && line === 0
      ? Math.max(shortened(text).length * SIZES.nodeLetter, shortened(note).length * SIZES.noteLetter)
      : shortened(text.slice(heading.length)).length *
        (kind === 'node' ? SIZES.noteLetter : SIZES.channelLetter),
  );
  const height =
    kind === 'node'
      ? SIZES.nodeHeight + (labels.length - 1) * SIZES.smallLine
      : labels.length * SIZES.line + 8 + (heading ? SIZES.smallLine : 0);
  return {
    width: Math.ceil(Math.max(...widths, shortened(heading).length * SIZES.noteLetter)) + 2 * SIZES.padding,
    height,
  };
}

let engine: Promise<ELK> | undefined;
const layouts = new Map<string, ElkNode>();

/** The room that a graph has on a page. */
const FRAME = { width: 1180, height: 1100 };

const MARGIN = 16;

const SPACING = {
  'elk.spacing.componentComponent': '24',
  'elk.spacing.nodeNode': '12',
  'elk.spacing.edgeNode': '12',
  'elk.spacing.edgeEdge': '8',
  'elk.layered.spacing.nodeNodeBetweenLayers': '26',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '7',
  'elk.layered.spacing.edgeNodeBetweenLayers': '14',
};

/** Once there are groups, ELK no longer packs the boxes that have no arrow, so they get rows below the rest. */
function loneBoxes({ boxes, arrows, groups }: Sketch): number[] {
  const placed = new Set([...groups.flat(), ...arrows.flatMap(({ from, to }) => [from, to])]);
  return groups.length > 0 ? [...boxes.keys()].filter((index) => !placed.has(index)) : [];
}

function withLoneBoxes(layout: ElkNode, sketch: Sketch): ElkNode {
  const rowWidth = Math.max(layout.width ?? 0, FRAME.width);
  let { width = 0, height = 0 } = layout;
  let [x, y] = [MARGIN, height];
  const lone = loneBoxes(sketch).flatMap((index) => {
    const box = sketch.boxes[index];
    if (!box) return [];
    const size = sizeOf(box);
    if (x + size.width + MARGIN > rowWidth) [x, y] = [MARGIN, height];
    const shape = { id: `b${index}`, x, y, ...size };
    x += size.width + MARGIN;
    [width, height] = [Math.max(width, x), Math.max(height, y + size.height + MARGIN)];
    return shape;
  });
  return { ...layout, width, height, children: [...(layout.children ?? []), ...lone] };
}

function inputOf(sketch: Sketch, direction: 'RIGHT' | 'DOWN'): ElkNode {
  const { boxes, arrows, groups } = sketch;
  const shapes = boxes.map((box, index) => ({
    id: `b${index}`,
    ...sizeOf(box),
    // The arrows from a channel share a trunk.
    ...(box.kind !== 'node' && { ports: [{ id: `out${index}` }] }),
  }));
  const elsewhere = new Set([...groups.flat(), ...loneBoxes(sketch)]);
  return {
    id: 'graph',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.aspectRatio': '1.3',
      'elk.padding': `[top=${MARGIN},left=${MARGIN},bottom=${MARGIN},right=${MARGIN}]`,
      ...SPACING,
      'elk.layered.nodePlacement.strategy': arrows.length < 100 ? 'NETWORK_SIMPLEX' : 'BRANDES_KOEPF',
      ...(groups.length > 0 && {
        'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
        'elk.json.shapeCoords': 'ROOT',
        'elk.json.edgeCoords': 'ROOT',
      }),
    },
    children: [
      ...shapes.filter((_, index) => !elsewhere.has(index)),
      ...groups.map((members, index) => ({
        id: `g${index}`,
        layoutOptions: { ...SPACING, 'elk.padding': '[top=8,left=8,bottom=8,right=8]' },
        children: members.flatMap((member) => shapes[member] ?? []),
      })),
    ],
    edges: arrows.map(({ from, to, pattern }, index) => ({
      id: `a${index}`,
      sources: [boxes[from]?.kind === 'node' ? `b${from}` : `out${from}`],
      targets: [`b${to}`],
      // Where arrows go round, it is a service's request that runs against the flow, and not data or a goal.
      layoutOptions: { 'elk.layered.priority.direction': pattern === 'service' ? '0' : '10' },
    })),
  };
}

/** From left to right, unless that is too wide and from the top down fits the page better. */
async function bestLayout(sketch: Sketch): Promise<ElkNode> {
  const scaleOf = ({ width = 1, height = 1 }: ElkNode): number =>
    Math.min(FRAME.width / width, FRAME.height / height);
  const across = await cachedLayout(inputOf(sketch, 'RIGHT'));
  if (scaleOf(across) > 0.75 || sketch.arrows.length > 100) return across;
  const down = await cachedLayout(inputOf(sketch, 'DOWN'));
  return scaleOf(down) > scaleOf(across) ? down : across;
}

/** Undefined for a sketch that is empty or too large. */
export async function layOut(sketch: Sketch): Promise<Drawing | undefined> {
  const { boxes, arrows } = sketch;
  if (boxes.length === 0 || boxes.length > MOST_BOXES || arrows.length > MOST_ARROWS) return undefined;
  const {
    width = 0,
    height = 0,
    children = [],
    edges = [],
  } = withLoneBoxes(await bestLayout(sketch), sketch);
  const shapes = new Map(
    children.flatMap((child) => [child, ...(child.children ?? [])]).map((shape) => [shape.id, shape]),
  );
  const areaOf = (id: string): Area => {
    const shape = shapes.get(id);
    const [x = 0, y = 0, across = 0, down = 0] = [shape?.x, shape?.y, shape?.width, shape?.height].map(
      (size) => Math.round(size ?? 0),
    );
    return { x, y, width: across, height: down };
  };
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    boxes: boxes.map((box, index) => ({ ...box, ...areaOf(`b${index}`) })),
    groups: sketch.groups.map((_, index) => areaOf(`g${index}`)),
    arrows: arrows.map((arrow, index) => ({
      ...arrow,
      path: pathOf(edges[index]),
      forks: edges[index]?.junctionPoints ?? [],
    })),
  };
}

export function pathOf(edge: ElkExtendedEdge | undefined): string {
  const points = (edge?.sections ?? []).flatMap(({ startPoint, bendPoints = [], endPoint }) => [
    startPoint,
    ...bendPoints,
    endPoint,
  ]);
  return `M${points.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`).join(' ')}`;
}

/** The input has sizes and no names, so versions of a system, and systems of one shape, share a layout. */
export async function cachedLayout(input: ElkNode): Promise<ElkNode> {
  const key = JSON.stringify(input);
  engine ??= import('elkjs/lib/elk.bundled.js').then(({ default: Elk }) => new Elk());
  const layout = layouts.get(key) ?? (await (await engine).layout(input));
  layouts.set(key, layout);
  if (layouts.size > LAYOUTS_KEPT) layouts.delete(layouts.keys().next().value ?? '');
  return layout;
}
