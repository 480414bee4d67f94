import {
  PORT_KINDS,
  Places,
  graphName,
  isUnknown,
  misfit,
  portsAt,
  resolve,
  type Catalog,
  type Finding,
  type FoundSystem,
  type Graph,
  type GraphPort,
} from '@roscatalog/models';
import { RULES } from '../rules/index.ts';
import type { Spot } from '../rules/rule.ts';
import { SystemChecker } from '../systems/check-system.ts';
import { showPort } from '../systems/wording.ts';
import { placed } from '../validate.ts';
import { wireChange } from './wire-changes.ts';

/** What an update does to a system. An error breaks it. */
export interface Effect extends Finding {
  /** Its two ends, if it is about a connection. */
  connection?: string | undefined;
}

/** Two ports that talk to each other, because the system connects them or because their names meet. */
interface Link extends Spot {
  source: GraphPort;
  sink: GraphPort;
}

/** Compares a system at its default arguments, as it is with one catalog and as it would be with another. */
export function effectsOnSystem(
  found: FoundSystem,
  before: Catalog,
  after: Catalog,
  places = new Places(),
): Effect[] {
  const keyOf = ({ within, path }: Spot, rule = ''): string =>
    JSON.stringify([rule, within, path.slice(0, rule ? undefined : 2)]);
  const known = new Set(new SystemChecker(before).faultsOf(found).map((fault) => keyOf(fault, fault.rule)));
  const faults = new SystemChecker(after)
    .faultsOf(found)
    .filter((fault) => !known.has(keyOf(fault, fault.rule)));

  const [was, is] = [resolve(found, new Map(), before), resolve(found, new Map(), after)];
  const links = linksOf(was);
  const declared = new Map(
    links.filter(({ path }) => path[0] === 'connections').map((link) => [keyOf(link), link]),
  );
  const ofFaults = faults.map((fault): Effect => {
    const link = declared.get(keyOf(fault));
    const severity = link || isFatal(fault.rule) ? 'error' : fault.severity;
    return { ...placed(fault, found, places), severity, connection: link && showLink(link) };
  });

  const explained = new Set(ofFaults.map(({ connection }) => connection));
  const remaining = new Map(linksOf(is).map((link) => [idOf(link), link]));
  const ofLinks = links.flatMap((link): Effect[] => {
    const [rule, message] =
      (!explained.has(showLink(link)) && breakOf(link, remaining.get(idOf(link)), before, after)) || [];
    if (rule === undefined || message === undefined) return [];
    const holder = was.subsystems.find(({ id }) => id === link.within.join('/'))?.found ?? found;
    const fault = { rule, severity: 'error', message, within: link.within, path: link.path, holder } as const;
    return [{ ...placed(fault, found, places), connection: showLink(link) }];
  });
  return [...ofLinks, ...ofFaults];
}

/** A rule only warns of a launch file, whose packages may be other than the catalog's. Here they are known. */
function isFatal(rule: string): boolean {
  return rule === 'topic-qos' || RULES.some(({ name, severity }) => name === rule && severity === 'error');
}

function linksOf({ connections, channels }: Graph): Link[] {
  const at = (end: 'from' | 'to', ports: readonly GraphPort[]): GraphPort[] =>
    ports.filter(({ kind }) => PORT_KINDS[kind].end === end);
  const byName = channels
    .filter(({ name }) => !isUnknown(name))
    .flatMap(({ ports }) =>
      at('from', ports).flatMap((source) =>
        at('to', ports).map((sink): Link => ({
          source,
          sink,
          within: sink.node.within,
          path: sink.node.path,
        })),
      ),
    );
  const written = connections.flatMap((connection): Link[] => {
    const [source, sink] = portsAt(connection) ?? [];
    return source && sink ? [{ source, sink, within: connection.within, path: connection.path }] : [];
  });
  const fitting = [...byName, ...written].filter(
    ({ source, sink }) => source.node !== sink.node && !misfit(source, sink),
  );
  return [...new Map(fitting.map((link) => [idOf(link), link])).values()];
}

function idOf({ source, sink }: Link): string {
  return JSON.stringify([source, sink].map(({ node, kind, key }) => [node.id, kind, key]));
}

function showLink({ source, sink }: Link): string {
  const isLaunched = [source, sink].some(({ node }) => node.isFromLaunchFile);
  return `${showPort(source)} → ${showPort(sink)}${isLaunched ? ` on ${graphName(source)}` : ''}`;
}

function breakOf(
  link: Link,
  successor: Link | undefined,
  before: Catalog,
  after: Catalog,
): [rule: string, message: string] | undefined {
  if (!successor)
    return ['connection-lost', `the two no longer meet on ${graphName(link.source)} with one type`];
  const { type } = link.source;
  const [change] = (['source', 'sink'] as const).flatMap((end) => {
    const [oldUser, newUser] = [link[end], successor[end]].map(({ via, node }) => (via ?? node.found)?.entry);
    return (
      (oldUser &&
        newUser &&
        wireChange(type, { entry: oldUser, catalog: before }, { entry: newUser, catalog: after })) ??
      []
    );
  });
  return change && ['connection-wire', `its type ${type} ${change.text}, so both ends have to be built anew`];
}
