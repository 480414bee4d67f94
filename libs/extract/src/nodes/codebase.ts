import type { Build } from '../build/build.ts';
import { isInTestFolder } from '../build/tree-index.ts';
import type { Reach } from '../evaluate/reach.ts';
import { Units, isCppFile, type Surroundings } from '../cpp/units.ts';
import { loadParser, type Parse } from '../evaluate/parsers.ts';
import { Sources } from '../evaluate/sources.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { foldersAround, relativeTo } from '../paths.ts';
import { Scripts } from '../python/scripts.ts';
import { actingCalls } from '../ros/table.ts';
import { reachOf } from './reach-of.ts';

/** The code of a repository. A file is parsed when a program first needs it. */
export interface Codebase {
  sources: Sources;
  units: Units;
  reachOf: (pkg: Package) => Reach;
  scripts: Scripts;
}

/** `grammars` is the folder of tree-sitter's grammars. */
export async function readCodebase(
  files: Files,
  builds: ReadonlyMap<Package, Build>,
  grammars: string,
): Promise<Codebase> {
  const built = [...builds.values()];
  const inPackages = [...builds.keys()].flatMap(({ folder, paths }) =>
    paths.filter((path) => !isInTestFolder(relativeTo(folder, path))),
  );
  const targets = built.flatMap(({ executables, libraries }) => [...executables, ...libraries]);
  const cpp = [...new Set([...inPackages.filter(isCppFile), ...targets.flatMap(({ sources }) => sources)])];
  const python = [
    ...new Set([
      ...inPackages.filter((path) => path.endsWith('.py') && !path.endsWith('.launch.py')),
      ...built.flatMap(({ scripts, reconfigureFiles }) => [
        ...reconfigureFiles,
        ...scripts.flatMap((script) => ('path' in script ? [script.path] : [])),
      ]),
    ]),
  ];
  const parserFor = (paths: readonly string[], language: 'cpp' | 'python'): Promise<Parse> =>
    paths.length > 0 ? loadParser(language, grammars) : Promise.resolve(() => undefined);
  const [texts, parseCpp, parsePython] = await Promise.all([
    files.read([...cpp, ...python], () => true),
    parserFor(cpp, 'cpp'),
    parserFor(python, 'python'),
  ]);
  const versions = [...new Set([...builds.keys()].map(({ model }) => model.ros))];
  const sources = new Sources(files, texts);
  return {
    sources,
    units: new Units(sources, parseCpp, cpp, surroundingsIn(builds)),
    reachOf: reachOf([...builds.keys()], texts, actingCalls('cpp', versions)),
    scripts: new Scripts(sources, parsePython, python, actingCalls('python', versions)),
  };
}

function surroundingsIn(builds: ReadonlyMap<Package, Build>): (path: string) => Surroundings {
  const byFolder = new Map(
    [...builds].map(([{ folder }, { definitions, libraries }]) => [
      folder,
      {
        definitions,
        librarySources: [...new Set(libraries.flatMap(({ sources }) => sources))],
      },
    ]),
  );
  return (path) =>
    foldersAround(path)
      .map((folder) => byFolder.get(folder))
      .find(Boolean) ?? { definitions: new Map(), librarySources: [] };
}
