import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { relativeTo } from '../paths.ts';
import type { Build, Component, Target } from './build.ts';
import { interpret } from './cmake/interpret.ts';
import { isListfile, Listfiles } from './cmake/listfiles.ts';
import { State, type CmakeTarget } from './cmake/state.ts';
import { isUnknown } from './cmake/values.ts';
import { linkTargets, type LinkedTarget } from './link-targets.ts';
import { isNodelet, nodeletsOf } from './nodelets.ts';
import { declaredPlugins, manifestOf, pluginFilesOf } from './plugin-files.ts';
import { isPythonProjectFile, possibleScripts, scriptsOf } from './scripts.ts';
import { inFolder, isInTestFolder, TreeIndex } from './tree-index.ts';

export { readEntryPoint } from './scripts.ts';

type Texts = ReadonlyMap<string, string>;

/** Reads the tree twice: first the build files, then the plugin descriptions and scripts that they lead to. */
export async function readBuilds(files: Files, packages: readonly Package[]): Promise<Map<Package, Build>> {
  const tree = new TreeIndex(files.tree.paths);
  const mainFiles = new Set(packages.map(({ folder }) => inFolder(folder, 'CMakeLists.txt')));
  const buildTexts = await files.read(
    [
      ...tree.paths.filter((path) => isListfile(path) || isPythonProjectFile(path)),
      ...packages.map(manifestOf).filter((path) => tree.isFile(path)),
    ],
    (path) => !mainFiles.has(path),
  );
  const listfiles = new Listfiles(files, buildTexts, packages);
  const readings = packages.map((pkg) => {
    const state =
      pkg.model.buildType === 'ament_python' ? new State(pkg, tree) : interpret(pkg, tree, listfiles);
    return { state, pluginFiles: pluginFilesOf(state, buildTexts) };
  });

  const further = new Set(
    readings.flatMap(({ state, pluginFiles }) => [...pluginFiles, ...possibleScripts(state)]),
  );
  const texts = new Map([
    ...buildTexts,
    ...(await files.read([...further], (path) => !path.endsWith('.xml'))),
  ]);
  return new Map(
    readings.map(({ state, pluginFiles }) => [state.pkg, buildOf(state, pluginFiles, texts, files)]),
  );
}

function buildOf(state: State, pluginFiles: readonly string[], texts: Texts, files: Files): Build {
  const targets = linkTargets(state);
  const plugins = declaredPlugins(pluginFiles, texts, targets, files);
  // A package for both versions of ROS has its nodelets only in the first.
  const nodelets = state.pkg.model.ros === 1 ? nodeletsOf(plugins, targets, state.wrappings) : [];
  const components = [...componentsOf(state, targets), ...nodelets];
  const generated = new Set(components.map(({ executable }) => executable));
  const targetsOf = (kind: 'executable' | 'library'): Target[] =>
    [...targets.values()]
      .filter(({ declared }) => declared.kind === kind)
      .map(({ name, sources, declared }) => ({ name, sources, ...ownDefinitionsOf(declared, state) }));

  return {
    executables: targetsOf('executable').filter(({ name }) => !generated.has(name)),
    libraries: targetsOf('library'),
    components,
    plugins: plugins.filter((each) => !isNodelet(each)),
    scripts: scriptsOf(state, texts, files),
    definitions: new Map([
      ...sharedDefinitionsOf(state),
      ...[...targets.values()].flatMap(({ declared }) => [...declared.definitions]),
    ]),
    parameterLibraries: state.parameterLibraries.filter(({ path }) => !isTestFile(state.pkg, path)),
    reconfigureFiles: [...new Set(state.reconfigureFiles)],
    descriptions: descriptionsOf(state),
  };
}

/** catkin and ament_cmake_ros tell every target its package. */
function sharedDefinitionsOf({ pkg, definitions }: State): [string, string][] {
  return [['ROS_PACKAGE_NAME', JSON.stringify(pkg.model.name)], ...definitions];
}

function ownDefinitionsOf(target: CmakeTarget, state: State): Pick<Target, 'definitions'> {
  const differs = [...state.targets.values()].some(
    (other) =>
      [...other.definitions].some(([name, value]) => target.definitions.get(name) !== value) &&
      [...other.sources].some((path) => target.sources.has(path)),
  );
  return differs ? { definitions: new Map([...sharedDefinitionsOf(state), ...target.definitions]) } : {};
}

/** A class that is registered both with an executable and without is one component. */
function componentsOf(state: State, targets: ReadonlyMap<string, LinkedTarget>): Component[] {
  const components = new Map<string, Component>();
  const runnable = new Set(
    state.components.flatMap(({ className, executable }) => (executable ? [className] : [])),
  );
  for (const { className, library, executable } of state.components) {
    const target = targets.get(state.aliases.get(library) ?? library);
    const isTest = !target && state.target(library);
    if (isTest || (!executable && runnable.has(className))) continue;
    components.set(`${className} ${executable ?? ''}`, {
      className,
      executable: executable && !isUnknown(executable) ? executable : undefined,
      sources: target?.sources ?? [],
    });
  }
  return [...components.values()];
}

function descriptionsOf({ pkg, descriptions }: State): Build['descriptions'] {
  const registered = new Set(descriptions.map(({ path }) => path));
  const present = pkg.paths.filter(
    (path) => /(^|[/.])nodl\.(xml|ya?ml|json)$/.test(path) && !registered.has(path),
  );
  return [...descriptions, ...present.map((path) => ({ path }))].filter(({ path }) => !isTestFile(pkg, path));
}

function isTestFile({ folder }: Package, path: string): boolean {
  return isInTestFolder(relativeTo(folder, path));
}
