import { basename, dirname, join, resolve } from 'node:path';
import {
  CatalogError,
  catalogOf,
  hasErrors,
  stack,
  systemsOf,
  type Catalog,
  type Entry,
  type Finding,
  type FoundSystem,
  type Places,
  type RosVersion,
  type SourceTree,
} from '@roscatalog/models';
import { folderTree, isFile, packageAround, readTextFile, workspaceAround } from '@roscatalog/registry';
import type { Reading } from './read-files.ts';
import { withTexts } from './with-texts.ts';

const MANIFEST = 'package.xml';

/** By its name, or for YAML, which models are written in too, by its one key. */
export function isLaunchFile(path: string, text?: string): boolean {
  if (/\.ya?ml$/i.test(path))
    return text !== undefined || isFile(path)
      ? /^launch\s*:/m.test(text ?? readTextFile(path))
      : /[._]launch\.ya?ml$/i.test(path);
  return /\.(py|xml|launch|test)$/i.test(path) && basename(path) !== MANIFEST;
}

export interface SystemReading {
  /** Undefined if the findings say why it cannot be read. */
  found: FoundSystem | undefined;
  /** Has the packages that were read with it. */
  catalog: Catalog;
  findings: Finding[];
}

export interface LaunchReading extends SystemReading {
  /** The packages that were read from disk, and their lines. */
  entries: Entry[];
  placesOf: (entry: Entry) => Places | undefined;
}

export interface Surroundings {
  known: Catalog;
  ros?: RosVersion | undefined;
  /** Extracts the packages in a folder, and may remember them. */
  readFolder: (root: string) => Promise<Reading>;
  readTree: (root: string, tree: SourceTree) => Promise<Reading>;
}

/** A launch file starts the nodes, and includes the files, of the packages around it, so they are read too. */
export async function readLaunchFile(
  file: string,
  text: string,
  { known, ros, readFolder, readTree }: Surroundings,
): Promise<LaunchReading> {
  const workspace = packageAround(file) === undefined ? undefined : workspaceAround(file);
  const root = workspace ?? dirname(file);
  const extraction =
    workspace === undefined
      ? await readTree(root, inStandInPackage(file, text, ros ?? rosVersionOf(file, text)))
      : await readFolder(root);

  const { drafts } = extraction;
  const isThis = (path: string | undefined): boolean => path !== undefined && resolve(path) === resolve(file);
  // Nothing can be missing from a package.xml that there is not.
  if (workspace === undefined) for (const { model } of drafts) model.buildType = undefined;
  const found = drafts
    .filter(({ model }) => (ros ?? model.ros) === model.ros)
    .flatMap(({ model }) => systemsOf(model))
    .find(
      ({ entry, system: { launchFile, at = '' } }) => launchFile && isThis(join(root, entry.path ?? '', at)),
    );
  // A catalog takes a package whose launch file is faulty, but here the file is what was asked for.
  const findings = extraction.findings
    .filter(({ at }) => isThis(at?.file))
    .map((finding): Finding =>
      finding.rule === 'syntax' || !found ? { ...finding, severity: 'error' } : finding,
    );
  if (!found && !hasErrors(findings))
    throw new CatalogError(
      'not-a-system',
      `${file} is not read as a launch file`,
      'one has generate_launch_description(), a <launch> element, or the key launch',
    );
  const entries = drafts.map(({ model }) => model);
  return {
    found,
    entries,
    catalog: stack(catalogOf(entries), known),
    findings,
    placesOf: (entry) => drafts.find(({ model }) => model === entry)?.places,
  };
}

/** Both versions have XML, which differs in how a node names its program. */
function rosVersionOf(file: string, text: string): RosVersion {
  if (/\.(py|ya?ml)$/i.test(file) || /\s(exec|plugin)\s*=|\$\((var|find-pkg-share) /.test(text)) return 2;
  return /\.xml$/i.test(file) && !/\stype\s*=|\$\((arg|find) /.test(text) ? 2 : 1;
}

/** A file that is in no package is read, with the files beside it, as if its folder were one. */
function inStandInPackage(file: string, text: string, ros: RosVersion): SourceTree {
  const { tree } = folderTree(dirname(file), { depth: 2 });
  const manifest = `<package><name>local</name><version>0.0.0</version>
    <buildtool_depend>${ros === 1 ? 'catkin' : 'ament_cmake'}</buildtool_depend></package>`;
  const paths = tree.paths.filter(
    (path) => /\.(py|xml|launch|test|ya?ml)$/i.test(path) && basename(path) !== MANIFEST,
  );
  return withTexts(
    { ...tree, paths },
    new Map([
      [MANIFEST, manifest],
      [basename(file), text],
    ]),
  );
}
