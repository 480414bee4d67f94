import { linesOfCode, own, showTrigger, statesOf, type Machine } from '@roscatalog/models';
import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { svg as quote } from '../quote/svg.ts';
import { SIZES, cachedLayout, pathOf } from './lay-out.ts';

/** Beyond these, a layout takes seconds and no one can read it. */
const MOST_STATES = 100;
const MOST_TRANSITIONS = 200;
const MOST_LINES = 3;
const LONGEST_LINE = 36;
/** In pixels. */
const [WIDEST, LINE, NAME_HEIGHT, DOT] = [880, 15, 32, 14];

interface State {
  name: string;
  actions: string[];
}

function clipped(text: string): string {
  return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text;
}

function actionsOf(actions: Pick<Machine, 'entry' | 'exit'> = {}): string[] {
  return (['entry', 'exit'] as const).flatMap((occasion) => {
    const lines = linesOfCode(actions[occasion]).map((line) => `${occasion} / ${line.trim()}`);
    return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), `${occasion} / …`] : lines;
  });
}

function widthOf(lines: string[], letter = SIZES.noteLetter): number {
  return Math.ceil(Math.max(0, ...lines.map((line) => clipped(line).length * letter)));
}

function inputOf(machine: Machine, states: State[], direction: 'RIGHT' | 'DOWN'): ElkNode {
  const idOf = (name: string): string => `s${states.findIndex((state) => state.name === name)}`;
  return {
    id: 'machine',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.padding': '[top=20,left=20,bottom=20,right=20]',
      'elk.spacing.nodeNode': '28',
      'elk.spacing.edgeEdge': '14',
      'elk.spacing.edgeLabel': '3',
      'elk.spacing.nodeSelfLoop': '18',
      'elk.layered.spacing.nodeNodeBetweenLayers': '22',
      'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    },
    children: [
      ...states.map(({ name, actions }, index) => ({
        id: `s${index}`,
        width: Math.max(widthOf([name], SIZES.nodeLetter), widthOf(actions), 40) + 2 * SIZES.padding,
        height: NAME_HEIGHT + (actions.length > 0 ? actions.length * LINE + 6 : 0),
      })),
      { id: 'start', width: DOT, height: DOT },
    ],
    edges: [
      ...(machine.transitions ?? []).map((each, index) => ({
        id: `t${index}`,
        sources: [idOf(each.from)],
        targets: [idOf(each.to)],
        // ELK leaves out a label that has no text.
        labels: [{ text: '-', width: widthOf([showTrigger(each)]), height: LINE }],
      })),
      { id: 'initial', sources: ['start'], targets: [idOf(machine.initial)] },
    ],
  };
}

function textAt(x: number, y: number, text: string, className: string): string {
  const title = clipped(text) === text ? '' : `<title>${quote(text)}</title>`;
  return `<text class="${className}" x="${Math.round(x)}" y="${Math.round(y)}">${title}${quote(clipped(text))}</text>`;
}

function stateShape({ x = 0, y = 0, width = 0, height = 0 }: ElkNode, state: State | undefined): string {
  if (!state) return `<circle cx="${x + DOT / 2}" cy="${y + DOT / 2}" r="${DOT / 2}"/>`;
  const texts = [
    textAt(width / 2, 21, state.name, 'name'),
    ...state.actions.map((line, index) => textAt(SIZES.padding, NAME_HEIGHT + 8 + index * LINE, line, 'act')),
  ];
  return `<g class="state" transform="translate(${Math.round(x)} ${Math.round(y)})"><rect width="${width}" height="${height}" rx="12"/>${texts.join('')}</g>`;
}

/** What goes inside an `<svg>`, without styles. `id` tells it from others on its page. Undefined if it is too large. */
export async function drawMachine(
  machine: Machine,
  id: string,
): Promise<{ width: number; height: number; shapes: string } | undefined> {
  const { transitions = [] } = machine;
  const states = statesOf(machine).map((name) => ({ name, actions: actionsOf(own(machine.states, name)) }));
  if (states.length > MOST_STATES || transitions.length > MOST_TRANSITIONS) return undefined;
  const across = await cachedLayout(inputOf(machine, states, 'RIGHT'));
  const layout = (across.width ?? 0) > WIDEST ? await cachedLayout(inputOf(machine, states, 'DOWN')) : across;
  const { width = 0, height = 0, children = [], edges = [] } = layout;
  const head = quote(`${id}-head`);
  const shapes = [
    `<marker id="${head}" markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="8" refX="8" refY="4" orient="auto"><path d="M0 0 8 4 0 8z"/></marker>`,
    ...edges.map((edge) => `<path d="${pathOf(edge)}" marker-end="url(#${head})"/>`),
    ...transitions.map((each, index) => {
      const { x = 0, y = 0 } = edges[index]?.labels?.[0] ?? {};
      return textAt(x, y + 11, showTrigger(each), 'trigger');
    }),
    ...children.map((child, index) => stateShape(child, states[index])),
  ];
  return { width: Math.ceil(width), height: Math.ceil(height), shapes: shapes.join('') };
}
