import { isBuiltInPort } from '../built-in.ts';
import { splitFrom, type Catalog, type FoundArtifact, type FoundSystem } from '../catalog.ts';
import { isUnknown, joinNames } from '../names.ts';
import { asDeclared, type ParameterType } from '../parameter-type.ts';
import { declaredType, flattenParameter } from '../parameters.ts';
import { executableOf, portKinds, type PortKind } from '../ports.ts';
import type { ParameterSource, RosVersion, SystemNode } from '../schemas/types.ts';
import type { Value } from '../value.ts';
import { holds, isUnset, substitute, substituteValue, type Arguments } from './arguments.ts';
import { artifactOfNode } from './find-parts.ts';
import type { GraphNode, GraphParameterFile, GraphPort, GraphRemap } from './graph.ts';
import { mergeSources } from './merge-sources.ts';
import type { Position } from './parameter-server.ts';
import type { BoundSource } from './parameter-sources.ts';
import { isSpecialRule, takeSpecialRules } from './special-rules.ts';

/** One system at its place in the tree of subsystems. */
export interface Scope extends FoundSystem {
  within: readonly string[];
  namespace: string;
  arguments: Arguments;
  /** What `ROS_DISTRO` is taken to be, and the other environment variables that the system reads. */
  distro?: string | undefined;
  environment: readonly string[];
  /** The values of this system's own `parameters`, and of those of the systems around it. */
  shared: ReadonlyMap<string, Value>;
  /** What the systems around it give to all its nodes. */
  remap: ReadonlyMap<string, string>;
  sources: readonly BoundSource[];
  /** What is left of those three once the groups around it have ended. Undefined if it is in no group. */
  lasting: Pick<Scope, 'namespace' | 'remap' | 'sources'> | undefined;
  isUncertain: boolean;
  position: Position;
}

/** A node without its ports, which wait for its parameters. */
export function placeNode(key: string, written: SystemNode, scope: Scope, catalog: Catalog): GraphNode {
  const filled = (text: string): string => substitute(text, scope.arguments);
  const [from, plugin] = [filled(written.from), written.plugin && filled(written.plugin)];
  const { package: pkg, member } = splitFrom(from);
  const found = artifactOfNode(written, scope, catalog);
  const { keepsName, namespace: ownNamespace } = found?.artifact ?? {};
  const remap = nestedRemap(scope.remap, remapOf(written.remap, scope.arguments), scope.entry.ros);
  const special = takeSpecialRules(remap, written, scope);
  const given = special.name ?? (written.name === undefined ? key : filled(written.name ?? ''));
  const name = keepsName ? '' : given;
  const launchNamespace = joinNames(scope.namespace, special.namespace ?? filled(written.namespace ?? ''));
  const isLoaded = plugin !== undefined && pkg !== 'nodelet';
  return {
    id: [...scope.within, key].join('/'),
    within: scope.within,
    path: ['nodes', key],
    written,
    role: 'launched',
    host: undefined,
    process: undefined,
    argumentsFrom: undefined,
    distro: undefined,
    isFromLaunchFile: scope.system.launchFile ?? false,
    exits: false,
    model: found?.artifact,
    plugins: [],
    unread: [],
    found,
    ros: (found ?? scope).entry.ros,
    package: pkg,
    executable: isLoaded ? null : found && !plugin ? executableOf(found.name, found.artifact) : member,
    plugin: plugin ?? found?.artifact.plugin,
    name: name || (found?.artifact.node ?? '*'),
    isNamed: name !== '',
    container: written.container && joinNames(scope.namespace, filled(written.container)),
    isUncertain: scope.isUncertain || holds(written.if, scope.arguments) === undefined,
    namespace:
      launchNamespace === '/' || (keepsName && ownNamespace) ? ownNamespaceOf(found) : launchNamespace,
    launchNamespace,
    args: written.args?.map(filled) ?? [],
    remap,
    rules: rulesOf(written.remap, scope.arguments).filter((rule) => !isSpecialRule(rule.from, scope)),
    parameters: new Map(),
    origins: new Map(),
    hasUnknownValues: false,
    ports: [],
  };
}

/** The namespace that a node's code gives it. One that is made of the node's own namespace is no choice. */
function ownNamespaceOf(found: FoundArtifact | undefined): string {
  const written = found?.artifact.namespace?.replace('$(namespace)', '') ?? '';
  return joinNames('/', written.includes('$(') ? '*' : written);
}

