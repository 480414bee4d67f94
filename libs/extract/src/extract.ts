import { Company, languageOf } from '@roscatalog/formats';
import {
  CatalogError,
  groupBy,
  hasErrors,
  isFromSource,
  suggest,
  type Catalog,
  type Finding,
  type RosVersion,
  type SourceTree,
} from '@roscatalog/models';
import { withBehaviourTrees } from './behaviour-trees/read-trees.ts';
import type { CheckModel, Draft } from './draft.ts';
import { Files } from './files.ts';
import { addSystems } from './launch/add-systems.ts';
import { readLaunchFiles, type Launching } from './launch/read-launch-files.ts';
import { completeModels } from './model-files/complete-models.ts';
import { mergeDrafts } from './model-files/merge-drafts.ts';
import { needsPinning } from './model-files/pin-to-source.ts';
import { readModelFile, type ModelDraft } from './model-files/read-model-file.ts';
import { readScripts } from './model-files/read-scripts.ts';
import { readNodes, type KnownNodes } from './nodes/read-nodes.ts';
import { findPackages, type Layout, type Package } from './packages/find-packages.ts';
import { readTypes } from './packages/read-types.ts';
import { folderOf, foldersAround, visiblePaths } from './paths.ts';
import type { StartThreads } from './threads/thread.ts';

export interface ExtractOptions {
  /** Recorded in each entry. */
  fromGitRepo?: string | undefined;
  commit?: string | undefined;
  /** What `$ROS_DISTRO` is in the conditions of a package.xml. Without it, the newest. */
  distro?: string | undefined;
  /** Read only below this folder of the tree. */
  folder?: string | undefined;
  /** Read only these packages. */
  packages?: readonly string[] | undefined;
  /** Leave these out. */
  exclude?: readonly string[] | undefined;
  /** Whether it is no error that the tree lacks one of `packages`. */
  mayLack?: boolean | undefined;
  /** The name by which a finding should call a file. */
  nameOf?: ((path: string) => string) | undefined;
  /** Given to read nodes and launch files too: the folder that holds tree-sitter's grammars. */
  grammars?: string | undefined;
  /** Given to read a tree again and again. The code of a package that it holds is not read, and others are added. */
  knownNodes?: KnownNodes | undefined;
  /** Given to read the packages of a large repository on several cores. The result is the same. */
  startThreads?: StartThreads | undefined;
  /** Given to learn what the evaluator followed and skipped in each program. */
  onTrace?: Files['onTrace'];
  /** Given to read model files too. */
  models?: { check: CheckModel; catalog: Catalog; ros?: RosVersion | undefined } | undefined;
}

export interface Extraction {
  drafts: Draft[];
  /** Those among the drafts that are models of a package in another repository. */
  pinnable: Draft[];
  findings: Finding[];
}

/** Reads every package and model file of a source tree. Nothing in it is run. */
export async function extract(tree: SourceTree, options: ExtractOptions = {}): Promise<Extraction> {
  const { folder = '', packages: wanted, fromGitRepo, commit } = options;
  const files = new Files(tree, options.nameOf, options.onTrace);
  const paths = visiblePaths(tree.paths).filter((path) => foldersAround(path).includes(folder));
  const layout = await findPackages(files, paths, options.distro);
  const isWanted = ({ model }: Pick<ModelDraft | Draft, 'model'>): boolean =>
    (!wanted || wanted.includes(model.name)) && !options.exclude?.includes(model.name);

  const chosen = layout.packages.filter(isWanted);
  const describe = (): Promise<Described> => readDescribed(files, paths, chosen, layout, options);
  // The code is begun first, so that other threads can start on it. Its findings still come last.
  const code = new Files(tree, options.nameOf, options.onTrace);
  const { packages, modelFiles, models } =
    options.grammars === undefined
      ? await describe()
      : await readCode(code, chosen, layout, options.grammars, { ...options, describe });
  const fromSource = packages.map((pkg): Draft => ({
    places: pkg.places,
    model: { ...pkg.model, fromGitRepo, commit, path: pkg.folder || '.' },
  }));
  const merged = mergeDrafts([...fromSource, ...models.filter(isWanted)]);

  const names = [...layout.packages, ...models].map(({ model }) => model.name);
  const absent = wanted?.find((name) => !names.includes(name));
  if (absent !== undefined && layout.findings.length === 0 && !options.mayLack)
    throw new CatalogError('unknown-package', `the source has no package ${absent}`, suggest(absent, names));

  // A model that names no source of its own has this one.
  const folders = new Map(
    modelFiles
      .toReversed()
      .flatMap(({ path, drafts }) => drafts.map(({ model }) => [model.name, folderOf(path) || '.'])),
  );
  const placed = (draft: Draft): Draft =>
    isFromSource(draft.model) || draft.model.fromGitRepo !== undefined
      ? draft
      : {
          ...draft,
          model: { ...draft.model, fromGitRepo, commit, path: fromGitRepo && folders.get(draft.model.name) },
        };
  return {
    drafts: merged.drafts.map(placed),
    pinnable: merged.drafts.filter(needsPinning),
    findings: [
      ...(!wanted || absent ? layout.findings : []),
      ...packages.flatMap(({ findings }) => findings),
      ...files.findings,
      ...code.findings,
      ...modelFiles
        .filter(({ drafts }) => (drafts.length > 0 ? drafts.some(isWanted) : !wanted))
        .flatMap(({ findings }) => findings),
      ...merged.findings,
    ],
  };
}

