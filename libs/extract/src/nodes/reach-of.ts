import { cppLeads, cppReading } from '../cpp/leads.ts';
import { isCppFile } from '../cpp/units.ts';
import { Reach, type Leads } from '../evaluate/reach.ts';
import { remembered } from '../evaluate/remembered.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf } from '../paths.ts';

const INCLUDED_STEM = /#\s*include\s*["<][^">\n]*\/(\w+)\.\w+[">]/g;

/** For each package, what its C++ can reach: its own code, and that of the packages whose headers it includes, less the plugins that it does not build on. */
export function reachOf(
  packages: readonly Package[],
  texts: ReadonlyMap<string, string>,
  goal: RegExp,
): (pkg: Package) => Reach {
  const reading = cppReading(goal);
  const owners = new Map<string, Set<Package>>();
  for (const pkg of packages)
    for (const path of pkg.paths) {
      const top = /(?:^|\/)include\/([^/]+)/.exec(path)?.[1];
      if (top) owners.set(top, (owners.get(top) ?? new Set()).add(pkg));
    }

  const codeOf = (pkg: Package): string[] =>
    pkg.paths.filter(isCppFile).flatMap((path) => texts.get(path) ?? []);
  const isPlugin = (text: string): boolean => text.includes('PLUGINLIB_EXPORT_CLASS');
  const libraryOf = remembered((pkg: Package): Leads =>
    cppLeads(
      codeOf(pkg).filter((text) => !isPlugin(text)),
      reading,
    ),
  );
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
    // A plugin may derive from another package's, whose source is named as its header is.
    const headers = new Set(
      codeOf(pkg).flatMap((text) => [...text.matchAll(INCLUDED_STEM)].map(([, stem]) => stem)),
    );
    const plugins = [...visible].flatMap((each) =>
      each.paths
        .filter(
          (path) => isCppFile(path) && (each === pkg || headers.has(fileNameOf(path).replace(/\..*/, ''))),
        )
        .flatMap((path) => texts.get(path) ?? [])
        .filter(isPlugin),
    );
    return new Reach([...[...visible].map(libraryOf), cppLeads(plugins, reading)], reading);
  });
}
