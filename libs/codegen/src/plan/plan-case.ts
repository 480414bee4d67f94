import {
  launchedNodes,
  mapValues,
  resolve,
  truthOfText,
  type Catalog,
  type FoundSystem,
  type Graph,
  type GraphNode,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { countDifferences } from './differences.ts';
import { hasHoles } from './holes.ts';
import { planArguments } from './plan-arguments.ts';
import { isInside, planInclude } from './plan-include.ts';
import { planNodes } from './plan-nodes.ts';
import { planParameters } from './plan-parameters.ts';
import type { Plan } from './plan.ts';
import type { Limits, Planning } from './planning.ts';
import { specialize, type IncludedFile } from './specialize.ts';

export interface Case {
  plan: Plan;
  /** Conditions that have to be taken case by case too. */
  branches: string[];
  /** Counts the nodes that the plan gets wrong at the defaults. */
  differences: () => number;
  /** The number of parts that were placed. */
  cost: number;
}

/** Plans a system for the case that some conditions have the truth that is assumed of them. */
export function planCase(
  found: FoundSystem,
  how: Limits & { assumed: ReadonlyMap<string, boolean> },
  planning: Planning,
  context: Context,
): Case {
  const { catalog, arguments: given } = context;
  const { holes, ros, defaults, fill } = planning;
  const { assumed } = how;
  const known = { holes, fixed: how.fixed, assumed };
  const { declared, values } = planArguments(found.system, { ...known, ros: ros, given, defaults });
  const isWrittenOut = (id: string): boolean => !!context.inline || how.writtenOut.has(id);
  const special = specialize(found, values, { ...known, catalog, isWrittenOut });
  const graph = resolve(special.root, values, special.catalog);
  const fileOf = (part: { within: readonly string[] }): IncludedFile | undefined =>
    special.files.find((file) => isInside(part, file));
  const conditionsOf = (node: GraphNode): string[] =>
    node.host ? conditionsOf(node.host) : (special.conditions.get(node.id) ?? fileOf(node)?.when ?? []);
  special.needed.forEach(planning.fix);
  // Which port takes the other's name depends on which of them are there.
  const ends = graph.connections.flatMap(({ from, to }) => [...from.ports, ...to.ports]);

  const isOwn = (part: { within: readonly string[] }): boolean => !fileOf(part);
  const ours =
    special.files.length === 0
      ? graph
      : resolve(
          special.root,
          values,
          withoutFiles(
            special.catalog,
            special.files.map((file) => file.found),
          ),
        );
  const own: Graph = {
    ...graph,
    nodes: graph.nodes.filter(isOwn),
    programs: graph.programs.filter(isOwn),
    subsystems: graph.subsystems.filter(isOwn),
    processes: graph.processes.filter(isOwn),
    parameterFiles: graph.parameterFiles.filter(({ node, file }) =>
      node ? isOwn(node) : ours.parameterFiles.some((each) => each.file === file),
    ),
  };
  let before: Graph | undefined;
  const unconnected = (): Graph =>
    (before ??= resolve(withoutConnections(special.root), values, unconnectedCatalog(special.catalog)));
  const plan: Plan = {
    ros: ros,
    arguments: declared,
    nodes: planNodes(own, (node) => conditionsOf(node).map(planning.template), planning),
    includes: special.files.flatMap((file) => {
      const when = file.when.map(planning.template);
      return planInclude(file, { graph, unconnected, catalog, declared, when }, planning) ?? [];
    }),
    globals: [...(ros === 1 ? ours.globalParameters : [])].map(([name, value]) => {
      planning.fix(name);
      return planParameters(
        { id: 'the parameter server', found: undefined, when: [] },
        [[name, value]],
        planning,
      );
    }),
    isOneNode: false,
    notes: [],
  };
  const differences = (): number => {
    if (special.files.some(({ within }) => within.length === 0)) return 0;
    const real = resolve(found, given, catalog);
    const runs = (node: GraphNode): boolean =>
      conditionsOf(node).every((each) => truthOfText(fill(each)) !== false);
    return countDifferences(
      launchedNodes(own).filter(runs),
      launchedNodes(real).filter(isOwn),
      [graph, real],
      fill,
    );
  };
  const branches = [...special.branches, ...ends.flatMap(({ node }) => conditionsOf(node))]
    .filter(hasHoles)
    .map((each) => holes.atomOf(each)[0]);
  return { plan, branches, differences, cost: graph.nodes.length + graph.subsystems.length + 1 };
}

function withSystems(
  catalog: Catalog,
  change: (system: FoundSystem['system']) => FoundSystem['system'],
): Catalog {
  return {
    ...catalog,
    names: (ros) => catalog.names(ros),
    versions: (name, ros) =>
      catalog
        .versions(name, ros)
        .map((entry) => ({ ...entry, systems: mapValues(entry.systems ?? {}, change) })),
  };
}

/** A catalog in which these systems are empty, since their own files set their parameters. */
function withoutFiles(catalog: Catalog, files: FoundSystem[]): Catalog {
  return withSystems(catalog, (system) => (files.some((file) => file.system === system) ? {} : system));
}

function unconnectedCatalog(catalog: Catalog): Catalog {
  return withSystems(catalog, (system) => ({ ...system, connections: undefined }));
}

function withoutConnections(found: FoundSystem): FoundSystem {
  return { ...found, system: { ...found.system, connections: undefined } };
}
