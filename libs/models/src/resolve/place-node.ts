import { isBuiltInPort } from '../built-in.ts';
import { findArtifacts, splitFrom, type Catalog, type FoundArtifact, type FoundSystem } from '../catalog.ts';
import { expandName, isUnknown, joinNames } from '../names.ts';
import { asDeclared, type ParameterType } from '../parameter-type.ts';
import { declaredType, flattenParameter } from '../parameters.ts';
import { executableOf, portKinds, portsOf, type PortKind } from '../ports.ts';
import type { SystemNode } from '../schemas/types.ts';
import type { Value } from '../value.ts';
import { substitute, substituteValue, type Arguments } from './arguments.ts';
import type { GraphNode, GraphPort } from './graph.ts';
import { portNameIn } from './port-name.ts';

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
    isNamed: true,
    container: undefined,
    isUncertain: false,
    origins: new Map(),
    namespace: joinNames(scope.namespace, substitute(written.namespace ?? '', scope.arguments)),
    remap: new Map(
      Object.entries(written.remap ?? {}).map(([port, to]) => [port, substitute(to, scope.arguments)]),
    ),
    parameters: parametersOf(written, found, scope),
    ports: [],
  };
  node.ports = portsOf(found?.artifact ?? {}).map((port) => ({
    ...port,
    key: port.name,
    name: portNameIn(node, port),
    node,
    interfaces: [],
  }));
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
      if (node.found && !isOwner(owner, node.found)) continue;
      const ports = node.ports.filter((each) => each.kind === kind);
      const port =
        ports.find((each) => each.key === name) ??
        ports.find((each) => each.name === name) ??
        addUnlisted(node, kind, name);
      if (!port) continue;
      port.interfaces.push(label);
      if (label !== port.name && !isUnknown(port.name) && !node.remap.has(port.name))
        node.remap.set(port.name, label);
    }
  }
}

/** An interface is taken at its word where the node has no model, has ports of unknown name, or gets it from ROS. */
function addUnlisted(node: GraphNode, kind: PortKind, name: string): GraphPort | undefined {
  const { found, ports } = node;
  const mayExist =
    !found ||
    ports.some((each) => each.kind === kind && isUnknown(each.name)) ||
    isBuiltInPort({ kind, name }, found.artifact.lifecycle);
  if (!mayExist) return undefined;
  const port: GraphPort = { kind, key: name, name, type: '*', node, interfaces: [] };
  ports.push(port);
  return port;
}

function parametersOf(
  written: SystemNode,
  found: FoundArtifact | undefined,
  scope: Scope,
): Map<string, Value> {
  const typeOf = (name: string): ParameterType | undefined =>
    declaredType(found?.artifact, name, found?.entry.ros);
  const shared = [...scope.shared].filter(([name]) => typeOf(name));
  const own = Object.entries(written.parameters ?? {}).map(
    ([key, value]) => [splitMember(key).name, value] as const,
  );
  const flat = [...shared, ...own].flatMap(([name, value]) => flattenParameter(name, value));
  return new Map(
    flat.map(([name, value]) => {
      const type = typeOf(name);
      return [name, asDeclared(type, substituteValue(value, type, scope.arguments))];
    }),
  );
}

/** The remapping rule that applies to a port. ROS compares expanded names, and rules never chain. */
export function ruleFor({ name, node }: GraphPort): [string, string] | undefined {
  if (isUnknown(name)) return undefined;
  const expanded = expandName(name, node);
  for (const rule of node.remap) if (expandName(rule[0], node) === expanded) return rule;
  return undefined;
}

/** The fully qualified name that the port has in the running system. */
export function graphName(port: GraphPort): string {
  return expandName(ruleFor(port)?.[1] ?? port.name, port.node);
}
