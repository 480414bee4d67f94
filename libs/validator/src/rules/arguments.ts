import { argumentsOf, didYouMean, suggest, variablesIn, KEY, type Path } from '@roscatalog/models';
import { mistypedFor } from '../systems/near-names.ts';
import { ownParts, type Rule } from './rule.ts';

export const unknownArgument: Rule = {
  name: 'unknown-argument',
  severity: 'error',
  purpose: '`$(var name)` names an argument of the system, and a subsystem is given only its own.',
  checkSystem({ system, graph, catalog }, report) {
    for (const { id, path, found, written } of ownParts(graph.subsystems)) {
      // The arguments of a launch file that is only named are not known.
      if (!found || (found.system.fromFile && !found.system.arguments)) continue;
      const given = Object.keys(written.arguments ?? {});
      const known = given.length > 0 ? Object.keys(argumentsOf(found, catalog)) : [];
      for (const name of given.filter((each) => !known.includes(each))) {
        const at = [...path, 'arguments', name, KEY];
        const near = mistypedFor(
          name,
          known.filter((each) => !given.includes(each)),
        );
        // Launch lets any argument pass, and a model keeps only the uses of one that bear on the graph.
        if (!found.system.launchFile)
          report(at, `${id} has no argument ${name}`, suggest(name, known) ?? 'remove it');
        else if (near)
          report(
            at,
            `${found.system.fromFile ?? id} has no argument ${name}`,
            `did you mean ${near}?`,
            'warning',
          );
      }
    }
    // A launch file may use the arguments of whichever file includes it.
    if (system.launchFile) return;
    const declared = Object.keys(system.arguments ?? {});
    const visit = (data: unknown, path: Path): void => {
      if (typeof data === 'string' && path.at(-1) !== 'description' && path.at(-2) !== 'ignore') {
        for (const name of variablesIn(data).filter((each) => !declared.includes(each))) {
          report(
            path,
            `the system has no argument ${name}`,
            didYouMean(name, declared) ?? 'declare it under arguments',
          );
        }
      } else if (typeof data === 'object' && data !== null) {
        for (const [key, item] of Object.entries(data)) visit(item, [...path, key]);
      }
    };
    visit(system, []);
  },
};