/** A rule with an empty side is one whose condition fails. */
export function rulesOf(remap: SystemNode['remap'], values: Arguments): GraphRemap[] {
  return Object.entries(remap ?? {})
    .map(([written, to]) => ({ written, from: substitute(written, values), to: substitute(to, values) }))
    .filter(({ from, to }) => from && to);
}

export function remapOf(written: SystemNode['remap'], values: Arguments): Map<string, string> {
  return new Map(rulesOf(written, values).map(({ from, to }) => [from, to]));
}

/** In ROS 2 the outer rule wins, and in ROS 1 the inner. The winner comes first. */
export function nestedRemap(
  outer: Iterable<[string, string]>,
  inner: Iterable<[string, string]>,
  ros: RosVersion,
): Map<string, string> {
  const rules = new Map(ros === 2 ? outer : inner);
  for (const [from, to] of ros === 2 ? inner : outer) if (!rules.has(from)) rules.set(from, to);
  return rules;
}

/** Gives the node the parameters of its scope, then of its sources, then its own. A further node gets what is written for `giver`. */
export function giveParameters(
  node: GraphNode,
  scope: Scope,
  catalog: Catalog,
  giver = node,
): GraphParameterFile[] {
  const [{ written }, { found }] = [giver, node];
  const isFromLaunchFile = scope.system.launchFile;
  const bind = (source: ParameterSource): BoundSource => ({
    source,
    entry: scope.entry,
    arguments: scope.arguments,
    isFromLaunchFile,
  });
  // In a ROS 2 launch file the node's own values are one more source, which need not win.
  const own = isFromLaunchFile && scope.entry.ros === 2 ? [bind({ values: written.parameters })] : [];
  const sources = [...scope.sources, ...(written.parameterSources ?? []).map(bind), ...own];
  const { settings, files } = mergeSources(sources, { node, giver, scope }, catalog);
  const dotted = (name: string): string =>
    node.ros === 1 && node.isFromLaunchFile ? name.replaceAll('/', '.').replace(/\.$/, '') : name;
  const isOwn = new Set<string>();
  for (const { name, value, file, isShared, isForNode, edits, from } of settings) {
    if (edits.length > 0 || node.edits?.has(name))
      node.edits = new Map([...(node.edits ?? []), [name, edits]]);
    node.parameters.set(dotted(name), value);
    if (own.includes(from)) {
      isOwn.add(name);
      node.origins.delete(name);
    } else node.origins.set(dotted(name), { file, isShared, isForNode });
  }
  for (const [name, value] of parametersOf(own.length > 0 ? undefined : written.parameters, found, scope)) {
    if (isOwn.has(name)) continue;
    node.parameters.set(dotted(name), value);
    node.origins.delete(dotted(name));
  }
  return files;
}

/** Splits RosTooling's `artifact::name`. Our own files may leave the owner out. */
export function splitMember(reference: string): { owner?: string; name: string } {
  const [, owner, name = reference] = /^([\w.+-]+)::(.+)$/.exec(reference) ?? [];
  return { owner, name };
}

export function isOwner(owner: string | undefined, { name, artifact }: FoundArtifact): boolean {
  return owner === undefined || owner === name || owner === artifact.node;
}

export function renameInterfaces(node: GraphNode): void {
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
  written: SystemNode['parameters'],
  found: FoundArtifact | undefined,
  scope: Scope,
): Map<string, Value> {
  const typeOf = (name: string): ParameterType | undefined =>
    declaredType(found?.artifact, name, found?.entry.ros);
  const shared = [...scope.shared].filter(([name]) => typeOf(name));
  const own = Object.entries(written ?? {}).map(
    ([key, value]) => [substitute(splitMember(key).name, scope.arguments), value] as const,
  );
  const flat = [...shared, ...own]
    .flatMap(([name, value]) => flattenParameter(name, value))
    .filter(([, value]) => !isUnset(value, scope.arguments));
  return new Map(
    flat.map(([name, value]) => {
      // A launch file's value has the type that it is written with, even where the node wants another.
      const type = scope.system.launchFile ? undefined : typeOf(name);
      return [name, asDeclared(type, substituteValue(value, type, scope.arguments))];
    }),
  );
}
