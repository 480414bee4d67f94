import {
  KEY,
  Places,
  gapsOf,
  isConfigured,
  isSameProcess,
  isUnknown,
  joinNames,
  nearest,
  resolve,
  type Arguments,
  type Catalog,
  type Entry,
  type Finding,
  type FoundSystem,
  type Graph,
  type GraphNode,
  type LiveGraph,
  type LiveNode,
  type Location,
} from '@roscatalog/models';
import { isWhollyKnown, knowledgeOf } from '../systems/knowledge.ts';
import { holdersIn } from '../systems/holders.ts';
import { placed } from '../validate.ts';
import { compareParameters, mayBeValue, showDifference } from './compare-parameters.ts';
import { comparePorts } from './compare-ports.ts';
import { mayRunAs, pairNodes } from './pair-nodes.ts';
import { departureAt, type Departure } from './rules.ts';

export interface LiveContext {
  catalog: Catalog;
  values: Arguments;
  placesOf: (entry: Entry) => Places | undefined;
}

/** Where a running graph departs from a system, at the system's lines. Only what is sure is an error. */
export function compareLive(found: FoundSystem, live: LiveGraph, context: LiveContext): Finding[] {
  const { catalog, values, placesOf } = context;
  const graph = resolve(found, values, catalog);
  const { holderOf, isSilenced } = holdersIn(found, graph);
  const inModel = ({ node, path }: NonNullable<Departure['basis']>): Location | undefined =>
    node.found
      ? placesOf(node.found.entry)?.find(['artifacts', node.found.name, ...path])
      : node.plugins.map(
          ({ found: plugin }) => plugin && placesOf(plugin.entry)?.find(['plugins', plugin.name, ...path]),
        )[0];
  const own = placesOf(found.entry) ?? new Places();
  return departuresOf(graph, live).flatMap(({ basis, ...departure }) => {
    if (isSilenced(departure.rule, departure)) return [];
    const finding = placed({ ...departure, holder: holderOf(departure) }, found, own);
    return [{ ...finding, source: (basis && inModel(basis)) ?? finding.source }];
  });
}

export function departuresOf(graph: Graph, live: LiveGraph): Departure[] {
  const nodes = graph.nodes.filter(({ ros }) => ros === live.ros);
  const known = knowledgeOf(graph);
  const hasGaps =
    graph.includes.length > 0 || graph.subsystems.some(({ found, skipped }) => !found || skipped);
  const pairs = pairNodes(nodes, live.nodes);
  const taken = new Set([...pairs.values()].map((pair) => pair.live));
  // A node's hidden helper has whatever name its code makes up, and ports that count as the node's.
  const withHelpers = [...pairs].filter(([node]) => node.ports.some(({ onHelper }) => onHelper));
  const isHelper = (each: LiveNode): boolean =>
    withHelpers.some(
      ([node, pair]) =>
        isSameProcess(pair.live, each) &&
        each.ports.every(({ kind }) => node.ports.some((port) => port.onHelper && port.kind === kind)),
    );
  const others = live.nodes.filter((each) => !taken.has(each));
  const strangers = others.filter((each) => !isHelper(each));
  const borrowed = [...live.borrowed, ...others.filter(isHelper).flatMap(({ ports }) => ports)];
  const departures: Departure[] = [];

  const tenants = new Map<LiveNode, GraphNode[]>();
  for (const node of nodes) {
    const pair = pairs.get(node);
    if (node.exits) continue;
    if (!pair && !node.isUncertain) departures.push(missingNode(node, strangers, graph));
    if (!pair?.isSure) continue;
    const isVague = node.hasUnknownValues || (live.ros === 1 && hasGaps);
    departures.push(...compareLifecycle(node, pair.live), ...compareParameters(node, pair.live, isVague));
    const isLoaded = live.ros === 1 && containerOf(node, graph) !== undefined;
    const host = isLoaded
      ? [...strangers, ...taken].find((each) => isContainer(each, node, graph))
      : pair.live;
    // The ports of a node whose name is not written in full are not, either.
    const isExact = joinNames(node.namespace, node.name) === pair.live.fullName;
    if (host) tenants.set(host, [...(tenants.get(host) ?? []), isExact ? node : renamed(node, pair.live)]);
  }
  for (const [host, inside] of tenants) {
    departures.push(...comparePorts(inside, host, { ...live, borrowed }, known));
  }

  // A ROS 2 program may make any number of nodes, so one that is not wholly known may have made a stranger.
  const makers = live.ros === 2 ? [...pairs].filter(([node]) => !node.exits && !isWhollyKnown(node)) : [];
  const hasPrograms = gapsOf(graph).some(({ kind }) => kind === 'program' || kind === 'controller manager');
  for (const stranger of strangers) {
    const isSure =
      !hasGaps &&
      !hasPrograms &&
      !makers.some(([, pair]) => stranger.process === undefined || isSameProcess(pair.live, stranger));
    if (!nodes.some((node) => isContainer(stranger, node, graph)))
      departures.push({
        rule: 'live-extra-node',
        severity: isSure ? 'error' : 'warning',
        message: `${stranger.fullName} runs, but is not in the system`,
        hint: isSure ? 'add it to the system, or stop it' : 'it may come from a part that has no whole model',
        within: [],
        path: ['nodes', KEY],
      });
  }

  for (const [name, value] of live.ros === 1 && !hasGaps ? graph.globalParameters : []) {
    const seen = live.globalParameters.get(name);
    const isOwned = live.nodes.some(({ fullName }) => name.startsWith(`${fullName}/`));
    if (isUnknown(name) || mayBeValue(value, seen ?? {}) || (isOwned && seen === undefined)) continue;
    const message = `the parameter ${name} is ${showDifference(value, seen)}`;
    departures.push({
      rule: 'live-parameter',
      severity: 'error',
      message,
      within: [],
      path: ['parameterSources', KEY],
    });
  }
  return departures;
}

