import { readPyproject, readSetupCfg } from '@roscatalog/formats';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import type { Script } from './build.ts';
import type { InstalledFile, State } from './cmake/state.ts';
import { inFolder, isInTestFolder } from './tree-index.ts';

/** Reads `name = module:function`. */
export function readEntryPoint(text: string): Script | undefined {
  const [, name, module, called] =
    /^([^\s=]+)\s*=\s*([\w.]+)\s*:\s*([\w.]+)\s*(?:\[[^\]]*\])?$/.exec(text.trim()) ?? [];
  return name && module && called ? { name, module, function: called } : undefined;
}

export function isPythonProjectFile(path: string): boolean {
  return /(^|\/)(setup\.cfg|pyproject\.toml)$/.test(path);
}

/** The files whose first line decides whether they are among the package's scripts. */
export function possibleScripts({ pkg, installed }: State): string[] {
  return [
    ...installed.filter((file) => file.needsShebang && mayRun(file)).map(({ path }) => path),
    ...uninstalled(pkg),
  ];
}

/** Of two scripts with one name, the first counts. */
export function scriptsOf(state: State, texts: ReadonlyMap<string, string>, files: Files): Script[] {
  const installed = state.installed.filter(
    (file) => !file.needsShebang || (mayRun(file) && texts.get(file.path)?.startsWith('#!')),
  );
  const installedPaths = new Set(installed.map(({ path }) => path));
  const found = uninstalled(state.pkg).filter(
    (path) => !installedPaths.has(path) && /^#!.*python/.test(texts.get(path) ?? ''),
  );
  const scripts = new Map<string, Script>();
  for (const script of [
    ...installed.map(({ name, path }) => ({ name, path })),
    ...declaredScripts(state, texts, files),
    ...found.map((path) => ({ name: fileNameOf(path), path })),
  ]) {
    const isTest = 'path' in script && isInTestFolder(relativeTo(state.pkg.folder, script.path));
    if (!isTest && !scripts.has(script.name)) scripts.set(script.name, script);
  }
  return [...scripts.values()];
}

function mayRun({ name }: Pick<InstalledFile, 'name'>): boolean {
  return /^[^.]+$|\.(py|sh|bash)$/.test(name) && !/^(__\w+__|setup)\.py$/.test(name);
}

/** `rosrun` finds a program anywhere in a package's source, whether it is installed or not. */
function uninstalled({ model, folder, paths }: Package): string[] {
  if (model.ros !== 1) return [];
  return paths.filter((path) => {
    const inner = relativeTo(folder, path);
    return (
      /^(scripts?|nodes?|bin|src)\//.test(inner) &&
      !isInTestFolder(inner) &&
      !/\.(ba)?sh$/.test(inner) &&
      mayRun({ name: fileNameOf(path) })
    );
  });
}

function declaredScripts(
  { pkg, tree, setupFiles }: State,
  texts: ReadonlyMap<string, string>,
  files: Files,
): Script[] {
  const paths = new Set([
    ...['setup.cfg', 'pyproject.toml'].map((name) => inFolder(pkg.folder, name)),
    ...setupFiles,
  ]);
  return [...paths].flatMap((path) => {
    const text = texts.get(path);
    if (text === undefined) return [];
    const read = path.endsWith('.toml') ? readPyproject : readSetupCfg;
    const { entryPoints, scriptFiles, findings } = read(text, files.nameOf(path));
    files.report(findings);
    return [
      ...entryPoints.flatMap((line) => readEntryPoint(line) ?? []),
      ...scriptFiles
        .map((file) => ({ name: fileNameOf(file), path: inFolder(pkg.folder, file.replace(/^\.\//, '')) }))
        .filter((script) => tree.isFile(script.path)),
    ];
  });
}
