import { own } from '@roscatalog/models';
import { fileNameOf, folderOf } from '../../../paths.ts';
import { stemOf } from '../../tree-index.ts';
import { absolute, locationOf, relative, treePathOf } from '../locations.ts';
import { globTest } from '../patterns.ts';
import type { Commands, State } from '../state.ts';
import { join, splitAtKeywords, UNKNOWN } from '../values.ts';
import { isCompiled } from './targets.ts';

const extensionOf = (path: string): string => /\..*/.exec(fileNameOf(path))?.[0] ?? '';

const PATH_PARTS: Record<string, (path: string) => string> = {
  DIRECTORY: folderOf,
  PATH: folderOf,
  PARENT_PATH: folderOf,
  NAME: fileNameOf,
  FILENAME: fileNameOf,
  EXT: extensionOf,
  EXTENSION: extensionOf,
  LAST_EXT: (path) => fileNameOf(path).slice(stemOf(path).length),
  NAME_WE: (path) => fileNameOf(path).replace(/\..*/, ''),
  STEM: (path) => fileNameOf(path).replace(/\..*/, ''),
  NAME_WLE: stemOf,
};

/** A recursive glob applies its last step at any depth. */
function glob(pattern: string, isRecursive: boolean, state: State): string[] {
  const { tree, budget } = state;
  const steps = treePathOf(state.locate(pattern))?.split('/') ?? [];
  let paths = steps.length > 0 ? [''] : [];
  for (const [index, step] of steps.entries()) {
    const matches = globTest(step, budget);
    const isDeep = isRecursive && index === steps.length - 1;
    const inside = paths.flatMap((folder) => (isDeep ? tree.filesUnder(folder) : tree.childrenOf(folder)));
    budget.spend(inside.length * 50);
    paths = inside.filter((path) => matches(fileNameOf(path)));
  }
  return paths.map(locationOf);
}

function file([operation, name = '', ...args]: string[], state: State): void {
  const { variables } = state;
  if (operation === 'GLOB' || operation === 'GLOB_RECURSE') {
    const base = args.includes('RELATIVE') ? args[args.indexOf('RELATIVE') + 1] : undefined;
    const isOption = (arg: string, index: number): boolean =>
      /^(RELATIVE|LIST_DIRECTORIES|CONFIGURE_DEPENDS|FOLLOW_SYMLINKS)$/.test(arg) ||
      /^(RELATIVE|LIST_DIRECTORIES)$/.test(args[index - 1] ?? '');
    const found = args
      .filter((arg, index) => !isOption(arg, index))
      .flatMap((pattern) => glob(pattern, operation === 'GLOB_RECURSE', state));
    state.budget.spend(found.length * (base?.length ?? 0));
    variables.set(name, join(base ? found.map((each) => relative(state.locate(base), each)) : found, ';'));
  } else if (operation === 'RELATIVE_PATH') variables.set(name, relative(args[0] ?? '', args[1] ?? ''));
  else if (operation === 'REAL_PATH') variables.set(args[0] ?? '', state.locate(name));
  else if (operation === 'TO_CMAKE_PATH' || operation === 'TO_NATIVE_PATH')
    variables.set(args[0] ?? '', name);
  else if (operation === 'READ' || operation === 'STRINGS') variables.set(args[0] ?? '', UNKNOWN);
}

function cmakePath([operation, name = '', ...args]: string[], state: State): void {
  const { variables } = state;
  const path = variables.get(name) ?? '';
  const given = splitAtKeywords(args, ['OUTPUT_VARIABLE', 'BASE_DIRECTORY', 'NORMALIZE']);
  const [output = name] = given.after('OUTPUT_VARIABLE');
  if (operation === 'SET') variables.set(name, args.at(-1));
  else if (operation === 'GET') {
    const part = args[1] === 'LAST_ONLY' ? (args[0] === 'STEM' ? 'NAME_WLE' : 'LAST_EXT') : args[0];
    variables.set(args.at(-1) ?? '', own(PATH_PARTS, part ?? '')?.(path) ?? UNKNOWN);
  } else if (operation === 'APPEND') {
    const append = (whole: string, step: string): string =>
      step.startsWith('/') || !whole ? step : `${whole}/${step}`;
    variables.set(output, given.leading.reduce(append, path));
  } else if (operation === 'ABSOLUTE_PATH')
    variables.set(output, absolute(state.locate(given.after('BASE_DIRECTORY')[0] ?? '.'), path));
}

export const FILE_COMMANDS: Commands = {
  file,
  cmake_path: cmakePath,
  get_filename_component([name = '', path = '', part = '', keyword, base = '.'], state) {
    const whole = (): string => absolute(state.locate(keyword === 'BASE_DIR' ? base : '.'), path);
    state.variables.set(name, own(PATH_PARTS, part)?.(path.replace(/(?<=.)\/$/, '')) ?? whole());
  },
  aux_source_directory([folder = '', name = ''], state) {
    const sources = glob(`${folder}/*`, false, state).filter(isCompiled);
    const written = sources.map((source) => `${folder}/${fileNameOf(source)}`);
    state.variables.set(name, join([...state.variables.items(name), ...written], ';'));
  },
};