/** What a tree says outside its code. */
interface Described {
  /** With their types and behaviour trees. */
  packages: Package[];
  modelFiles: ModelFile[];
  models: Draft[];
}

interface ModelFile {
  path: string;
  drafts: ModelDraft[];
  findings: Finding[];
}

async function readDescribed(
  files: Files,
  paths: readonly string[],
  wanted: readonly Package[],
  { packages: all }: Layout,
  { models: reading, grammars }: Pick<ExtractOptions, 'models' | 'grammars'>,
): Promise<Described> {
  const [typed, modelFiles] = await Promise.all([
    readTypes(files, wanted),
    reading ? readModelFiles(files, paths, all, reading.check) : [],
  ]);
  const drafts = modelFiles.flatMap((file) => file.drafts);
  const written = reading ? completeModels(drafts, { ...reading, packages: all }) : [];
  if (grammars === undefined) return { packages: typed, modelFiles, models: written };
  const models = await readScripts(written, grammars);
  return { packages: await withBehaviourTrees(typed, files), modelFiles, models };
}

/** Adds to the packages that `describe` gives their nodes and their launch files. */
async function readCode(
  files: Files,
  wanted: readonly Package[],
  { packages: all }: Layout,
  grammars: string,
  options: Pick<ExtractOptions, 'knownNodes' | 'startThreads'> & { describe: () => Promise<Described> },
): Promise<Described> {
  let described: Described = { packages: [], modelFiles: [], models: [] };
  let launching: Launching[] = [];
  const withNodes = await readNodes(files, wanted, all, grammars, {
    ...options,
    async meanwhile() {
      described = await options.describe();
      launching = await readLaunchFiles(files, described.packages, all, grammars);
      return described.packages;
    },
  });
  const packages = withNodes.map((pkg, index) => {
    const written = described.models.filter(({ model }) => model.name === pkg.model.name);
    const taken = written.flatMap(({ model }) => Object.keys(model.systems ?? {}));
    const own = launching[index];
    return own ? addSystems(pkg, own, taken, files) : pkg;
  });
  return { ...described, packages };
}

async function readModelFiles(
  files: Files,
  paths: readonly string[],
  packages: readonly Package[],
  check: CheckModel,
): Promise<ModelFile[]> {
  const byFolder = groupBy(packages, ({ folder }) => folder);
  const texts = await files.read(paths.filter(languageOf), (path) => /\.(ya?ml|sys|fbt)$/i.test(path));
  const homeOf = (path: string): Package['model'] | undefined =>
    foldersAround(path)
      .map((each) => byFolder.get(each)?.at(-1)?.model)
      .find(Boolean);
  const company = new Company(
    [...texts].map(([path, text]) => ({
      file: files.nameOf(path),
      path,
      text,
      packageName: () => homeOf(path)?.name,
    })),
  );
  return [...texts].flatMap(([path, text]) => {
    const language = languageOf(path);
    const isModel = language?.isModel(text, path);
    if (!language || !isModel) return [];
    const { drafts, findings } = readModelFile(text, files.nameOf(path), language, check, company);
    if (isModel === 'maybe' && hasErrors(findings)) return [];
    const home = homeOf(path);
    const housed = drafts.map((draft) =>
      draft.isLoose && home ? { ...draft, model: { ...draft.model, name: home.name, ros: home.ros } } : draft,
    );
    return [{ path, drafts: hasErrors(findings) ? [] : housed, findings }];
  });
}
