import { expandName, isUnknown } from '../names.ts';
import { PORT_KINDS, mayShareType } from '../ports.ts';
import type { ConnectionEnd, GraphConnection, GraphNode, GraphPort } from './graph.ts';
import { graphName, ruleFor } from './remapping.ts';

/** The ways to name a port in a connection, the most specific first. `depth` counts subsystems to leave off. */
export function spellingsOf(port: GraphPort, depth: number): string[][] {
  const { node } = port;
  // A node goes by its key, or by the name that it runs with.
  const ids = [...new Set([node.name, String(node.path.at(-1))])].map((last) =>
    [...node.within.slice(depth), last].join('/'),
  );
  const names = [...new Set([port.key, port.name])];
  const isOwn = node.within.length === depth;
  const spellings = [
    isOwn ? port.interfaces : [],
    ids.flatMap((id) => [...port.interfaces, ...names].map((name) => `${id}/${name.replace(/^\//, '')}`)),
    isOwn ? [] : port.interfaces,
    names.flatMap((name) => [`${node.found?.name ?? node.executable ?? ''}::${name}`, name]),
  ];
  // A node that launch does not start shares its host's key, and has a name only where no other port does.
  return node.host ? [...spellings.map(() => []), ...spellings] : spellings;
}

/** Makes a function that finds what one end of a connection means among the nodes of a system. */
export function endFinder(
  nodes: readonly GraphNode[],
  depth: number,
): (written: string, end: 'from' | 'to') => ConnectionEnd {
  // Every spelling ends with one of the port's names, so only the ports that end alike need be spelled out.
  const endOf = (name: string): string =>
    name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf(':')) + 1);
  const byEnd = new Map<string, GraphPort[]>();
  const file = (port: GraphPort, name: string): void => {
    const end = endOf(name);
    if (!byEnd.get(end)?.push(port)) byEnd.set(end, [port]);
  };
  for (const { ports } of nodes)
    for (const port of ports) {
      file(port, port.key);
      if (port.name !== port.key) file(port, port.name);
      for (const name of port.interfaces) file(port, name);
    }
  /** And of those, only the ones that go by a name alone, or whose node is named. */
  const mayBeMeant = ({ node, key, name, interfaces }: GraphPort, written: string): boolean =>
    written.includes(`${node.name}/`) ||
    written.includes(`${String(node.path.at(-1))}/`) ||
    [key, name, ...interfaces].includes(written) ||
    written.includes('::');
  return (written, end) => {
    const matches = (byEnd.get(endOf(written)) ?? [])
      .filter((port) => mayBeMeant(port, written))
      .map((port) => ({ port, rank: spellingsOf(port, depth).findIndex((names) => names.includes(written)) }))
      .filter(({ rank }) => rank >= 0);
    const bestRank = matches.reduce((best, { rank }) => Math.min(best, rank), Infinity);
    const ports = [...new Set(matches.filter(({ rank }) => rank === bestRank).map(({ port }) => port))];
    // A publisher and a subscriber often share a name, and the end then says which is meant.
    const facing = ports.filter(({ kind }) => PORT_KINDS[kind].end === end);
    return { written, ports: facing.length > 0 ? facing : ports };
  };
}

export function portsAt({ from, to }: GraphConnection): [GraphPort, GraphPort] | undefined {
  const [[source], [sink]] = [from.ports, to.ports];
  return source && sink && from.ports.length === 1 && to.ports.length === 1 ? [source, sink] : undefined;
}

/** Why two ports cannot be connected. */
export function misfit(source: GraphPort, sink: GraphPort): 'pattern' | 'direction' | 'type' | undefined {
  const [from, to] = [PORT_KINDS[source.kind], PORT_KINDS[sink.kind]];
  if (from.pattern !== to.pattern) return 'pattern';
  if (from.end !== 'from' || to.end !== 'to') return 'direction';
  return mayShareType(source, sink) ? undefined : 'type';
}

/**
 * Makes the connections by remapping. The receiving end takes the other's name. If it is connected already
 * it keeps its name, and the sending end moves to it with all that it is connected to.
 */
export function connect(connections: readonly GraphConnection[]): void {
  const groups = new Map<string, GraphPort[]>();
  // One rule renames all of a node's ports that share a name, so they belong to one group.
  const keyOf = ({ node, name }: GraphPort): string => `${node.id} ${expandName(name, node)}`;

  for (const ports of connections.map(portsAt)) {
    if (!ports || misfit(...ports) || ports.some(({ name }) => isUnknown(name))) continue;
    const [staying, moving] =
      groups.has(keyOf(ports[1])) || !ruleHolderOf(ports[1]) ? [ports[1], ports[0]] : ports;
    const group = groups.get(keyOf(staying)) ?? [staying];
    groups.set(keyOf(staying), group);
    if (groups.get(keyOf(moving)) === group) continue;
    for (const port of groups.get(keyOf(moving)) ?? [moving]) {
      rename(port, graphName(staying));
      group.push(port);
      groups.set(keyOf(port), group);
    }
  }
}

/** The launched node whose rules can rename a port, if there is one. */
function ruleHolderOf({ node, onHelper }: GraphPort): GraphNode | undefined {
  let holder: GraphNode | undefined = onHelper && node.process ? node.process : node;
  while (holder?.host) holder = holder.argumentsFrom;
  return holder?.role === 'launched' ? holder : undefined;
}

function rename(port: GraphPort, name: string): void {
  const holder = ruleHolderOf(port);
  if (!holder || graphName(port) === name) return;
  if (port.node.host) {
    // A rule for one node of the process, which has to come before those for all of them.
    holder.remap = new Map([[`${port.node.name}:${port.name}`, name], ...holder.remap]);
    holder.remap.set(`${port.node.name}:${port.name}`, name);
    return;
  }
  const { namespace, remap } = port.node;
  const prefix = namespace === '/' ? '/' : `${namespace}/`;
  const rule = ruleFor(port)?.[0].replace(/\/_action\/send_goal$/, '') ?? port.name;
  for (const key of remap.keys()) if (key.startsWith(`${rule}/_action/`)) remap.delete(key);
  if (expandName(rule, port.node) === name) remap.delete(rule);
  else remap.set(rule, name.startsWith(prefix) ? name.slice(prefix.length) : name);
}
