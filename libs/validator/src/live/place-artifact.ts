import {
  FORMAT,
  NO_VERSION,
  catalogOf,
  isBuiltInParameter,
  isSameValue,
  literally,
  mapTexts,
  resolve,
  ruleFor,
  stack,
  type Catalog,
  type Entry,
  type FoundArtifact,
  type Graph,
  type RosVersion,
  type SystemNode,
  type Value,
} from '@roscatalog/models';
import { defaultsOf } from './compare-parameters.ts';
import type { Identity } from './identify.ts';
import { guessRemaps, matchPorts } from './match-ports.ts';

/** The values that a system has to give, for the node to run as it does. */
export function valuesToGive(
  { live }: Identity,
  defaults: ReadonlyMap<string, Value>,
): Record<string, Value> {
  return Object.fromEntries(
    [...(live.parameters ?? [])].flatMap(([name, { value }]) => {
      const usual = name === 'use_sim_time' ? false : isBuiltInParameter(name) ? value : defaults.get(name);
      return value === undefined || (usual !== undefined && isSameValue(usual, value))
        ? []
        : [[name, mapTexts(value, literally)]];
    }),
  );
}

/** The node of a system that would run this artifact as it is seen to run, and a graph of that node alone. */
export function placeArtifact(
  identity: Identity,
  found: FoundArtifact,
  ros: RosVersion,
): { written: SystemNode; graph: Graph } {
  const { live, evidence } = identity;
  const entry: Entry = { format: FORMAT, name: '_', version: NO_VERSION, ros };
  const catalog = stack(catalogOf([found.entry]), withoutPackage(identity.catalog, found.entry.name));
  const place = (
    remap: Iterable<[string, string]>,
    defaults: ReadonlyMap<string, Value>,
  ): { written: SystemNode; graph: Graph } => {
    const written: SystemNode = {
      from: `${found.entry.name}.${found.name}`,
      namespace: live.namespace === '/' ? undefined : live.namespace,
      remap: Object.fromEntries(remap),
      parameters: valuesToGive(identity, defaults),
    };
    const system = { nodes: { [live.name]: written } };
    const graph = resolve({ entry, name: '_', system }, new Map(), catalog);
    return { written, graph: { ...graph, nodes: graph.nodes.slice(0, 1) } };
  };
  // Its values choose its plugins, which have defaults of their own.
  const [node] = place(identity.remap, new Map()).graph.nodes;
  const ports = node?.ports ?? [];
  // A command line has all of a node's remappings, and a name alone is too little to guess from.
  const guessed =
    identity.program || evidence === 'name' ? [] : [...guessRemaps(matchPorts(ports, live.ports))];
  const isUsed = (from: string): boolean =>
    ports.some((port) => port.name.includes('*') || ruleFor(port)?.[0] === from) ||
    found.artifact.partial === true;
  const remap = [
    ...[...identity.remap].filter(([from]) => isUsed(from)),
    ...guessed.map(([port, { name }]): [string, string] => [port.name, name]),
  ];
  return place(remap, defaultsOf(node?.model, ros));
}

function withoutPackage(catalog: Catalog, left: string): Catalog {
  return {
    ...catalog,
    names: (ros) => catalog.names(ros),
    versions: (name, ros) => (name === left ? [] : catalog.versions(name, ros)),
  };
}
