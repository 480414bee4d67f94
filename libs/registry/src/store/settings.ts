import { dirname, join, resolve } from 'node:path';
import { readWrittenYaml } from '@roscatalog/formats';
import {
  DISTRO_NAME,
  FORMAT,
  isRange,
  parseGitUrl,
  type Finding,
  type ListedSource,
  type Path,
  type Settings,
} from '@roscatalog/models';
import { fitsSchema } from '@roscatalog/validator';
import { isFile } from '../files.ts';
import type { CatalogFiles } from './catalog-files.ts';
import { inspectFile, soundModel, type Inspection } from './read-checked.ts';

export const SETTINGS_FILE = 'catalog.yaml';

export function isCatalog(folder: string): boolean {
  return isFile(join(folder, SETTINGS_FILE));
}

/** The nearest catalog: the folder itself, its `catalog` folder, or the same further up. */
export function findCatalog(from: string): string | undefined {
  for (let folder = resolve(from); ; folder = dirname(folder)) {
    const found = [folder, join(folder, 'catalog')].find(isCatalog);
    if (found || dirname(folder) === folder) return found;
  }
}

export function inspectSettings(text: string, file: string): Inspection<Settings> {
  const { model, places, findings } = inspectFile('catalog', text, file);
  const faults = (model && findings.length === 0 ? faultsIn(model) : []).map(
    ([path, message, hint]): Finding => ({
      rule: 'schema',
      severity: 'error',
      message,
      hint,
      at: places.find(path),
    }),
  );
  return { model, places, findings: [...findings, ...faults] };
}

/** A sync opens the catalog once for each source, and the list of a distro's sources is long. */
let lastRead: { text: string; settings: Settings } | undefined;

/** A folder with no catalog.yaml yet has the default settings. */
export function readSettings(files: CatalogFiles): Settings {
  const [text, file] = [files.read(SETTINGS_FILE), files.nameOf(SETTINGS_FILE)];
  if (text === undefined) return { format: FORMAT };
  if (lastRead?.text === text) return lastRead.settings;
  const data = readWrittenYaml(text);
  const isSound = fitsSchema('catalog', data) && faultsIn(data).length === 0;
  lastRead = { text, settings: isSound ? data : soundModel(inspectSettings(text, file), file, 'settings') };
  return lastRead.settings;
}

type Fault = [path: Path, message: string, hint: string];

/** What a schema cannot say. */
function faultsIn({ sources = [], dependencies = {} }: Settings): Fault[] {
  return [
    ...sources.flatMap((source, index) =>
      faultsOfSource(source).map(([path, ...words]): Fault => [['sources', index, ...path], ...words]),
    ),
    ...Object.entries(dependencies)
      .filter(([, wanted]) => !DISTRO_NAME.test(wanted) && !isRange(wanted))
      .map(([name, wanted]): Fault => [
        ['dependencies', name],
        `${wanted} is neither a range of versions nor a distro`,
        'write "*", or something like 1.4.0, ^1.4.0, ">=1.2 <2" or humble',
      ]),
  ];
}

function faultsOfSource({ url, folder, ref, tags }: ListedSource): Fault[] {
  if ((url === undefined) === (folder === undefined))
    return [[[], 'a source has either a url or a folder', 'give it one of the two']];
  if (ref !== undefined && tags !== undefined)
    return [[['tags'], 'a source has either a ref or tags', 'list it twice to follow both']];
  if (url !== undefined && !parseGitUrl(url))
    return [[['url'], 'this is not a Git URL', 'give an https or ssh URL, or write folder: for a path']];
  return [];
}
