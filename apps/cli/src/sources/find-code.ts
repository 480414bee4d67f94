import { join } from 'node:path';
import { extract, type Draft } from '@roscatalog/extract';
import { decodeText } from '@roscatalog/formats';
import {
  CatalogError,
  evidenceOf,
  isCatalogError,
  portOwnersOf,
  portsOf,
  startOf,
  type Entry,
  type Finding,
  type Location,
} from '@roscatalog/models';
import {
  isFile,
  isFolder,
  openNamedSource,
  openSource,
  workspaceAround,
  type Source,
} from '@roscatalog/registry';
import { GRAMMARS } from '../installation.ts';
import { remark, status } from '../output/terminal.ts';

export interface CodeOptions {
  source?: string;
  ref?: string;
  timeout: number;
}

/** A package as its code has it, with no model file or overlay. */
export interface Code {
  /** What to call its source in a message. */
  name: string;
  entry: Entry;
  findings: Finding[];
  locate: (at: string | undefined) => Location | undefined;
}

/** Makes a function that reads the code which a model describes. `file` is where a model file lives. */
export function codeFinder(options: CodeOptions): (model: Draft, file?: string) => Promise<Code> {
  const opened = new Map<string, Promise<Source>>();
  const open = (location: string, opener: typeof openSource): Promise<Source> => {
    // A folder is read as it is, unless a commit of it is asked for.
    const workingTree = options.ref === undefined && isFolder(location) && !isBare(location);
    const source = opened.get(location) ?? opener(location, { ...options, workingTree, onProgress: status });
    opened.set(location, source);
    return source;
  };

  return async ({ model, writtenSource }, file) => {
    if (options.source !== undefined) {
      const location = isFolder(options.source) ? widened(options.source) : options.source;
      const code = await readCode(await open(location, openSource), model);
      // A copy of the package beside it must not stand in for the one that was named.
      const hasRival =
        location !== options.source && code.findings.some(({ rule }) => rule === 'defined-twice');
      return hasRival ? readCode(await open(options.source, openSource), model) : code;
    }
    const around = file === undefined ? undefined : workspaceAround(file);
    const local =
      around === undefined
        ? undefined
        : await readCode(await open(around, openSource), model).catch((error: unknown) => {
            const code = isCatalogError(error) ? error.code : undefined;
            // A model that is kept apart from its package means its --ref for the package's repository.
            if (code === 'unknown-package' || (code === 'unknown-ref' && model.fromGitRepo)) return undefined;
            throw error;
          });
    if (local) return local;
    if (model.fromGitRepo === undefined)
      throw new CatalogError(
        'no-source',
        `the model of ${model.name} has no fromGitRepo${file === undefined ? '' : ', and does not live with its package'}`,
        'name its folder or repository with --source',
      );
    if (!opened.has(writtenSource ?? model.fromGitRepo)) remark([`Fetching ${model.fromGitRepo}`]);
    return readCode(await open(writtenSource ?? model.fromGitRepo, openNamedSource), model);
  };
}

function isBare(folder: string): boolean {
  return isFile(join(folder, 'HEAD')) && isFolder(join(folder, 'objects'));
}

/** A package's own folder is read with the packages around it. */
function widened(folder: string): string {
  return (isFile(join(folder, 'package.xml')) && workspaceAround(folder)) || folder;
}

async function readCode(source: Source, { name, ros }: Entry): Promise<Code> {
  const { tree, folder, root } = source;
  const nameOf = (path: string): string => (root === undefined ? path : join(root, path));
  const { drafts, findings } = await extract(tree, { folder, packages: [name], nameOf, grammars: GRAMMARS });
  const entry = drafts.find(({ model }) => model.ros === ros)?.model;
  if (!entry)
    throw new CatalogError(
      'unknown-package',
      `${source.name} has no ROS ${ros} package ${name}`,
      drafts.length > 0
        ? 'it is for the other version of ROS: choose a branch with --ref, or say which the model is for with --ros'
        : findings.map(({ at, message }) => `${at?.file ?? source.name}: ${message}`)[0],
    );

  const paths = portOwnersOf(entry)
    .flatMap(({ artifact }) => [artifact, ...portsOf(artifact), ...Object.values(artifact.parameters ?? {})])
    .flatMap(({ at }) => evidenceOf(at, entry)?.path ?? []);
  const known = new Set(tree.paths);
  const contents = await tree.read([...new Set(paths)].filter((path) => known.has(path)));
  const lines = new Map(
    [...contents].map(([path, bytes]) => [
      path,
      bytes instanceof Uint8Array ? decodeText(bytes)?.split('\n') : [],
    ]),
  );
  const locate: Code['locate'] = (at) => {
    const { path, line = 1 } = evidenceOf(at, entry) ?? {};
    if (path === undefined) return undefined;
    return { ...startOf(nameOf(path)), line, text: lines.get(path)?.[line - 1]?.trim() ?? '' };
  };
  return { name: source.name, entry, findings, locate };
}
