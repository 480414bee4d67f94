import type { Catalog } from '../catalog.ts';
import type { TemplateContext } from '../configuration/node-template.ts';
import { configureNode } from '../configuration/configure-node.ts';
import { LIMITS } from '../limits.ts';
import { fullNameOf, isUnknown } from '../names.ts';
import { asDeclared } from '../parameter-type.ts';
import { declaredType } from '../parameters.ts';
import type { Entry, ParameterSource } from '../schemas/types.ts';
import { companionsOf } from './companions.ts';
import type { Graph, GraphNode, GraphParameterFile, GraphProgram } from './graph.ts';
import { splitPluginNodes } from './plugin-nodes.ts';
import { giveParameters, renameInterfaces, type Scope } from './place-node.ts';

/** Takes a graph from what launch starts to what then runs: each node's plugins, ports and further nodes. */
export class Running {
  readonly #scopes = new Map<GraphNode | GraphProgram, Scope>();

  constructor(
    readonly graph: Graph,
    readonly root: Entry,
    readonly catalog: Catalog,
  ) {}

  /** Notes where a node or program is written. */
  place(part: GraphNode | GraphProgram, scope: Scope): void {
    this.#scopes.set(part, scope);
  }

  scopeOf(part: GraphNode | GraphProgram): Scope {
    const scope = this.#scopes.get(part);
    if (!scope) throw new Error(`${part.id} was not placed`);
    return scope;
  }

  hasRoom(): boolean {
    return this.graph.nodes.length <= LIMITS.systemSize;
  }

  /** Each further node comes to stand after the one that brings it. */
  startLaunched(): void {
    const launched = this.graph.nodes.splice(0);
    const byName = new Map(launched.map((node) => [fullNameOf(node), node]));
    const inProcess = new Set(
      this.graph.processes.flatMap(({ nodes }) => nodes.filter(({ plugin }) => plugin)),
    );
    const unread = new Set(
      this.graph.parameterFiles.filter(({ isFound }) => !isFound).map(({ node }) => node),
    );
    for (const node of launched) {
      const isLoaded = node.executable === null || node.container !== undefined || inProcess.has(node);
      node.process = isLoaded && node.ros === 2 ? byName.get(node.container ?? '') : node;
      node.hasUnknownValues =
        unread.has(node) ||
        (node.ros === 1 && unread.has(undefined)) ||
        [...node.parameters.keys()].some(isUnknown);
    }
    for (const node of launched) this.start(node);
  }

  start(node: GraphNode, depth = 0, owner?: TemplateContext): void {
    this.graph.nodes.push(node);
    const context = configureNode(node, this, owner);
    if (node.role === 'launched') renameInterfaces(node);
    else if (node.role !== 'command') keepOwnParameters(node);
    if (!node.isFromLaunchFile) typeWrittenValues(node);
    if (node.exits) return;
    if (node.ros === 2) this.graph.nodes.push(...splitPluginNodes(node));
    for (const companion of companionsOf(node, context)) {
      if (!this.hasRoom() || depth >= LIMITS.nesting) {
        node.unread.push('it makes more nodes than can be listed');
        return;
      }
      this.graph.parameterFiles.push(...this.giveHostedParameters(companion));
      this.start(companion, depth + 1, context);
    }
  }

  /** Gives a node the sections for its name among what its process is given, and then those of `own` sources. */
  giveHostedParameters(
    node: GraphNode,
    own?: { sources: ParameterSource[]; scope: Scope },
  ): GraphParameterFile[] {
    let giver = node.argumentsFrom;
    while (giver && !this.#scopes.has(giver)) giver = giver.argumentsFrom;
    const uses = [
      ...(giver ? giveParameters(node, this.scopeOf(giver), this.catalog, giver) : []),
      ...(own
        ? giveParameters(node, own.scope, this.catalog, {
            ...node,
            written: { from: '*', parameterSources: own.sources },
          })
        : []),
    ];
    node.hasUnknownValues ||=
      uses.some(({ isFound }) => !isFound) || [...node.parameters.keys()].some(isUnknown);
    return uses;
  }
}

/** An integer that a person gives to a double gets its point, also where a plugin declares that. */
function typeWrittenValues({ parameters, origins, model, ros }: GraphNode): void {
  for (const [name, value] of parameters)
    if (!origins.has(name)) parameters.set(name, asDeclared(declaredType(model, name, ros), value));
}

/** Of the values that reach every node of a process, a further node has only those that it declares. */
function keepOwnParameters({ parameters, origins, model, ros }: GraphNode): void {
  for (const name of parameters.keys())
    if (!origins.get(name)?.isForNode && name !== 'use_sim_time' && !declaredType(model, name, ros))
      parameters.delete(name);
}