function renamed(node: GraphNode, { name, namespace }: LiveNode): GraphNode {
  const copy: GraphNode = { ...node, name, namespace };
  copy.ports = node.ports.map((port) => ({ ...port, node: copy }));
  return copy;
}

function missingNode(node: GraphNode, strangers: readonly LiveNode[], { controllers }: Graph): Departure {
  const name = joinNames(node.namespace, node.name);
  const near =
    strangers.find((each) => each.name === node.name)?.fullName ??
    nearest(
      name,
      strangers.map(({ fullName }) => fullName),
    );
  const otherwise =
    node.role === 'controller'
      ? 'it is not loaded: see `ros2 control list_controllers`, and what its spawner printed'
      : 'if it ends by design, silence this with "ignore"';
  return departureAt(
    controllers.find((each) => each.node === node) ?? node,
    'live-missing-node',
    `${name} is in the system, but does not run`,
    {
      hint: near ? `${near} runs: is that it?` : otherwise,
    },
  );
}

function compareLifecycle(node: GraphNode, live: LiveNode): Departure[] {
  const modelled = node.found?.artifact.lifecycle;
  if (live.state !== undefined && !isConfigured(live)) {
    const message = `${live.fullName} is ${live.state}, so what it lacks is not reported`;
    return [
      departureAt(node, 'live-lifecycle', message, { severity: 'warning', hint: 'configure it first' }),
    ];
  }
  if (node.ros === 1 || modelled === undefined || modelled === live.lifecycle) return [];
  const [has, lacks] = modelled ? ['model', 'graph'] : ['graph', 'model'];
  return [
    departureAt(
      node,
      'live-lifecycle',
      `${live.fullName} has a lifecycle in the ${has}, but not in the ${lacks}`,
    ),
  ];
}

/** The name of what loads the node. Where the system gives none, a generated launch file makes one up. */
function containerOf(node: GraphNode, { processes }: Graph): string | undefined {
  if (node.host) return undefined;
  if (node.container !== undefined || node.plugin === undefined) return node.container;
  const process = processes.find(({ nodes }) => nodes.some(({ id }) => id === node.id));
  const id = process?.id ?? (node.executable === null ? `${node.id}_container` : undefined);
  return id && `/*${id.replace(/\W/g, '_')}${process ? '*' : ''}`;
}

function isContainer(live: LiveNode, node: GraphNode, graph: Graph): boolean {
  const container = containerOf(node, graph);
  return container !== undefined && mayRunAs('/', container, live);
}
