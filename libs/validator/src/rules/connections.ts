import {
  PORT_KINDS,
  didYouMean,
  isBuiltInPort,
  isUnknown,
  misfit,
  portKinds,
  parametersIn,
  portsAt,
  portsOf,
  showList,
  spellingsOf,
  suggest,
  typesOfPort,
  type Graph,
  type GraphPort,
  type Path,
  type Port,
} from '@roscatalog/models';
import { showPort } from '../systems/wording.ts';
import { ownParts, type EntryContext, type Rule } from './rule.ts';

function misfits(
  graph: Graph,
  kind: ReturnType<typeof misfit>,
): { source: GraphPort; sink: GraphPort; path: Path }[] {
  return ownParts(graph.connections).flatMap((connection) => {
    const ports = portsAt(connection);
    return ports && misfit(...ports) === kind
      ? [{ source: ports[0], sink: ports[1], path: connection.path }]
      : [];
  });
}

/** The condition of a port that the node's model has, and that this system's parameters turn off. */
function conditionOf(written: string, { nodes }: Graph): string | undefined {
  return nodes
    .filter(({ id }) => written.startsWith(`${id}/`))
    .flatMap(({ id, found }) =>
      portsOf(found?.artifact ?? {}).filter(({ name }) => written === `${id}/${name.replace(/^\//, '')}`),
    )[0]?.if;
}

export const connectionEnd: Rule = {
  name: 'connection-end',
  severity: 'error',
  purpose: 'Each end of a connection names exactly one port.',
  checkSystem({ graph }, report) {
    let spellings: Set<string> | undefined;
    // The port may well exist in a part whose model is missing, and that is reported on its own.
    const mayBeHidden = (written: string): boolean =>
      graph.subsystems.some(({ found }) => !found) ||
      graph.nodes.some(
        ({ id, found, ports }) =>
          written.startsWith(`${id}/`) &&
          (!found ||
            ports.some(({ name }) => isUnknown(name)) ||
            portKinds.some((kind) => isBuiltInPort({ kind, name: written }, found.artifact.lifecycle))),
      );

    for (const connection of ownParts(graph.connections)) {
      for (const end of ['from', 'to'] as const) {
        const { written, ports } = connection[end];
        const path = [...connection.path, end];
        if (ports.length > 1)
          report(
            path,
            `${written} fits ${ports.length} ports`,
            `write one of ${showList([...new Set(ports.map(showPort))])}, or give the port an interface name of its own`,
          );
        if (ports.length > 0) continue;
        const unnamed = graph.nodes.find(
          ({ id, ports: own }) => written.startsWith(`${id}/`) && own.some(({ name }) => isUnknown(name)),
        );
        if (unnamed)
          report(
            path,
            `the model of ${unnamed.id} does not name a port ${written.slice(unnamed.id.length + 1)}, so this connection is not made`,
            "if the node has that port, list it under the node's interfaces, or name it in an overlay",
            'warning',
          );
        if (mayBeHidden(written)) continue;
        const switchedOff = conditionOf(written, graph);
        if (switchedOff !== undefined) {
          report(
            path,
            `with these parameters there is no port ${written}`,
            `it depends on ${showList(parametersIn(switchedOff))}`,
          );
          continue;
        }
        const allPorts = graph.nodes.flatMap((node) => node.ports);
        const fitting = allPorts
          .filter(({ kind }) => PORT_KINDS[kind].end === end)
          .map((port) => port.interfaces[0] ?? showPort(port));
        const near = didYouMean(
          written,
          (spellings ??= new Set(allPorts.flatMap((port) => spellingsOf(port, 0).flat()))),
        );
        report(path, `the system has no interface or port ${written}`, near ?? suggest(written, fitting));
      }
    }
  },
};

export const portPattern: Rule = {
  name: 'port-pattern',
  severity: 'error',
  purpose: 'A connection joins a topic to a topic, a service to a service, or an action to an action.',
  checkSystem({ graph }, report) {
    for (const { source, sink, path } of misfits(graph, 'pattern')) {
      const [from, to] = [PORT_KINDS[source.kind], PORT_KINDS[sink.kind]];
      report(
        path,
        `the ${from.noun} ${showPort(source)} cannot be connected to the ${to.noun} ${showPort(sink)}`,
        `${from.pattern}s connect only to ${from.pattern}s`,
      );
    }
  },
};

export const portDirection: Rule = {
  name: 'port-direction',
  severity: 'error',
  purpose: 'A connection runs from a publisher or server to a subscriber or client.',
  checkSystem({ graph }, report) {
    for (const { source, sink, path } of misfits(graph, 'direction')) {
      const [from, to] = [PORT_KINDS[source.kind].noun, PORT_KINDS[sink.kind].noun];
      const hint = 'a connection runs from a publisher or server to a subscriber or client';
      if (source.kind === sink.kind)
        report(path, `${showPort(source)} and ${showPort(sink)} are both ${from}s`, hint);
      else
        report(
          path,
          `the connection runs backwards, from the ${from} ${showPort(source)} to the ${to} ${showPort(sink)}`,
          `swap its ends: ${hint}`,
        );
    }
  },
};

export const portType: Rule = {
  name: 'port-type',
  severity: 'error',
  purpose: 'Both ends of a connection have the same type.',
  checkSystem(context, report) {
    for (const { source, sink, path } of misfits(context.graph, 'type')) {
      const describe = (port: GraphPort): string =>
        `${showPort(port)} ${PORT_KINDS[port.kind].verb} ${typesOfPort(port).join(' or ')}`;
      const converter =
        source.kind === 'publishers' ? findConverter(source.type, sink.type, context) : undefined;
      const hint = converter
        ? `${converter} subscribes to the first and publishes the second`
        : 'connect ports of one type, or put a node between them that converts';
      report(path, `${describe(source)}, but ${describe(sink)}`, hint);
    }
  },
};

function findConverter(from: string, to: string, { entry, catalog }: EntryContext): string | undefined {
  const has = (ports: Record<string, Port> | undefined, type: string): boolean =>
    ports !== undefined && Object.values(ports).some((port) => port.type === type);
  for (const pkg of catalog.names(entry.ros))
    for (const [name, artifact] of Object.entries(catalog.versions(pkg, entry.ros)[0]?.artifacts ?? {}))
      if (has(artifact.subscribers, from) && has(artifact.publishers, to)) return `${pkg}.${name}`;
  return undefined;
}
