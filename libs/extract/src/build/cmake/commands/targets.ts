import { OBJECTS_OF, reduceExpressions } from '../generator-expressions.ts';
import { CMAKE_LIMITS, LimitPassed } from '../limits.ts';
import type { CmakeTarget, Command, Commands, State } from '../state.ts';
import { isUnknown, splitAtKeywords } from '../values.ts';

const EXTENSIONS = ['.cpp', '.cc', '.cxx', '.c', '.c++', '.C', '.cu'];

export function isCompiled(path: string): boolean {
  return EXTENSIONS.some((extension) => path.endsWith(extension));
}

/** Keywords such as SHARED name no file, so they fall away with the generated and the missing sources. */
export function addSources(target: CmakeTarget, args: readonly string[], state: State): void {
  for (const arg of reduceExpressions(args, state.budget)) {
    if (arg.startsWith(OBJECTS_OF)) target.links.add(arg.slice(OBJECTS_OF.length));
    if (/^[A-Z_\d]+$|\.h(pp)?$/.test(arg)) continue;
    // Older CMake lets a source leave out its extension.
    const spellings = isCompiled(arg) ? [arg] : EXTENSIONS.map((extension) => arg + extension);
    const path = spellings.map((each) => state.fileAt(each)).find(Boolean);
    if (path) target.sources.add(path);
  }
}

export function addLinks(target: CmakeTarget, args: readonly string[], state: State): void {
  for (const name of reduceExpressions(args, state.budget)) target.links.add(name.replace(/^-l/, ''));
}

export const addTarget =
  (kind: CmakeTarget['kind']): Command =>
  ([name = '', ...args], state) => {
    if (args[0] === 'ALIAS') state.aliases.set(name, args[1] ?? '');
    if (
      !name ||
      isUnknown(name) ||
      args[0] === 'ALIAS' ||
      args.includes('IMPORTED') ||
      state.targets.has(name)
    )
      return;
    if (state.targets.size >= CMAKE_LIMITS.targets)
      throw new LimitPassed(`it has more than ${CMAKE_LIMITS.targets} targets`);
    const target: CmakeTarget = {
      kind,
      sources: new Set(),
      links: new Set(),
      properties: new Map(),
      definitions: new Map(),
      isAuto: false,
    };
    state.targets.set(name, target);
    addSources(target, args, state);
    addLinks(target, state.variables.items(LINKED_BY_ALL), state);
  };

/** `link_libraries` lasts as long as a variable does, so it is kept in one that no file can name. */
const LINKED_BY_ALL = '\0links';

const addAutoTarget =
  (kind: CmakeTarget['kind']): Command =>
  (args, state) => {
    const { variables } = state;
    const [name = ''] = args;
    const [folder] = splitAtKeywords(args, ['DIRECTORY']).after('DIRECTORY');
    addTarget(kind)(args, state);
    const target = state.target(name);
    if (!target) return;
    for (const path of folder ? state.filesUnder(folder) : []) if (isCompiled(path)) target.sources.add(path);
    const libraries = `${variables.get('PROJECT_NAME') ?? ''}_LIBRARIES`;
    const isLinked = !args.includes('NO_TARGET_LINK_LIBRARIES');
    target.isAuto = isLinked || kind === 'library';
    if (isLinked) addLinks(target, variables.items(libraries), state);
    if (kind === 'library') variables.set(libraries, [...variables.items(libraries), name].join(';'));
  };

/** For a command whose first argument names a target. */
export const onTarget =
  (change: (target: CmakeTarget, args: string[], state: State) => void): Command =>
  ([name = '', ...args], state) => {
    const target = state.target(name);
    if (target) change(target, args, state);
  };

export const TARGET_COMMANDS: Commands = {
  add_executable: addTarget('executable'),
  add_library: addTarget('library'),
  ament_auto_add_executable: addAutoTarget('executable'),
  ament_auto_add_library: addAutoTarget('library'),
  target_sources: onTarget(addSources),
  target_link_libraries: onTarget(addLinks),
  link_libraries(args, { variables }) {
    variables.set(LINKED_BY_ALL, [...variables.items(LINKED_BY_ALL), ...args].join(';'));
  },
};
