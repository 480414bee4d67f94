import { existsSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import type { Extraction } from '@roscatalog/extract';
import {
  CatalogError,
  DISTRO_NAME,
  count,
  isCatalogError,
  parseGitUrl,
  suggest,
  type Catalog,
  type Entry,
  type Finding,
} from '@roscatalog/models';
import {
  branchView,
  currentIn,
  distroView,
  findSubject,
  isFile,
  isFolder,
  openSource,
  withOverlay,
  workspaceAround,
  type OpenCatalog,
} from '@roscatalog/registry';
import type { Side } from '@roscatalog/validator';
import { checkModel } from '@roscatalog/workspace';
import { findingLines } from '../output/findings.ts';
import { remark, status } from '../output/terminal.ts';
import { readSource } from '../sources/read-source.ts';
import type { SideOptions } from './read-sides.ts';
import { readModelFiles } from '../sources/read-model-files.ts';

/** One side of a diff. */
export interface Operand {
  kind: 'package' | 'source' | 'distro';
  parts: Omit<Side, 'catalog'>[];
  /** False for a package that was read only because its neighbours use it. */
  isInScope: (entry: Entry) => boolean;
  /** Where stored entries find the others. */
  view?: Catalog;
  findings: Finding[];
}

const everything = (): boolean => true;

/** `other` is the other side, by which a bare Git ref gets its repository. */
export async function readOperand(
  word: string,
  other: string,
  catalog: OpenCatalog,
  options: SideOptions,
): Promise<Operand> {
  const [, folder = '', ref] = /^(.+?):(.+)$/.exec(word) ?? [];
  if (isFile(word))
    return fromExtraction(
      await readModelFiles([word], catalog.all, options.ros),
      word,
      catalog,
      everything,
      true,
    );
  if (isFolder(word)) return readFolder(word, undefined, catalog, options);
  if (isFolder(folder)) return readFolder(folder, ref, catalog, options);
  if (parseGitUrl(word)) return readPlace(word, { isInScope: everything }, catalog, options);
  if (word.startsWith('@')) return readDistro(word.slice(1), catalog, options);
  const isPackage = (each: string): boolean =>
    each.includes('@') || ([1, 2] as const).some((ros) => catalog.unpinned.names(ros).includes(each));
  if (isPackage(word)) return readStored(word, catalog, options);
  const home = isFolder(other) ? other : isPackage(other) || !workspaceAround('.') ? undefined : '.';
  return home === undefined ? readStored(word, catalog, options) : readFolder(home, word, catalog, options);
}

function readStored(query: string, catalog: OpenCatalog, { ros }: SideOptions): Operand {
  const subject = findSubject(catalog, query, ros);
  if (subject.kind !== 'package')
    throw new CatalogError(
      'usage',
      `${query} is a ${subject.kind}, and whole packages are compared`,
      'name the package, as name@version',
    );
  const [, wanted] = query.split('@');
  const viewOf = (version: string): Catalog => {
    if (version === 'latest') return branchView(catalog.unpinned, subject.entry);
    return DISTRO_NAME.test(version) ? distroView(catalog.stores, version) : catalog.unpinned;
  };
  const view = wanted === undefined ? catalog.all : viewOf(wanted);
  return { kind: 'package', parts: [{ entry: subject.entry }], isInScope: everything, view, findings: [] };
}

function readDistro(
  distro: string,
  { own, stores, unpinned }: OpenCatalog,
  { ros, package: asked }: SideOptions,
): Operand {
  const homes = asked === undefined && own.distros().length > 0 ? [own] : stores;
  const entries = (ros ? [ros] : ([1, 2] as const)).flatMap((each) =>
    unpinned.names(each).flatMap((name) => currentIn(homes, distro, name, each) ?? []),
  );
  if (entries.length === 0)
    throw new CatalogError(
      'unknown-version',
      `the catalog has nothing of the distro ${distro}`,
      suggest(distro, [...new Set(homes.flatMap((store) => store.distros()))]),
    );
  return {
    kind: 'distro',
    parts: entries.map((entry) => ({ entry })),
    isInScope: everything,
    view: distroView(stores, distro),
    findings: [],
  };
}

/** A package's nodes and types may be made of those of its neighbours, so the whole workspace is read. */
function readFolder(
  folder: string,
  ref: string | undefined,
  catalog: OpenCatalog,
  options: SideOptions,
): Promise<Operand> {
  const isBare = isFile(join(folder, 'HEAD')) && !existsSync(join(folder, '.git'));
  const root = isBare ? folder : (workspaceAround(folder) ?? folder);
  const inner = `${relative(resolve(root), resolve(folder)).replaceAll(sep, '/')}/`;
  const isInScope = ({ path = '.' }: Entry): boolean =>
    inner === '/' ||
    path === '.' ||
    `${posix.normalize(path)}/`.startsWith(inner) ||
    inner.startsWith(`${path}/`);
  return readPlace(root, { ref, workingTree: ref === undefined && !isBare, isInScope }, catalog, options);
}

async function readPlace(
  location: string,
  {
    isInScope,
    ...wanted
  }: { ref?: string | undefined; workingTree?: boolean; isInScope: Operand['isInScope'] },
  catalog: OpenCatalog,
  { timeout, ros }: SideOptions,
): Promise<Operand> {
  const source = await openSource(location, { ...wanted, timeout, onProgress: status });
  const extraction = await readSource(source, {
    models: { check: checkModel, catalog: catalog.all, ros },
  }).catch((error: unknown) => {
    // A commit may be older than the packages.
    if (wanted.ref !== undefined && isCatalogError(error) && error.code === 'no-packages')
      return { drafts: [], findings: [] };
    throw error;
  });
  return fromExtraction(extraction, source.name, catalog, isInScope, source.commit === undefined);
}

function fromExtraction(
  { drafts, findings }: Pick<Extraction, 'drafts' | 'findings'>,
  name: string,
  { own }: OpenCatalog,
  isInScope: Operand['isInScope'],
  canBeMended: boolean,
): Operand {
  const faults = findings.filter(({ severity }) => severity === 'error');
  if (faults.length > 0 && canBeMended) {
    remark(findingLines(faults));
    throw new CatalogError(
      'bad-model',
      `${name} has ${count(faults.length, 'error')}`,
      'what cannot be read would look removed, so mend it first',
    );
  }
  // Stored entries have their overlays, whose changes would otherwise look like upstream's.
  const parts = drafts.map((draft) => ({
    entry: (withOverlay(own, draft).draft ?? draft).model,
    places: draft.places,
  }));
  return {
    kind: 'source',
    parts,
    isInScope,
    findings: faults.map((finding) => ({ ...finding, severity: 'warning' })),
  };
}
