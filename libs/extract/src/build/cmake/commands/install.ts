import { fileNameOf, relativeTo } from '../../../paths.ts';
import { reduceExpressions } from '../generator-expressions.ts';
import { absolute, INSTALL_ROOT, locationOf, treePathOf } from '../locations.ts';
import { firstMatch, globTest } from '../patterns.ts';
import type { Commands, State } from '../state.ts';
import { splitAtKeywords, type Keywords } from '../values.ts';

const KEYWORDS = `PROGRAMS FILES DIRECTORY DESTINATION TYPE RENAME PERMISSIONS FILE_PERMISSIONS
  DIRECTORY_PERMISSIONS USE_SOURCE_PERMISSIONS CONFIGURATIONS COMPONENT OPTIONAL EXCLUDE_FROM_ALL
  MESSAGE_NEVER FILES_MATCHING PATTERN REGEX EXCLUDE`.split(/\s+/);

/** `ros2 run` searches all of lib/<package>, and `rosrun` share/<package> too. What is in bin is on the PATH. */
function isReachable(installed: string, { pkg: { model } }: State): boolean {
  const path = absolute(INSTALL_ROOT, installed).slice(INSTALL_ROOT.length + 1);
  return (
    /^bin\/[^/]+$/.test(path) ||
    path.startsWith(`lib/${model.name}/`) ||
    (model.ros === 1 && path.startsWith(`share/${model.name}/`))
  );
}

function install(written: string[], state: State): void {
  if (!/^(PROGRAMS|FILES|DIRECTORY|DESTINATION)$/.test(written[0] ?? '')) return;
  const args = reduceExpressions(written, state.budget);
  const given = splitAtKeywords(args, KEYWORDS);
  const [destination = given.after('TYPE')[0] === 'BIN' ? 'bin' : '.'] = given.after('DESTINATION');
  const mayRun = args.includes('OWNER_EXECUTE');
  for (const program of [...given.after('PROGRAMS'), ...(mayRun ? given.after('FILES') : [])]) {
    const path = state.fileAt(program);
    const [name = fileNameOf(program)] = given.after('RENAME');
    if (path && isReachable(`${destination}/${name}`, state))
      state.installed.push({ name: fileNameOf(name), path, needsShebang: false });
  }
  if (!mayRun && !given.has('USE_SOURCE_PERMISSIONS')) return;
  const isChosen = filterOf(args, given, state);
  for (const folder of given.after('DIRECTORY')) {
    // A folder that ends in a slash gives only its contents.
    const into = folder.endsWith('/') ? destination : `${destination}/${fileNameOf(folder)}`;
    const base = treePathOf(state.locate(folder)) ?? '';
    for (const path of state.filesUnder(folder)) {
      const inner = relativeTo(base, path);
      state.budget.spend(into.length);
      if (isReachable(`${into}/${inner}`, state) && isChosen(path, inner))
        state.installed.push({ name: fileNameOf(path), path, needsShebang: true });
    }
  }
}

function filterOf(
  args: string[],
  given: Keywords,
  { budget }: State,
): (path: string, inner: string) => boolean {
  const rules = args.flatMap((keyword, index) => {
    if (keyword !== 'PATTERN' && keyword !== 'REGEX') return [];
    const pattern = args[index + 1] ?? '';
    const isExcluding = args[index + 2] === 'EXCLUDE';
    const test = keyword === 'PATTERN' ? globTest(fileNameOf(pattern), budget) : undefined;
    const matches = (path: string, inner: string): boolean =>
      test
        ? (isExcluding ? inner.split('/') : [fileNameOf(inner)]).some(test)
        : firstMatch(pattern, locationOf(path), budget) !== undefined;
    return [{ isExcluding, matches }];
  });
  return (path, inner) => {
    budget.spend(rules.length * inner.length);
    const matched = rules.filter(({ matches }) => matches(path, inner));
    return (
      !matched.some(({ isExcluding }) => isExcluding) && (matched.length > 0 || !given.has('FILES_MATCHING'))
    );
  };
}

export const INSTALL_COMMANDS: Commands = {
  install,
  catkin_install_python: install,
  cs_install_scripts(args, state) {
    install(['PROGRAMS', ...args, 'DESTINATION', `lib/${state.pkg.model.name}`], state);
  },
  ament_python_install_package(args, state) {
    const [written = 'setup.cfg'] = splitAtKeywords(args, ['SETUP_CFG']).after('SETUP_CFG');
    const path = state.fileAt(written);
    if (path) state.setupFiles.push(path);
  },
};
