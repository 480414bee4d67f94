import { readNodl, type NodlNode } from '@roscatalog/formats';
import {
  LIMITS,
  SAFE_NAMES,
  isUnknown,
  mapValues,
  mayBe,
  own,
  portKinds,
  type Artifact,
  type Parameter,
  type Port,
} from '@roscatalog/models';
import type { Build } from '../build/build.ts';
import { absolute } from '../build/cmake/locations.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, folderOf, pathFrom } from '../paths.ts';

const SECTIONS = [...portKinds, 'parameters'] as const;

type Section = Record<string, Port | Parameter>;

/** The NoDL files of a repository, by their paths. */
export type Descriptions = ReadonlyMap<string, { pkg: Package; nodes: NodlNode[] }>;

export async function readDescriptions(
  files: Files,
  builds: ReadonlyMap<Package, Build>,
): Promise<Descriptions> {
  const owners = new Map(
    [...builds].flatMap(([pkg, { descriptions }]) => descriptions.map(({ path }) => [path, pkg] as const)),
  );
  const texts = await files.read([...owners.keys()]);
  return new Map(
    [...owners].map(([path, pkg]) => {
      const text = texts.get(path);
      const { nodes = [], findings = [] } = text === undefined ? {} : readNodl(text, files.nameOf(path));
      files.report(findings.map((finding) => ({ ...finding, severity: 'warning' })));
      return [path, { pkg, nodes }];
    }),
  );
}

/** A description adds what the code does not tell. Where the code is clear it stands, since it is what runs. */
export function applyDescriptions(
  artifacts: Map<string, Artifact>,
  { folder }: Package,
  build: Build,
  all: Descriptions,
): void {
  const included = new Set(
    [...all].flatMap(([path, { nodes }]) => nodes.flatMap((node) => includesOf(node, path, all))),
  );
  for (const { path, executable } of build.descriptions)
    for (const node of all.get(path)?.nodes ?? []) {
      const stated = node.executable ?? executable;
      const name = stated ?? documentNameOf(path);
      if (!SAFE_NAMES.file.test(name) || (stated === undefined && included.has(path) && !artifacts.has(name)))
        continue;
      const parts = [{ path, node }];
      for (const part of parts)
        for (const other of includesOf(part.node, part.path, all))
          if (parts.length < LIMITS.nesting && !parts.some((each) => each.path === other))
            parts.push(...(all.get(other)?.nodes ?? []).map((each) => ({ path: other, node: each })));
      const described = parts.map((part) => placed(part.node.artifact, pathFrom(folder, part.path)));
      artifacts.set(name, described.reduce(completed, artifacts.get(name) ?? { node: '*' }));
    }
}

function documentNameOf(path: string): string {
  return fileNameOf(path).replace(/\.?nodl\.\w+$|\.\w+$/, '');
}

function includesOf({ includes }: NodlNode, path: string, all: Descriptions): string[] {
  return includes.flatMap((address) => {
    const [, local] = /^local:\/\/(.*)/.exec(address) ?? [];
    if (local) return [absolute(folderOf(path), local).slice(1)];
    return [...all]
      .filter(([other, { pkg }]) => address === `nodl://${pkg.model.name}/${documentNameOf(other)}`)
      .map(([other]) => other);
  });
}

function placed(artifact: Artifact, file: string): Artifact {
  const withFile = <Item extends { at?: string | undefined }>(item: Item): Item => ({
    ...item,
    at: `${file}:${item.at ?? '1'}`,
  });
  const sections = SECTIONS.flatMap((name): [string, Section][] => {
    const section: Section | undefined = artifact[name];
    return section ? [[name, mapValues(section, withFile)]] : [];
  });
  return { ...withFile(artifact), ...Object.fromEntries(sections) };
}

function completed(code: Artifact, description: Artifact): Artifact {
  const sections = SECTIONS.flatMap((name): [string, Section][] => {
    const described = description[name];
    return described ? [[name, completedSection(code[name] ?? {}, described)]] : [];
  });
  const node = isUnknown(code.node ?? '*') ? (description.node ?? code.node) : code.node;
  return { ...description, ...stated(code), node, ...Object.fromEntries(sections) };
}

function completedSection(code: Section, described: Section): Section {
  const added = Object.entries(described).filter(([name]) => !own(code, name));
  const kept = Object.entries(code)
    .filter(
      ([name, { type }]) =>
        !isUnknown(name) || !added.some(([other, item]) => mayBe(name, other) && mayBe(type, item.type)),
    )
    .map(([name, item]): [string, Port | Parameter] => {
      const other = own(described, name);
      return [
        name,
        other && mayBe(item.type, other.type) ? { ...other, ...stated(item), type: other.type } : item,
      ];
    });
  return Object.fromEntries([...kept, ...added]);
}

function stated<Item extends object>(item: Item): Item {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;
}
