import { findSystem, type Catalog, type FoundSystem } from '../catalog.ts';
import type { System } from '../schemas/types.ts';
import { bindArguments, substitute } from './arguments.ts';
import { findLaunchFile, packagePathOf } from './package-files.ts';
import { parseTemplate, substitutionsIn } from './template.ts';

type Declarations = NonNullable<System['arguments']>;

const usedNames = new WeakMap<System, string[]>();

/**
 * The arguments that can be given to a system, whatever its conditions: those it declares, those that a launch
 * file uses without declaring them, and those of the subsystems that inherit its own.
 */
export function argumentsOf(root: FoundSystem, catalog: Catalog): Declarations {
  const taken = new Map<string, Declarations[string]>();
  const reached = new Map([[root.system, root]]);
  for (const { system, entry } of reached.values()) {
    const names = usedNames.get(system) ?? (system.launchFile ? namesUsedIn(system) : []);
    usedNames.set(system, names);
    const used = names.map((name) => [name, {}] as const);
    for (const [name, argument] of [...Object.entries(system.arguments ?? {}), ...used])
      if (!taken.has(name)) taken.set(name, argument);
    const values = bindArguments(system, new Map());
    for (const { from, fromFile, scope } of Object.values(system.subSystems ?? {})) {
      if (!scope) continue;
      const found = fromFile
        ? findLaunchFile(packagePathOf(substitute(fromFile, values)), entry, catalog)
        : findSystem(substitute(from, values), entry, catalog);
      if (found) reached.set(found.system, found);
    }
  }
  return Object.fromEntries(taken);
}

function namesUsedIn(data: unknown): string[] {
  if (typeof data === 'object' && data !== null) return Object.entries(data).flat().flatMap(namesUsedIn);
  if (typeof data !== 'string') return [];
  return substitutionsIn(parseTemplate(data)).flatMap(({ name, args }) => {
    const [first, more] = args[0] ?? [];
    return name === 'var' && typeof first === 'string' && more === undefined ? first : [];
  });
}
