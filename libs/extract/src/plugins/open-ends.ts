import { groupBy, type Artifact, type Load } from '@roscatalog/models';
import { UNKNOWN, type Site } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import { kindOf } from '../frameworks/index.ts';
import { templateOf, type FoundLoad } from '../ros/loads.ts';
import type { FoundNode } from '../ros/process.ts';
import { existenceOf, reachingAtBest } from '../ros/situations.ts';
import { marked } from './instance-names.ts';

type Place = (site: Site) => string;

/** What a node may have beyond its listed ports and parameters: that of the plugins it loads, and what was not read. */
export function openEndsOf(node: FoundNode, at: Place): Pick<Artifact, 'partial' | 'unread' | 'loads'> {
  const unread = [...(node.unread ?? [])].map(([reason, site]) => `${reason} at ${at(site)}`);
  const loads = [...groupBy(node.loads ?? [], ({ base }) => base).values()].flatMap((same) =>
    loadsOf(same, node, at),
  );
  return {
    partial: unread.length + loads.length > 0 || undefined,
    unread: unread.length > 0 ? unread : undefined,
    loads: loads.length > 0 ? loads : undefined,
  };
}

/** `found` all have one base. */
function loadsOf(found: readonly FoundLoad[], node: FoundNode, at: Place): Load[] {
  const [first] = found;
  if (!first) return [];
  const { base } = first;
  const kind = kindOf(base, first.ros);
  if (kind?.isHardware) return [];
  const rows =
    kind?.loads?.filter(({ needs }) => needs === undefined || node.parameters.has(marked(needs))) ?? [];
  const loads =
    rows.length > 0
      ? rows.map(({ each, instance, class: name }): Load => ({
          base,
          class: name,
          instance,
          each: each === undefined ? undefined : [each],
          at: at(first.site),
        }))
      : found.map((each): Load => ({
          base,
          ...(each.stated ?? derived(each, kind, node)),
          at: at(each.site),
        }));
  // A callback that loads the plugin again, under a name that is not known, tells nothing new.
  const isRepeat = (load: Load): boolean =>
    load.class === '*' && loads.some((other) => other.at === load.at && other.class !== '*');
  const distinct = groupBy(
    loads.filter((load) => !isRepeat(load)),
    (load) => JSON.stringify({ ...load, at: undefined }),
  );
  return [...distinct.values()].flatMap((same) => same.slice(0, 1));
}

function derived(
  { name = UNKNOWN, given, situation }: FoundLoad,
  kind: PluginKind | undefined,
  node: FoundNode,
): Omit<Load, 'base'> {
  const instance = given?.[kind?.names?.indexOf('$(instance)') ?? 0];
  const names = [templateOf(name), instance && templateOf(instance)] as const;
  const { write, each, if: condition } = existenceOf(reachingAtBest([situation], node), names, node);
  return { class: write(names[0]), instance: names[1] && write(names[1]), if: condition, each };
}
