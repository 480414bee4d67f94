import {
  LIMITS,
  UNKNOWN_TEXT,
  UNSET_TEXT,
  asText,
  findLaunchFile,
  findSystem,
  hasAny,
  hasSettings,
  isFromSource,
  joinNames,
  partsInOrder,
  literally,
  mapValues,
  packagePathOf,
  parseFromFile,
  substitute,
  substituteValue,
  type Arguments,
  type Catalog,
  type Entry,
  type FoundSystem,
  type ParameterSource,
  type Subsystem,
  type System,
  type SystemNode,
} from '@roscatalog/models';
import { bindInOrder } from './bind-arguments.ts';
import type { Holes, Knowledge } from './holes.ts';
import { markingWith, type Demands } from './marking.ts';

/** Starts the `from` of a subsystem that is left out, so that `resolve()` does not find it either. */
export const NOT_ENTERED = '\uE013';

/** What the systems around a part give it. All text may hold markers. */
interface Surroundings {
  within: string[];
  namespace: string;
  when: string[];
  remap: [string, string][];
  sources: ParameterSource[];
  /** The names of their `parameters`. */
  shared: string[];
}

/** A system that is started by including its own launch file. */
export interface IncludedFile extends Surroundings {
  found: FoundSystem;
  arguments: Arguments;
}

/** A system and its subsystems, with markers in place of all that is left to launch time. */
export interface Specialized extends Demands {
  root: FoundSystem;
  catalog: Catalog;
  /** The conditions of each node, by its id. */
  conditions: Map<string, string[]>;
  files: IncludedFile[];
}

export interface Specializing extends Omit<Knowledge, 'values'> {
  holes: Holes;
  catalog: Catalog;
  /** Whether the subsystem of this id is written out, though it was read from a launch file. */
  isWrittenOut: (id: string) => boolean;
}

/** A launch file does more than its model says, so it is included wherever that can do what is asked. */
export function isIncluded({ entry, system }: FoundSystem, isWrittenOut: boolean): boolean {
  if (system.fromFile === undefined) return false;
  if (!system.launchFile) return !hasAny(system.nodes) && !hasAny(system.subSystems);
  const isChanged = hasAny(system.connections) || hasAny(system.processes);
  return !isWrittenOut && !isChanged && isFromSource(entry) && parseFromFile(system.fromFile) !== undefined;
}

