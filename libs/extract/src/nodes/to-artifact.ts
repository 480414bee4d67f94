import { groupBy, isBuiltInParameter, type Artifact } from '@roscatalog/models';
import { covers } from '../evaluate/items.ts';
import { HOLE, type Site } from '../evaluate/values.ts';
import { pathFrom } from '../paths.ts';
import { openEndsOf } from '../plugins/open-ends.ts';
import { spell } from '../ros/names.ts';
import type { FoundNode, FoundPort } from '../ros/process.ts';
import { toParameter, withRenamed } from './to-parameter.ts';
import { toPort } from './to-port.ts';

/** `folder` is that of the package, to which each `at` is relative. */
export function toArtifact(node: FoundNode, folder: string): Artifact {
  const { name, site, isLifecycle, ports, parameters } = node;
  const at = ({ path, line }: Site): string => `${pathFrom(folder, path)}:${line}`;
  const all = [...ports.values()];
  const distinct = all.filter((port) => !isRemade(port, all) && !isOneOfMany(port, all));
  const sections = [...groupBy(distinct, ({ kind }) => kind)].map(([kind, found]) => [
    kind,
    byName(found.map((port) => [spell(port.name.value), toPort(port, node, at)])),
  ]);

  const own = [...parameters.values()].filter((each) => !isBuiltInParameter(each.name)).flatMap(withRenamed);
  return {
    // Nothing else would say that a launch file's arguments may change it.
    node: spell(name.from?.includes('$(argument') ? name.from.replace(/\$\(.*\)/, HOLE) : name.value),
    lifecycle: isLifecycle || undefined,
    ...openEndsOf(node, at),
    takesUndeclared: node.takesUndeclared,
    at: at(site),
    ...(Object.fromEntries(sections) as Artifact),
    parameters:
      own.length > 0
        ? byName(own.map((each) => [each.name, { ...toParameter(each, node), at: at(each.site) }]))
        : undefined,
  };
}

/** A port that a parameter names is made again, under a name that is not known, when the parameter changes. */
function isRemade({ kind, name, variants, isLate }: FoundPort, all: readonly FoundPort[]): boolean {
  return (
    isLate &&
    name.value === HOLE &&
    !name.from &&
    all.some(
      (other) => other.kind === kind && other.name.from && other.variants[0]?.type === variants[0]?.type,
    )
  );
}

/** The port for odom0 says nothing that the port for any odom* does not, where its name has no default. */
function isOneOfMany({ kind, name, variants: [first] }: FoundPort, all: readonly FoundPort[]): boolean {
  return (
    name.value.includes(HOLE) &&
    all.some(
      ({ variants: [other], ...port }) =>
        port.kind === kind &&
        port.name.from !== name.from &&
        other?.site.line === first?.site.line &&
        other?.type === first?.type &&
        covers(port.name.from ?? '', name.from ?? ''),
    )
  );
}

/** Unknown names of one spelling get a count. */
export function byName<Item>(items: readonly (readonly [string, Item])[]): Record<string, Item> {
  return Object.fromEntries(
    [...groupBy(items, ([name]) => name)].flatMap(([name, same]) =>
      same.map(([, item], index) => [index === 0 ? name : `${name} (${index + 1})`, item]),
    ),
  );
}
