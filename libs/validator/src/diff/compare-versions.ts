import {
  artifactsOf,
  nodeNameOf,
  pairArtifacts,
  portKinds,
  systemsOf,
  typesOf,
  type FoundArtifact,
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
  const [oldNodes, newNodes] = [artifactsOf(before.entry), artifactsOf(after.entry)];
  const matches = pairArtifacts(oldNodes, newNodes);
  const artifacts = paired(oldNodes, newNodes, (node) => matches.get(node));
  return {
    before,
    after,
    types: pairBy(typesOf(before.entry), typesOf(after.entry), ({ kind, name }) => `${kind}/${name}`),
    artifacts,
    nodes: artifacts.pairs.map(([first, second]) => pairNode(first, second)),
    systems: pairBy(systemsOf(before.entry), systemsOf(after.entry), ({ name }) => name),
  };
}

function pairNode(before: FoundArtifact, after: FoundArtifact): NodePair {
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
