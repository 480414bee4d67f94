import {
  artifactsOf,
  executableOf,
  groupBy,
  isUnknown,
  type Catalog,
  type FoundArtifact,
  type Graph,
  type GraphNode,
  type LiveGraph,
  type LiveNode,
  type LiveProgram,
} from '@roscatalog/models';
import { dotted } from './compare-parameters.ts';
import { nodeletOf, withNodeletPorts } from './nodelets.ts';
import { pairNodes, withoutAnonymity } from './pair-nodes.ts';
import { programsOfNodes } from './programs-of-nodes.ts';

/** What a running node is, and how it was started, as far as that can be told. */
export interface Identity {
  live: LiveNode;
  /** The artifacts that it may be. */
  candidates: FoundArtifact[];
  /** Only a name suggests them, which is enough if all else fits too. */
  evidence: 'told' | 'program' | 'name';
  program: LiveProgram | undefined;
  remap: ReadonlyMap<string, string>;
  /** The parameters that it is known to have been given. */
  given: ReadonlySet<string>;
  /** Whether its name is known to be the code's own. */
  hasOwnName: boolean;
  /** Where its plugins are looked up. */
  catalog: Catalog;
}

export interface Clues {
  catalog: Catalog;
  /** What the user says that nodes are, by their full names. */
  told: ReadonlyMap<string, FoundArtifact>;
  /** The system that the user says was launched. */
  launched?: Graph | undefined;
}

export function identify(graph: LiveGraph, { catalog, told, launched }: Clues): Identity[] {
  const { ros } = graph;
  const artifactsIn = (name: string | undefined): FoundArtifact[] =>
    name === undefined ? [] : catalog.versions(name, ros).slice(0, 1).flatMap(artifactsOf);
  const runBy = (program: LiveProgram): FoundArtifact[] =>
    artifactsIn(program.package).filter(
      ({ name, artifact }) => executableOf(name, artifact) === program.executable,
    );
  let byNodeName: Map<string, FoundArtifact[]> | undefined;
  const named = (name: string): FoundArtifact[] =>
    (byNodeName ??= groupBy(
      catalog.names(ros).flatMap(artifactsIn),
      (found) => found.artifact.node ?? found.name,
    )).get(name) ?? [];
  const inSystem = new Map<LiveNode, GraphNode>();
  for (const [node, { live, isSure }] of pairNodes(
    launched?.nodes.filter((each) => each.ros === ros) ?? [],
    graph.nodes,
  ))
    if (isSure) inSystem.set(live, node);

  const saidOf = (live: LiveNode): FoundArtifact | undefined =>
    told.get(live.fullName) ?? inSystem.get(live)?.found;
  const programs = programsOfNodes(graph, (program, live) => {
    const said = saidOf(live);
    return (
      runBy(program).some(({ artifact }) => artifact.node === live.name) ||
      (said !== undefined && program.executable === executableOf(said.name, said.artifact))
    );
  });

  const identities = graph.nodes.map((live): Identity => {
    const [node, said, program] = [inSystem.get(live), saidOf(live), programs.get(live)];
    const ownName = withoutAnonymity(live.name);
    const hasName = ({ artifact }: FoundArtifact): boolean => artifact.node === ownName;
    const plugin = nodeletOf(live)?.plugin;
    const ofProgram = plugin
      ? artifactsIn(plugin.split('/', 1).join()).filter(({ artifact }) => artifact.plugin === plugin)
      : program
        ? runBy(program)
        : [];
    const isTold = said !== undefined;
    return {
      live,
      program,
      catalog,
      evidence: isTold ? 'told' : program?.package === undefined ? 'name' : 'program',
      candidates: isTold
        ? [said]
        : program?.package === undefined
          ? named(ownName).filter(({ artifact }) => !isUnknown(artifact.node ?? ''))
          : ofProgram.some(hasName)
            ? ofProgram.filter(hasName)
            : ofProgram,
      remap: new Map([...(node?.remap ?? []), ...(program?.remap ?? [])]),
      given: new Set([
        ...[...(node?.parameters.keys() ?? [])].map((name) => dotted(name, ros)),
        ...(program?.given ?? []),
      ]),
      hasOwnName: ownName === live.name && (program ? program.name === undefined : node?.isNamed === false),
    };
  });
  return ros === 1 ? withNodeletPorts(identities) : identities;
}