export function specialize(top: FoundSystem, values: Arguments, how: Specializing): Specialized {
  const { holes, catalog } = how;
  const result: Omit<Specialized, 'root' | 'catalog'> = {
    conditions: new Map(),
    files: [],
    needed: [],
    branches: [],
  };
  /** Whether a launch file has left settings behind, which `resolve()` gives to nodes but no include would get. */
  let hasLeftSettings = false;
  /** Each use of a subsystem is a copy, which `resolve()` finds under a name that no package can have. */
  const copies = new Map<string, Entry>();

  function specializeSystem(
    found: FoundSystem,
    given: Arguments,
    around: Surroundings,
    ancestors: readonly System[],
  ): { system: System; after: Arguments } {
    const { system, entry } = found;
    let known: Knowledge = { ...how, values: given };
    let mark = markingWith(holes, known, result);

    const node = (written: SystemNode, key: string): SystemNode => {
      const { if: left, when } = mark.condition(written.if);
      if (left === 'false') return { ...written, if: left };
      result.conditions.set([...around.within, key].join('/'), [...around.when, ...when]);
      return { ...mark.node(written), if: left };
    };

    const subsystem = (written: Subsystem, key: string): Subsystem => {
      const { text, plain, needed, condition, source } = mark;
      const { if: left, when } = condition(written.if);
      if (left === 'false') return { from: written.from, if: left, after: written.after };
      const [from, file] = [needed(written.from), written.fromFile && needed(written.fromFile)];
      const inner = file
        ? findLaunchFile(packagePathOf(substitute(file, known.values)), entry, catalog)
        : findSystem(substitute(from, known.values), entry, catalog);
      const isTooLarge =
        around.within.length >= LIMITS.nesting || copies.size + result.conditions.size > LIMITS.systemSize;
      const missing = literally(substitute(file ?? from, known.values));
      // A file that the catalog does not have can still be included.
      const stand = file && {
        entry,
        name: key,
        system: { fromFile: packagePathOf(substitute(file, known.values)) },
      };
      const sub: FoundSystem | undefined = inner ?? (stand || undefined);
      if (!sub || isTooLarge || [system, ...ancestors].includes(sub.system))
        return { from: NOT_ENTERED + missing, if: left, after: written.after };

      const passed = Object.entries(written.arguments ?? {})
        .map(([name, each]) => [name, typeof each === 'string' ? plain(each) : each] as const)
        .filter(([, each]) => each !== UNSET_TEXT);
      const own = new Map([...(written.scope ? known.values : []), ...passed]);
      const bound = bindInOrder(sub.system, own, (_, each, soFar) =>
        holes.valueOf(each, { ...how, values: soFar }),
      );
      const sources = written.parameterSources?.map(source);
      const remap = mark.remap(written.remap);
      const inside: Surroundings = {
        within: [...around.within, key],
        namespace: joinNames(around.namespace, substitute(text(written.namespace ?? ''), known.values)),
        when: [...around.when, ...when, ...(left === UNKNOWN_TEXT ? [left] : [])],
        remap: [
          ...around.remap,
          ...Object.entries(written.remap ?? {}).map(([a, b]): [string, string] => [plain(a), plain(b)]),
        ],
        sources: [...around.sources, ...(sources ?? []).map((each) => filled(each, known.values))],
        shared: [...around.shared, ...Object.keys(system.parameters ?? {})],
      };
      const name = `\uE012${copies.size}`;
      copies.set(name, sub.entry);
      const isMoved =
        (written.later && around.within.length > 0) || (written.after !== undefined && hasLeftSettings);
      const isFile = isIncluded(sub, isMoved || how.isWrittenOut(inside.within.join('/')));
      hasLeftSettings ||= hasSettings(sub.system.leaves);
      if (isFile)
        result.files.push({ ...inside, found: sub, arguments: sub.system.launchFile ? own : bound });
      const copy = isFile
        ? { system: sub.system, after: bound }
        : specializeSystem(sub, bound, inside, [system, ...ancestors]);
      copies.set(name, { ...sub.entry, systems: { ...(isFile && sub.entry.systems), [name]: copy.system } });
      const namespace = written.namespace && text(written.namespace);
      const assigned = Object.entries(sub.system.leaves?.arguments ?? {})
        .map(([each, item]) => [each, holes.valueOf(asText(item), { ...how, values: copy.after })] as const)
        .filter(([, item]) => item !== UNSET_TEXT);
      if (written.scope === 'shared')
        known = { ...known, values: new Map([...copy.after, ...known.values, ...assigned]) };
      mark = markingWith(holes, known, result);
      return {
        from: name,
        if: left,
        namespace,
        arguments: Object.fromEntries(
          [...bound].map(([each, item]) => [each, typeof item === 'string' ? literally(item) : item]),
        ),
        scope: written.scope,
        remap,
        parameterSources: sources,
        after: written.after,
        later: written.later,
        at: written.at,
      };
    };

    const parameters = mapValues(system.parameters ?? {}, (each) =>
      each.default === undefined ? each : { ...each, default: mark.value(each.default) },
    );
    const parameterSources = system.parameterSources?.map(mark.source);
    const [nodes, subSystems] = [new Map<string, SystemNode>(), new Map<string, Subsystem>()];
    for (const part of partsInOrder(system)) {
      if (part.kind === 'node') nodes.set(part.key, node(part.written, part.key));
      else subSystems.set(part.key, subsystem(part.written, part.key));
    }
    return {
      system: {
        ...system,
        fromFile: undefined,
        arguments: undefined,
        parameters,
        parameterSources,
        nodes: Object.fromEntries(nodes),
        subSystems: Object.fromEntries(subSystems),
        leaves: system.leaves && mark.leaves(system.leaves),
      },
      after: known.values,
    };
  }

  const outermost: Surroundings = {
    within: [],
    namespace: '/',
    when: [],
    remap: [],
    sources: [],
    shared: [],
  };
  const isFile = isIncluded(top, how.isWrittenOut(''));
  if (isFile) result.files.push({ ...outermost, found: top, arguments: values });
  return {
    ...result,
    root: { ...top, system: isFile ? {} : specializeSystem(top, values, outermost, []).system },
    catalog: {
      ...catalog,
      names: (ros) => catalog.names(ros),
      versions(name, ros) {
        const copy = copies.get(name);
        return copy ? [copy] : catalog.versions(name, ros);
      },
    },
  };
}

/** The source with its values worked out, for use where the arguments are no longer at hand. */
function filled(source: ParameterSource, values: Arguments): ParameterSource {
  return {
    ...source,
    values: source.values && mapValues(source.values, (each) => substituteValue(each, undefined, values)),
  };
}
