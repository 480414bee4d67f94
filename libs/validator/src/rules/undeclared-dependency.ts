import {
  SAFE_NAMES,
  bindArguments,
  entriesFor,
  groupBy,
  isFromSource,
  packagePathOf,
  splitFrom,
  substitute,
  systemsOf,
  type FoundSystem,
  type Path,
} from '@roscatalog/models';
import { isTest } from '../systems/launch-files.ts';
import { isIgnored } from '../systems/locate.ts';
import type { EntryContext, Rule } from './rule.ts';

const NAME = 'undeclared-dependency';

/** Whatever its conditions, since a user may choose any. A test's are under `test_depend`, which entries lack. */
function packagesLaunchedBy({ name, system }: FoundSystem): { pkg: string; path: Path }[] {
  if (!system.launchFile || isTest(system)) return [];
  const values = bindArguments(system, new Map());
  return (['nodes', 'subSystems'] as const).flatMap((section) =>
    Object.entries<{ from: string; fromFile?: string }>(system[section] ?? {}).flatMap(([key, part]) => {
      const pkg =
        part.fromFile === undefined
          ? splitFrom(substitute(part.from, values)).package
          : packagePathOf(substitute(part.fromFile, values)).split('/', 1).join();
      return SAFE_NAMES.package.test(pkg) ? [{ pkg, path: ['systems', name, section, key] }] : [];
    }),
  );
}

/** Whether installing the entry brings the package along, as the dependency on a metapackage does. */
function isBroughtAlong(pkg: string, { entry, catalog }: EntryContext): boolean {
  const reached = new Set([entry.name]);
  for (const name of reached) {
    if (reached.has(pkg)) return true;
    for (const next of Object.keys(entriesFor(name, entry, catalog)[0]?.dependencies ?? {}))
      reached.add(next);
  }
  return false;
}

export const undeclaredDependency: Rule = {
  name: NAME,
  severity: 'warning',
  purpose: 'A package that a launch file starts or includes is among the dependencies in `package.xml`.',
  checkEntry(context, report) {
    const { entry } = context;
    const uses = (isFromSource(entry) ? systemsOf(entry) : []).flatMap(packagesLaunchedBy);
    const heard = uses.filter(({ path }) => !isIgnored(NAME, entry, path));
    for (const [pkg, [{ path }]] of groupBy(heard, (use) => use.pkg))
      if (!isBroughtAlong(pkg, context))
        report(
          path,
          `${entry.name} launches ${pkg}, but its package.xml has no exec_depend on it`,
          `add <exec_depend>${pkg}</exec_depend>, so that rosdep installs it`,
        );
  },
};
