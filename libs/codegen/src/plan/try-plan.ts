import {
  UNKNOWN_TEXT,
  bindArguments,
  mapValues,
  resolve,
  substitute,
  literally,
  truthOfText,
  type Catalog,
  type FoundSystem,
  type Graph,
  type GraphNode,
  type RosVersion,
  type Template,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { countDifferences } from './differences.ts';
import { Holes, hasHoles, inputsOf } from './holes.ts';
import { mergeCases } from './merge-cases.ts';
import { planArguments } from './plan-arguments.ts';
import { isInside, planInclude } from './plan-include.ts';
import { planNodes } from './plan-nodes.ts';
import { planParameters } from './plan-parameters.ts';
import { fixedText, namesIn, partsOfPlan, valuesIn, type Plan } from './plan.ts';
import type { Planning } from './planning.ts';
import { specialize } from './specialize.ts';
import { atDefaults, isWritable } from './writable.ts';

/** Each of these doubles the number of times that the system is flattened. */
const MOST_BRANCHES = 5;

export interface Limits {
  /** The arguments that are not left to launch time. */
  fixed: ReadonlySet<string>;
  /** The subsystems that are not included. */
  writtenOut: ReadonlySet<string>;
}

export interface Attempt {
  plan: Plan;
  warnings: Parameters<Context['warn']>[];
  /** If these are wider than the limits that were given, the plan is of no use. */
  limits: Limits;
  /** The number of nodes that the plan gets wrong at the defaults. */
  differences: number;
  /** The number of nodes that were placed on the way. */
  cost: number;
}

export interface Side {
  ros: RosVersion;
  isBridged: boolean;
}

/** Plans a system with all arguments but the fixed ones left to launch time. */
export function tryPlan(found: FoundSystem, side: Side, limits: Limits, context: Context): Attempt {
  const { catalog, arguments: given } = context;
  const holes = new Holes();
  const defaults = bindArguments(found.system, given);
  const [fixed, writtenOut] = [new Set(limits.fixed), new Set(limits.writtenOut)];
  const warnings: Attempt['warnings'] = [];
  const branches = new Set<string>();
  const fixAll = (template: Template): void => {
    for (const name of inputsOf(template)) fixed.add(name);
  };
  /** Whether the text is settled, once its conditions are taken case by case. */
  const branchOn = (text: string): boolean =>
    holes.branchesIn(text).filter((each) => hasHoles(each) && branches.add(each)).length > 0;
  const planning: Planning = {
    ...side,
    holes,
    defaults,
    warn: (message, hint) => warnings.push([message.replace(/\uE010\d+\uE011/g, '$(…)'), hint]),
    template(text) {
      branchOn(text);
      return holes.templateOf(text);
    },
    fix(text) {
      if (!branchOn(text)) fixAll(holes.templateOf(text));
    },
    writeOut: (id) => writtenOut.add(id),
  };
  const fill = (text: string): string =>
    hasHoles(text) ? substitute(literally(atDefaults(holes.templateOf(text), defaults)), defaults) : text;
  let cost = 0;

  function planCase(assumed: ReadonlyMap<string, boolean>): { plan: Plan; differences: () => number } {
    const known = { holes, fixed: limits.fixed, assumed };
    const { declared, values } = planArguments(found.system, { ...known, ros: side.ros, given, defaults });
    const isWrittenOut = (id: string): boolean => !!context.inline || limits.writtenOut.has(id);
    const special = specialize(found, values, { ...known, catalog, isWrittenOut });
    const graph = resolve(special.root, values, special.catalog);
    cost += graph.nodes.length + graph.subsystems.length + 1;
    const fileOf = (part: { within: readonly string[] }): unknown =>
      special.files.find((file) => isInside(part, file));
    const conditionsOf = (node: GraphNode): string[] =>
      special.conditions.get(node.id) ?? special.files.find((file) => isInside(node, file))?.when ?? [];
    special.needed.forEach(planning.fix);
    // Which port takes the other's name depends on which of them are there.
    const ends = graph.connections.flatMap(({ from, to }) => [...from.ports, ...to.ports]);
    for (const each of [...special.branches, ...ends.flatMap(({ node }) => conditionsOf(node))])
      if (hasHoles(each)) branches.add(holes.atomOf(each)[0]);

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
      ros: side.ros,
      arguments: declared,
      nodes: planNodes(own, (node) => conditionsOf(node).map(planning.template), planning),
      includes: special.files.flatMap((file) => {
        const when = file.when.map(planning.template);
        return planInclude(file, { graph, unconnected, catalog, declared, when }, planning) ?? [];
      }),
      globals: [...(side.ros === 1 ? ours.globalParameters : [])].map(([name, value]) => {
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
      return countDifferences(own.nodes.filter(runs), real.nodes.filter(isOwn), [graph, real], fill);
    };
    return { plan, differences };
  }

  for (;;) {
    const atoms = [...branches].slice(0, MOST_BRANCHES);
    warnings.length = 0;
    const cases = Array.from({ length: 2 ** atoms.length }, (_, index) =>
      planCase(new Map(atoms.map((atom, bit) => [atom, ((index >> bit) & 1) === 1]))),
    );
    if (atoms.length < Math.min(branches.size, MOST_BRANCHES)) continue;

    for (const atom of [...branches].slice(MOST_BRANCHES)) fixAll(holes.templateOf(atom));
    const conditions = atoms.map((atom) => holes.templateOf(atom));
    const plans = cases.map((each) => each.plan);
    const plan: Plan = {
      ...(plans[0] as Plan),
      nodes: mergeCases(
        plans.map(({ nodes }) => nodes),
        conditions,
      ),
      includes: mergeCases(
        plans.map(({ includes }) => includes),
        conditions,
      ),
      globals: mergeCases(
        plans.map(({ globals }) => globals),
        conditions,
      ),
    };
    const isName = (name: Template): boolean =>
      name.every(
        (part) =>
          typeof part === 'string' ||
          /^[\w/~{}]*$/.test(atDefaults([part], defaults).replaceAll(UNKNOWN_TEXT, '')),
      );
    for (const part of partsOfPlan(plan)) {
      for (const text of [...namesIn(part), ...valuesIn(part)])
        if (!isWritable(text, side.ros, defaults)) fixAll(text);
      for (const name of namesIn(part)) if (fixedText(name) === undefined && !isName(name)) fixAll(name);
    }
    const truths = atoms.map((atom) => truthOfText(fill(atom)));
    const usual = truths.includes(undefined)
      ? undefined
      : cases[truths.reduce((index, truth, bit) => index + (Number(truth) << bit), 0)];
    const isFinal = fixed.size === limits.fixed.size && writtenOut.size === limits.writtenOut.size;
    return {
      plan,
      warnings,
      limits: { fixed, writtenOut },
      differences: isFinal ? (usual?.differences() ?? 0) : 0,
      cost,
    };
  }
}

function withSystems(
  catalog: Catalog,
  change: (system: FoundSystem['system']) => FoundSystem['system'],
): Catalog {
  return {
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
