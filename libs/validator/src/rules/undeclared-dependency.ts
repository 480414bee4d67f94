import { SAFE_NAMES, entriesFor, groupBy, isFromSource, splitFrom } from '@roscatalog/models';
import { ownParts, type EntryContext, type Rule } from './rule.ts';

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
  name: 'undeclared-dependency',
  severity: 'warning',
  purpose: 'A package that a launch file starts or includes is among the dependencies in `package.xml`.',
  checkSystem(context, report) {
    const { entry, system, graph } = context;
    if (system.at === undefined || !isFromSource(entry)) return;
    const uses = [
      ...ownParts(graph.nodes).map(({ package: pkg, path }) => ({ pkg, path })),
      ...ownParts(graph.subsystems).map(({ file, from, path }) => ({
        pkg: file?.split('/', 1).join() ?? splitFrom(from).package,
        path,
      })),
    ];
    for (const [pkg, [{ path }]] of groupBy(uses, (use) => use.pkg))
      if (SAFE_NAMES.package.test(pkg) && !isBroughtAlong(pkg, context))
        report(
          path,
          `${entry.name} launches ${pkg}, which its package.xml does not list`,
          `add <exec_depend>${pkg}</exec_depend>, so that rosdep installs it`,
        );
  },
};
