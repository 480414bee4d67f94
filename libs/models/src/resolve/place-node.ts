import { findArtifacts, splitFrom, type Catalog, type FoundArtifact, type FoundSystem } from '../catalog.ts';
import { expandName, joinNames } from '../names.ts';
import { asDeclared } from '../parameter-type.ts';
import { declaredType, flattenParameter } from '../parameters.ts';
import { executableOf, portKinds, portsOf } from '../ports.ts';
import type { Artifact, SystemNode } from '../schemas/types.ts';
import type { Value } from '../value.ts';
import { substitute, substituteValue, type Arguments } from './arguments.ts';
import type { GraphNode, GraphPort } from './graph.ts';

/** One system at its place in the tree of subsystems. */
export interface Scope extends FoundSystem {
  within: readonly string[];
  namespace: string;
  arguments: Arguments;
  /** The values of this system's own `parameters`, and of those of the systems around it. */
  shared: ReadonlyMap<string, Value>;
}

export function placeNode(name: string, written: SystemNode, scope: Scope, catalog: Catalog): GraphNode {
  const matches = findArtifacts(written.from, scope.entry, catalog);
  const found = matches.length === 1 ? matches[0] : undefined;
  const from = splitFrom(written.from);
  const node: GraphNode = {
    id: [...scope.within, name].join('/'),
    within: scope.within,
    path: ['nodes', name],
    written,
    found,
    ros: (found ?? scope).entry.ros,
    package: from.package,
    executable: found ? executableOf(found.name, found.artifact) : from.member,
    plugin: found?.artifact.plugin,
    name,
    namespace: joinNames(scope.namespace, substitute(written.namespace ?? '', scope.arguments)),
    remap: new Map(
      Object.entries(written.remap ?? {}).map(([port, to]) => [port, substitute(to, scope.arguments)]),
    ),
    parameters: parametersOf(written, found?.artifact, scope),
    ports: [],
  };
  node.ports = portsOf(found?.artifact ?? {}).map((port) => ({ ...port, node, interfaces: [] }));
  renameInterfaces(node);
  return node;
}

/** Splits RosTooling's `artifact::name`. Our own files may leave the owner out. */
export function splitMember(reference: string): { owner?: string; name: string } {
  const [, owner, name = reference] = /^([\w.+-]+)::(.+)$/.exec(reference) ?? [];
  return { owner, name };
}

export function isOwner(owner: string | undefined, { name, artifact }: FoundArtifact): boolean {
  return owner === undefined || owner === name || owner === artifact.node;
}

function renameInterfaces(node: GraphNode): void {
  for (const kind of portKinds) {
    for (const [label, reference] of Object.entries(node.written.interfaces?.[kind] ?? {})) {
      const { owner, name } = splitMember(reference);
      // Without the node's model, its interfaces are all that is known of its ports.
      if (!node.found) node.ports.push({ kind, name, type: '*', node, interfaces: [label] });
      else if (!isOwner(owner, node.found)) continue;
      const port = node.ports.find((each) => each.kind === kind && each.name === name);
      if (!port) continue;
      if (node.found) port.interfaces.push(label);
      if (label !== name && !node.remap.has(name)) node.remap.set(name, label);
    }
  }
}

function parametersOf(written: SystemNode, artifact: Artifact | undefined, scope: Scope): Map<string, Value> {
  const shared = [...scope.shared].filter(([name]) => declaredType(artifact, name));
  const own = Object.entries(written.parameters ?? {}).map(
    ([key, value]) => [splitMember(key).name, value] as const,
  );
  const flat = [...shared, ...own].flatMap(([name, value]) => flattenParameter(name, value));
  return new Map(
    flat.map(([name, value]) => {
      const type = declaredType(artifact, name);
      return [name, asDeclared(type, substituteValue(value, type, scope.arguments))];
    }),
  );
}

/** The remapping rule that applies to a port. ROS compares expanded names, and rules never chain. */
export function ruleFor({ name, node }: GraphPort): [string, string] | undefined {
  const expanded = expandName(name, node);
  for (const rule of node.remap) if (expandName(rule[0], node) === expanded) return rule;
  return undefined;
}

/** The fully qualified name that the port has in the running system. */
export function graphName(port: GraphPort): string {
  return expandName(ruleFor(port)?.[1] ?? port.name, port.node);
}
