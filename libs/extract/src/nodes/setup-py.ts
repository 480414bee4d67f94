import type { Build, ParameterLibrary, Script } from '../build/build.ts';
import { readEntryPoint } from '../build/scripts.ts';
import { inFolder, isInTestFolder } from '../build/tree-index.ts';
import { itemAt, itemsOf } from '../evaluate/collections.ts';
import { knownText } from '../evaluate/inspect.ts';
import { Machine } from '../evaluate/machine.ts';
import { NOTHING_OUTSIDE, type Outside } from '../evaluate/outside.ts';
import { NONE, UNKNOWN, lastStep, text, type Value } from '../evaluate/values.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf } from '../paths.ts';
import { Interpreter } from '../python/interpreter.ts';
import type { Codebase } from './codebase.ts';
import { withinLimits } from './follow.ts';

/** It ends a list that holds itself. */
const MAX_DEPTH = 2;

export type SetupPy = Pick<Build, 'scripts' | 'parameterLibraries'>;

/** The entry points and scripts that a package's setup.py installs, and the parameter modules that it generates. */
export function readSetupPy({ folder, paths }: Package, { scripts, sources }: Codebase): SetupPy {
  const path = inFolder(folder, 'setup.py');
  const found: Script[] = [];
  const parameterLibraries: ParameterLibrary[] = [];
  const outside: Outside = {
    ...NOTHING_OUTSIDE,
    call(callee, { args, named }) {
      if (lastStep(callee.path) === 'generate_parameter_module') {
        const [name, file] = ['module_name', 'yaml_file'].map((key, index) =>
          knownText(args[index] ?? named?.get(key)),
        );
        const yaml = inFolder(folder, file?.replace(/^\.\//, '') ?? '');
        if (name && paths.includes(yaml)) parameterLibraries.push({ name, path: yaml });
      }
      if (!/^(setup|generate_distutils_setup)$/.test(lastStep(callee.path))) return undefined;
      const entryPoints = named?.get('entry_points') ?? UNKNOWN;
      const groups =
        entryPoints.kind === 'map'
          ? ['console_scripts', 'gui_scripts'].map((group) => itemAt(entryPoints, text(group)))
          : [entryPoints];
      found.push(
        ...groups.flatMap((group) => linesOf(group)).flatMap((line) => readEntryPoint(line) ?? []),
        ...linesOf(named?.get('scripts') ?? UNKNOWN)
          .filter((file) => !isInTestFolder(file))
          .map((file) => ({ name: fileNameOf(file), path: inFolder(folder, file.replace(/^\.\//, '')) }))
          .filter((script) => sources.texts.has(script.path)),
      );
      return NONE;
    },
  };
  if (paths.includes(path))
    withinLimits({ path, line: 1 }, sources, () =>
      new Interpreter(new Machine(), outside, scripts).load(path, '__main__'),
    );
  return { scripts: found, parameterLibraries };
}

/** setuptools takes a text, or a list of texts and of such lists. */
function linesOf(value: Value, depth = 0): string[] {
  if (value.kind === 'text') return knownText(value)?.split('\n') ?? [];
  return depth < MAX_DEPTH ? itemsOf(value).items.flatMap((item) => linesOf(item, depth + 1)) : [];
}
