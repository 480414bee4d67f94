import { groupBy, parseNodeTemplate, printTemplate, type Load } from '@roscatalog/models';
import { UNKNOWN, type Site } from '../evaluate/values.ts';
import type { LoadRow, PluginKind } from '../frameworks/framework.ts';
import { kindOf } from '../frameworks/index.ts';
import { templateOf, type FoundLoad } from '../ros/loads.ts';
import type { FoundNode } from '../ros/process.ts';
import { existenceOf, reachingAtBest } from '../ros/situations.ts';
import { marked } from './instance-names.ts';

/** How a node loads the plugins of one base class: as its code tells, or else as the framework's rows do. */
export function toLoads(found: readonly FoundLoad[], node: FoundNode, at: (site: Site) => string): Load[] {
  const [first] = found;
  const kind = first && kindOf(first.base, first.ros);
  if (!first || kind?.isHardware) return [];
  const { base } = first;
  const derived = distinct(
    found.map((each) => ({
      base,
      ...(each.stated ?? forAnyItem(derive(each, kind, node))),
      at: at(each.site),
    })),
  );
  const rows = kind?.loads?.filter(({ needs }) => needs === undefined || node.parameters.has(marked(needs)));
  const isTold = (row: LoadRow): boolean =>
    row.each !== undefined &&
    derived.some((load) => isKnown(load) && load.each?.[0] === marked(row.each ?? ''));
  if (!rows || rows.every(isTold)) return derived;
  return rows.map(({ each, instance, class: name }) => ({
    base,
    class: name,
    instance,
    each: each === undefined ? undefined : [each],
    at: at(first.site),
  }));
}

type Facts = Omit<Load, 'base' | 'at'>;

function isKnown(load: Facts): boolean {
  return !load.class.includes('*');
}

function derive(found: FoundLoad, kind: PluginKind | undefined, node: FoundNode): Facts {
  const { name = UNKNOWN, given, situation, isInBranch } = found;
  const instance = given?.[kind?.names?.indexOf('$(instance)') ?? 0];
  const names = [templateOf(name), instance && templateOf(instance)] as const;
  const { write, each, if: condition } = existenceOf(reachingAtBest([situation], node), names, node);
  // A class that the code names outright, in a branch, is a fallback that may not be needed.
  const isFallback = isInBranch && !/[*$\uE010]/.test(names[0]);
  return {
    class: write(names[0]),
    instance: names[1] && write(names[1]),
    if: condition ?? (isFallback ? '$(unknown)' : undefined),
    each,
  };
}

/** What a host does for a default item of a list, as with `FollowPath.plugin`, it does for any item. */
function forAnyItem(load: Facts): Facts {
  const [test, other] = parseNodeTemplate(load.if ?? '');
  if (typeof test !== 'object' || test.name !== 'contains' || other !== undefined || load.each) return load;
  const [list = '', item = ''] = test.args.map(printTemplate);
  const word = new RegExp(String.raw`(?<![\w(])${item.replace(/\W/g, '\\$&')}(?!\w)`, 'g');
  const general = (template: string): string => template.replace(word, () => '$(item)');
  if (item.includes('$(') || general(load.class) === load.class) return load;
  return { class: general(load.class), instance: load.instance && general(load.instance), each: [list] };
}

/** One call is seen for each default item, for any item, and again in callbacks, where less is known. */
function distinct(loads: readonly Load[]): Load[] {
  const isRepeat = (load: Load): boolean =>
    !isKnown(load) &&
    loads.some((other) => other.at === load.at && isKnown(other) && (other.each ?? !other.if));
  const kept = loads.filter((load) => !isRepeat(load));
  const hasNamedTwin = (load: Load): boolean =>
    load.instance === undefined &&
    kept.some((other) => other.at === load.at && other.class === load.class && other.instance !== undefined);
  const alike = groupBy(
    kept.filter((load) => !hasNamedTwin(load)),
    (load) => JSON.stringify([load.class, load.instance, load.if, load.each]),
  );
  return [...alike.values()]
    .flatMap((same) => same.slice(0, 1))
    .map((load) => ({
      ...load,
      instance: load.instance ?? (load.each?.length === 1 ? '$(item)' : undefined),
    }));
}
