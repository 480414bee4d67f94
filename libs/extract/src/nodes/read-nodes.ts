import {
  SAFE_NAMES,
  executableOf,
  portsOf,
  startOf,
  evidenceOf,
  type Artifact,
  type Entry,
  type Path,
} from '@roscatalog/models';
import { readTreeNodes } from '../behaviour-trees/read-tree-nodes.ts';
import { readBuilds } from '../build/read-build.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { readPlugins } from '../plugins/read-plugins.ts';
import { readCodebase } from './codebase.ts';
import { applyDescriptions, readDescriptions } from './descriptions.ts';
import { findNodes } from './find-nodes.ts';
import { nameArtifacts } from './name-artifacts.ts';
import { readDefinitions } from './read-definitions.ts';
import { readSetupPy } from './setup-py.ts';

type Nodes = Pick<Entry, 'artifacts' | 'plugins' | 'treeNodes' | 'otherExecutables'>;

/** By the package's folder. */
export type KnownNodes = Map<string, Nodes>;

/** Gives each wanted package the nodes that its code makes. Code in `all` packages is followed where they use it. */
export async function readNodes(
  files: Files,
  wanted: readonly Package[],
  all: readonly Package[],
  grammars: string,
  known: KnownNodes = new Map(),
): Promise<Package[]> {
  const unread = wanted.filter(({ folder }) => !known.has(folder));
  if (unread.length > 0) {
    const nodesOf = await nodeReader(files, all, grammars);
    for (const pkg of unread) known.set(pkg.folder, nodesOf(pkg));
  }
  return wanted.map((pkg) => {
    const nodes = known.get(pkg.folder);
    for (const section of ['artifacts', 'plugins'] as const)
      for (const [name, each] of Object.entries<Artifact>(nodes?.[section] ?? {}))
        place([section, name], each, pkg, files);
    return { ...pkg, model: { ...pkg.model, ...nodes } };
  });
}

async function nodeReader(
  files: Files,
  all: readonly Package[],
  grammars: string,
): Promise<(pkg: Package) => Nodes> {
  const builds = await readBuilds(files, all);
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
  const byPlaces = new Map([...builds].map(([{ places }, build]) => [places, build]));

  return (pkg) => {
    const build = byPlaces.get(pkg.places);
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

/** A finding about a node points into its code. */
function place(start: Path, artifact: Artifact, { folder, places }: Package, files: Files): void {
  const parts: [Path, string | undefined][] = [
    [[], artifact.at],
    ...portsOf(artifact).map((port): [Path, string | undefined] => [[port.kind, port.name], port.at]),
    ...Object.entries(artifact.parameters ?? {}).map(([key, { at }]): [Path, string | undefined] => [
      ['parameters', key],
      at,
    ]),
  ];
  for (const [path, at] of parts) {
    const evidence = evidenceOf(at, { path: folder });
    if (evidence)
      places.set([...start, ...path], {
        ...startOf(files.nameOf(evidence.path)),
        line: evidence.line ?? 1,
      });
  }
}
