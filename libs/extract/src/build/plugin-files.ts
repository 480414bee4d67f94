import { readExportedPlugins, readPluginXml } from '@roscatalog/formats';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import type { DeclaredPlugin } from './build.ts';
import { absolute } from './cmake/locations.ts';
import type { State } from './cmake/state.ts';
import type { LinkedTarget } from './link-targets.ts';
import { inFolder, isInTestFolder } from './tree-index.ts';

type Texts = ReadonlyMap<string, string>;

export function manifestOf({ folder }: Package): string {
  return inFolder(folder, 'package.xml');
}

/** The plugin XML files that a package exports, from CMake or from its package.xml. Those of tests are left out. */
export function pluginFilesOf({ pkg, tree, pluginFiles }: State, texts: Texts): string[] {
  const exported = readExportedPlugins(texts.get(manifestOf(pkg)) ?? '').map((path) =>
    absolute(pkg.folder, path.replace(/^\$\{prefix\}\/*/, '')).slice(1),
  );
  return [...new Set([...pluginFiles, ...exported])].filter(
    (path) => tree.isFile(path) && !isInTestFolder(relativeTo(pkg.folder, path)),
  );
}

/** The classes that those files list, each with the sources of its library. */
export function declaredPlugins(
  paths: readonly string[],
  texts: Texts,
  targets: ReadonlyMap<string, LinkedTarget>,
  files: Files,
): DeclaredPlugin[] {
  const libraries = new Map<string, string[]>();
  for (const { name, sources, declared } of targets.values())
    if (declared.kind === 'library') libraries.set(name, sources);

  return paths.flatMap((path) => {
    const text = texts.get(path);
    if (text === undefined) return [];
    const { classes, findings } = readPluginXml(text, files.nameOf(path));
    files.report(findings);
    return classes.map((each) => {
      const file = fileNameOf(each.library).replace(/\.so$/, '');
      return { ...each, path, sources: libraries.get(file.replace(/^lib/, '')) ?? libraries.get(file) ?? [] };
    });
  });
}
