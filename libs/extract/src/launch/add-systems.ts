import { evidenceOf, hasAny, startOf, type Path } from '@roscatalog/models';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { nameSystems } from './names.ts';
import type { Launching } from './read-launch-files.ts';

/** Gives a package its systems. The names that are `taken` belong to systems that people have written for it. */
export function addSystems(
  pkg: Package,
  launching: Launching,
  taken: Iterable<string>,
  files: Files,
): Package {
  const { systems, parameterFiles, parameterFileNotes } = launching;
  const names = nameSystems(
    systems.map(({ at = '' }) => at),
    taken,
  );
  const named = systems.map((system, index) => [names[index] ?? '', system] as const);

  // A finding about a system points into its launch file.
  const place = (path: Path, at: string | undefined): void => {
    const evidence = evidenceOf(at, { path: pkg.folder });
    if (evidence)
      pkg.places.set(['systems', ...path], {
        ...startOf(files.nameOf(evidence.path)),
        line: evidence.line ?? 1,
      });
  };
  for (const [name, system] of named) {
    place([name], system.at);
    for (const section of [
      'nodes',
      'subSystems',
      'programs',
      'unreadAttributes',
      'parameterSources',
    ] as const)
      for (const [key, { at }] of Object.entries<{ at?: string }>(system[section] ?? {}))
        place([name, section, key], at);
  }
  return {
    ...pkg,
    model: {
      ...pkg.model,
      ...(named.length > 0 && { systems: Object.fromEntries(named) }),
      ...(hasAny(parameterFiles) && { parameterFiles }),
      ...(hasAny(parameterFileNotes) && { parameterFileNotes }),
    },
  };
}
