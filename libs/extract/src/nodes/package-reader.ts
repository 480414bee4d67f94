import { SAFE_NAMES, executableOf, type Entry } from '@roscatalog/models';
import { readTreeNodes } from '../behaviour-trees/read-tree-nodes.ts';
import type { Build } from '../build/build.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { readPlugins } from '../plugins/read-plugins.ts';
import { readCodebase } from './codebase.ts';
import { applyDescriptions, readDescriptions } from './descriptions.ts';
import { findNodes } from './find-nodes.ts';
import { nameArtifacts } from './name-artifacts.ts';
import { readDefinitions } from './read-definitions.ts';
import { readSetupPy } from './setup-py.ts';

export type Nodes = Pick<Entry, 'artifacts' | 'plugins' | 'treeNodes' | 'otherExecutables'>;

/** Reads a repository's code, and gives the function that finds what one of its packages runs. */
export async function packageReader(
  files: Files,
  declaredBuilds: ReadonlyMap<Package, Build>,
  grammars: string,
): Promise<(pkg: Package) => Nodes> {
  const builds = new Map(declaredBuilds);
  const [codebase, descriptions] = await Promise.all([
    readCodebase(files, builds, grammars),
    readDescriptions(files, builds),
  ]);
  for (const [pkg, declared] of builds) {
    const setup = readSetupPy(pkg, codebase);
    const scripts = new Map([...setup.scripts, ...declared.scripts].map((script) => [script.name, script]));
    const parameterLibraries = [...declared.parameterLibraries, ...setup.parameterLibraries];
    builds.set(pkg, { ...declared, scripts: [...scripts.values()], parameterLibraries });
  }
  const definitions = await readDefinitions(files, builds, codebase);

  return (pkg) => {
    const build = builds.get(pkg);
    if (!build) return {};
    const artifacts = nameArtifacts(findNodes({ pkg, build, codebase, definitions }), pkg.folder);
    applyDescriptions(artifacts, pkg, build, descriptions);
    const treeNodes = readTreeNodes({ pkg, build, codebase, definitions });
    const plugins = readPlugins({ pkg, build, codebase, definitions });
    const withNodes = new Set([...artifacts].map(([name, artifact]) => executableOf(name, artifact)));
    const others = [...new Set([...build.executables, ...build.scripts].map(({ name }) => name))]
      .filter((name) => SAFE_NAMES.file.test(name) && !withNodes.has(name))
      .sort();
    return {
      ...(artifacts.size > 0 && { artifacts: Object.fromEntries(artifacts) }),
      ...(treeNodes.size > 0 && { treeNodes: Object.fromEntries(treeNodes) }),
      ...(plugins.size > 0 && { plugins: Object.fromEntries(plugins) }),
      ...(others.length > 0 && { otherExecutables: others }),
    };
  };
}
