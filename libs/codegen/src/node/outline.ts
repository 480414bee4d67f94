import { PORT_KINDS, showTypeName } from '@roscatalog/models';
import type { Dialect, Part } from './dialect.ts';
import type { Extension } from './extension.ts';
import { linesOf, paragraphs, type Lines } from './lines.ts';
import type { Phase, PlannedActivity, PlannedNode, PlannedPort } from './plan/plan.ts';

/** A method that a subclass may override. */
export interface Hook {
  name: string;
  /** The port whose message, request or goal it is given. */
  port: PlannedPort | undefined;
  remarks: Lines;
  body: Lines;
  /** Whether the model leaves it to the subclass. */
  isOpen: boolean;
}

/** The contents of a base class, in the order of both languages. */
export interface Outline extends Required<Omit<Part, 'activate' | 'deactivate'>> {
  phases: Record<Phase, Lines>;
  hooks: Hook[];
}

export interface Syntax {
  /** The statement that calls a method with what a port gives. */
  invoke: (method: string, port?: PlannedPort) => string;
  define: (method: string, body: Lines) => Lines;
  quote: (text: string) => string;
}

export function outline(node: PlannedNode, dialect: Dialect, extension: Extension, syntax: Syntax): Outline {
  const ticks = extension.timers.map((timer) => ({
    ...timer,
    method: node.claim('tick_behaviour', 'timer'),
  }));
  const parts: Part[] = [
    dialect.frame(node),
    ...dialect.parameters(node),
    ...node.ports.flatMap((port) => [
      { imports: [dialect.type(port.type).import] },
      dialect.port(port, node, port.kind === 'subscribers' ? extension.onMessage(port.key) : []),
    ]),
    ...[...node.activities, ...ticks].flatMap(({ method, seconds }) =>
      seconds === undefined ? [] : dialect.timer(node.claim(`${method}_timer`, 'field'), seconds, method),
    ),
    {
      construct: extension.construct,
      internals: ticks.map(({ method, lines }) => syntax.define(method, lines)),
    },
  ];
  const all = (key: 'imports' | 'activate' | 'deactivate' | 'fields'): Lines =>
    parts.flatMap((part) => part[key] ?? []);
  const run = (phase: Phase): Lines =>
    node.activities.filter((each) => each.phase === phase).map(({ method }) => syntax.invoke(method));
  return {
    imports: [...all('imports'), ...extension.imports],
    construct: paragraphs(parts.map(({ construct = [] }) => construct)),
    methods: parts.flatMap(({ methods = [] }) => methods),
    internals: parts.flatMap(({ internals = [] }) => internals),
    fields: all('fields'),
    phases: {
      start: [...extension.onPhase('start'), ...run('start')],
      activate: [...extension.onPhase('activate'), ...run('activate'), ...all('activate')],
      deactivate: [...all('deactivate'), ...run('deactivate'), ...extension.onPhase('deactivate')],
      stop: [...run('stop'), ...extension.onPhase('stop')],
    },
    hooks: [
      ...node.activities.map((activity) => hookOfActivity(activity, extension)),
      ...node.ports.filter(({ callback }) => callback).map((port) => hookOfPort(port, node, dialect, syntax)),
    ],
  };
}

const NOUNS = { topic: 'message', service: 'request', action: 'goal' };

function occasionOf({ kind, key }: PlannedPort): string {
  return `for each ${NOUNS[PORT_KINDS[kind].pattern]} on ${key}`;
}

function hookOfActivity(activity: PlannedActivity, extension: Extension): Hook {
  const { key, method, phase, seconds, port, code, description } = activity;
  const body = code ?? extension.bodyOf(key);
  const occasions = [
    phase && `on ${phase}`,
    seconds && `every ${seconds} s`,
    port && occasionOf(port),
  ].filter(Boolean);
  return {
    name: method,
    port,
    remarks: [...linesOf(description), ...(occasions.length > 0 ? [`Runs ${occasions.join(' and ')}.`] : [])],
    body: body ?? [],
    isOpen: body === undefined,
  };
}

function hookOfPort(port: PlannedPort, node: PlannedNode, dialect: Dialect, syntax: Syntax): Hook {
  const activities = node.activities.filter((activity) => activity.port === port);
  const remarks = [...linesOf(port.description), `Runs ${occasionOf(port)} (${showTypeName(port.type)}).`];
  if (port.kind !== 'actionservers') {
    const body = activities.map(({ method }) => syntax.invoke(method, port));
    return { name: port.callback, port, remarks, body, isOpen: body.length === 0 };
  }
  return {
    name: port.callback,
    port,
    remarks: [...remarks, 'The base class aborts it.'],
    body: [
      dialect.log(syntax.quote(`${port.callback} is not implemented`), 'warn'),
      ...dialect.goal(port).abort,
    ],
    isOpen: true,
  };
}

/** The names of what a port's callback is given. */
export function argumentsOf(port: PlannedPort | undefined, dialect: Dialect): string[] {
  if (port?.kind === 'actionservers') return [dialect.goal(port).name];
  return port ? (port.kind === 'subscribers' ? ['message'] : ['request', 'response']) : [];
}

export const REWRITTEN = 'It is written anew each time, so put your own code in the subclass.';
export const YOURS = 'This file is yours: roscatalog wrote it once, and never changes it.';
