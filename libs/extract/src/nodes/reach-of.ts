import { Reach, leadsIn, type Leads } from '../cpp/reach.ts';
import { isCppFile } from '../cpp/units.ts';
import { remembered } from '../evaluate/remembered.ts';
import type { Package } from '../packages/find-packages.ts';
import { actingCalls } from '../ros/table.ts';

/** For each package, what its C++ can reach: its own code, and that of the packages whose headers it includes. */
export function reachOf(
  packages: readonly Package[],
  texts: ReadonlyMap<string, string>,
): (pkg: Package) => Reach {
  const goal = actingCalls([...new Set(packages.map(({ model }) => model.ros))]);
  const owners = new Map<string, Set<Package>>();
  for (const pkg of packages)
    for (const path of pkg.paths) {
      const top = /(?:^|\/)include\/([^/]+)/.exec(path)?.[1];
      if (top) owners.set(top, (owners.get(top) ?? new Set()).add(pkg));
    }

  const codeOf = (pkg: Package): string[] =>
    pkg.paths.filter(isCppFile).flatMap((path) => texts.get(path) ?? []);
  const leadsOf = remembered((pkg: Package): Leads => leadsIn(codeOf(pkg), goal));
  const includedBy = remembered((pkg: Package) =>
    codeOf(pkg).flatMap((text) =>
      [...text.matchAll(/#\s*include\s*["<]([^/">\n]+)/g)].flatMap(([, top = '']) => [
        ...(owners.get(top) ?? []),
      ]),
    ),
  );
  return remembered((pkg: Package) => {
    const visible = new Set([pkg]);
    for (const each of visible) for (const other of includedBy(each)) visible.add(other);
    return new Reach([...visible].map(leadsOf), goal);
  });
}
