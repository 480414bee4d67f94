import {
  PORT_KINDS,
  UNKNOWN_TEXT,
  argumentsOf,
  asText,
  expandName,
  findParameter,
  flattenParameter,
  graphName,
  hasEdits,
  isUnknown,
  joinNames,
  own,
  parseFromFile,
  portsAt,
  ruleFor,
  withoutEdits,
  type Catalog,
  type Graph,
  type GraphNode,
  type GraphPort,
  type Template,
  type Value,
} from '@roscatalog/models';
import { isRetypedByRcl } from '../quote/ros2-scalars.ts';
import { hasHoles } from './holes.ts';
import { planParameters } from './plan-parameters.ts';
import type { Include, PlannedArgument, Remapping } from './plan.ts';
import type { Planning } from './planning.ts';
import type { IncludedFile } from './specialize.ts';

export interface Around {
  graph: Graph;
  /** The same graph, before any connection is made. */
  unconnected: () => Graph;
  catalog: Catalog;
  declared: PlannedArgument[];
  when: Template[];
}

export function isInside({ within }: { within: readonly string[] }, file: IncludedFile): boolean {
  return file.within.every((name, depth) => within[depth] === name);
}

export function planInclude(file: IncludedFile, around: Around, planning: Planning): Include | undefined {
  const { ros, warn, template } = planning;
  const { entry, system } = file.found;
  const { fromFile = '' } = system;
  const parsed = parseFromFile(fromFile);
  const id = file.within.join('/');
  if (entry.ros !== ros && planning.isBridged) return undefined;
  if (!parsed || entry.ros !== ros || isUnknown(file.namespace) || file.when.includes(UNKNOWN_TEXT)) {
    const reason = !parsed
      ? 'it is not a launch file in a package'
      : entry.ros !== ros
        ? `it is for ROS ${entry.ros}`
        : 'its namespace or condition is not known';
    warn(`${fromFile} is left out, because ${reason}`);
    return undefined;
  }

  const nodes = around.graph.nodes.filter((node) => isInside(node, file));
  const sources = file.sources.filter((source) => source.if !== 'false');
  const values = sources
    .flatMap((source) => Object.entries(source.values ?? {}))
    .flatMap(([name, value]) => flattenParameter(name, value));
  const canSet =
    sources.every(({ path }) => path === undefined) &&
    values.every(([, value]) => ros === 2 && isPlain(value));
  const isShared = nodes.some(({ found }) =>
    file.shared.some((name) => findParameter(found?.artifact, name, ros)),
  );
  if (system.launchFile && (!canSet || isShared)) planning.writeOut(id);
  else if (!canSet)
    warn(
      `${fromFile} is included without the parameters that the system gives it`,
      'add its package with `catalog add`, so that its nodes are known',
    );

  if ([...file.arguments.values()].some((value) => hasEdits(asText(value)))) {
    if (system.launchFile) planning.writeOut(id);
    else
      warn(
        `${fromFile} is given a parameter file without the changes that the system makes to it`,
        'add its package with `catalog add`',
      );
  }

  const isAction = (name: string): boolean =>
    nodes.some((node) =>
      node.ports.some((port) => isActionPort(port) && expandName(port.name, node) === expandName(name, node)),
    ) ||
    around.graph.channels.some(
      (channel) => channel.pattern === 'action' && channel.name === joinNames(file.namespace, name),
    );
  const rules = file.remap
    .filter(([from, to]) => from && to && !(from + to).includes(UNKNOWN_TEXT))
    .map(([from, to]) => ({
      from: template(from),
      to: template(to),
      isAction: isAction(from) || isAction(to),
    }));
  return {
    ...planParameters(
      { id: id || fromFile, found: undefined, when: around.when },
      canSet ? new Map(values) : [],
      planning,
    ),
    ...parsed,
    namespace: template(file.namespace.slice(1)),
    remappings: [...connectionsInto(file, nodes, around, planning), ...rules],
    ...argumentsFor(file, around, planning),
  };
}

/** SetParameter hands a value over as bare text on the command line. */
function isPlain(value: Value): boolean {
  if (typeof value !== 'string') return !Array.isArray(value);
  return (
    hasHoles(value) || (/^[A-Za-z/][\w./-]*$/.test(value) && !isRetypedByRcl(value) && !/^null$/i.test(value))
  );
}

function isActionPort({ kind }: GraphPort): boolean {
  return PORT_KINDS[kind].pattern === 'action';
}

/** The rules by which declared connections rename the ports of the file's nodes. */
function connectionsInto(
  file: IncludedFile,
  nodes: GraphNode[],
  around: Around,
  planning: Planning,
): Remapping[] {
  const ends = new Set(around.graph.connections.flatMap((connection) => portsAt(connection) ?? []));
  return [...ends]
    .filter(({ node }) => nodes.includes(node))
    .flatMap((port) => {
      const { node } = port;
      const before = around.unconnected().nodes.find(({ id }) => id === node.id)?.ports[
        node.ports.indexOf(port)
      ];
      const [from, to] = [expandName(port.name, node), graphName(port)];
      if (!before || graphName(before) === to || isUnknown(from + to)) return [];
      const isForOne = nodes.some(
        (other) => other !== node && other.ports.some(({ name }) => expandName(name, other) === from),
      );
      // A rule around a ROS 1 file reaches all of its nodes, and loses to their own. In ROS 2 it can name one.
      if (planning.ros === 1 ? isForOne || ruleFor(before) : isForOne && isUnknown(node.name))
        planning.writeOut(file.within.join('/'));
      return {
        from: planning.template(isForOne ? `${node.name}:${from}` : from),
        to: planning.template(to),
        isAction: isActionPort(port),
      };
    });
}

function argumentsFor(
  { found, arguments: values, within }: IncludedFile,
  { catalog, declared }: Around,
  { ros, template, holes }: Planning,
): Pick<Include, 'arguments' | 'shadowing'> {
  const isModelled = found.system.launchFile === true;
  const taken = argumentsOf(found, catalog);
  const ours = declared.map(({ name }) => name);
  const given = [...values]
    .map(([name, value]) => [name, withoutEdits(asText(value))] as const)
    // roslaunch refuses an argument that the file does not declare.
    .filter(
      ([name, text]) =>
        !text.includes(UNKNOWN_TEXT) && (ros === 2 || !isModelled || own(found.system.arguments, name)),
    )
    // A file that is started as it is works out the other defaults itself.
    .filter(
      ([name, text]) =>
        within.length > 0 || !isModelled || !hasHoles(text) || text === holes.markerOf('var', name),
    );
  const inherited = ours.filter(
    (name) => ros === 2 && !given.some(([key]) => key === name) && (!isModelled || own(taken, name)),
  );
  const ownDefaults = inherited.flatMap((name) => {
    const value = own(found.system.arguments, name)?.default;
    return value === undefined || asText(value).includes('$(') ? [] : [[name, asText(value)] as const];
  });
  return {
    arguments: [...given, ...ownDefaults].map(([name, text]) => [name, template(text)]),
    shadowing: inherited.filter((name) => !ownDefaults.some(([key]) => key === name)),
  };
}
