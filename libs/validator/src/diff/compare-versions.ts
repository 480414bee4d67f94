import {
  nodeNameOf,
  ownersIn,
  pairOwners,
  portKinds,
  resolve,
  systemsOf,
  typesOf,
  type FoundSystem,
  type Graph,
  type OwnerSection,
  type PortOwner,
} from '@roscatalog/models';
import { parameterItems, portItems } from '../compare/items.ts';
import { matchItems, type Matching } from '../compare/match-items.ts';
import type { Comparison, NodePair, Paired, Side } from './rule.ts';

export function pairBy<Part>(
  before: readonly Part[],
  after: readonly Part[],
  keyOf: (part: Part) => string,
): Paired<Part> {
  const byKey = new Map(after.map((part) => [keyOf(part), part]));
  return paired(before, after, (part) => byKey.get(keyOf(part)));
}

function paired<Part>(
  before: readonly Part[],
  after: readonly Part[],
  matchOf: (part: Part) => Part | undefined,
): Paired<Part> {
  const pairs = before.flatMap((part): [Part, Part][] => {
    const match = matchOf(part);
    return match === undefined ? [] : [[part, match]];
  });
  const matched = new Set(pairs.map(([, part]) => part));
  return {
    pairs,
    removed: before.filter((part) => matchOf(part) === undefined),
    added: after.filter((part) => !matched.has(part)),
  };
}

export function compareSides(before: Side, after: Side): Comparison {
  const inSections = (...sections: OwnerSection[]): Paired<PortOwner> => {
    const owners = sections.map(
      (section) => [ownersIn(before.entry, section), ownersIn(after.entry, section)] as const,
    );
    const matches = new Map(owners.flatMap(([was, is]) => [...pairOwners(was, is)]));
    return paired(
      owners.flatMap(([was]) => was),
      owners.flatMap(([, is]) => is),
      (owner) => matches.get(owner),
    );
  };
  const [artifacts, plugins] = [inSections('artifacts'), inSections('plugins', 'treeNodes')];
  const nodes = artifacts.pairs.map((pair) => pairNode(...pair));
  const graphs = new Map<FoundSystem, Graph>();
  return {
    before,
    after,
    types: pairBy(typesOf(before.entry), typesOf(after.entry), ({ kind, name }) => `${kind}/${name}`),
    artifacts,
    nodes,
    plugins,
    owners: [...nodes, ...plugins.pairs.map((pair) => pairNode(...pair))],
    graphs(found, { catalog }) {
      const graph = graphs.get(found) ?? resolve(found, new Map(), catalog);
      graphs.set(found, graph);
      return graph;
    },
    systems: pairBy(systemsOf(before.entry), systemsOf(after.entry), ({ name }) => name),
  };
}

function pairNode(before: PortOwner, after: PortOwner): NodePair {
  const running = {
    name: nodeNameOf(after.name, after.artifact),
    lifecycle: [before, after].some(({ artifact }) => artifact.lifecycle),
  };
  const byKind = portKinds.map((kind) =>
    matchItems(portItems(before, kind, running), portItems(after, kind, running)),
  );
  const ports: Matching = {
    pairs: byKind.flatMap(({ pairs }) => pairs),
    removed: byKind.flatMap(({ removed }) => removed),
    added: byKind.flatMap(({ added }) => added),
  };
  const parameters = matchItems(
    parameterItems(before, () => false),
    parameterItems(after, () => false),
  );
  return { before, after, ports, parameters };
}
