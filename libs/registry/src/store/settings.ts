import { dirname, join, resolve } from 'node:path';
import { readWrittenYaml, readYaml, writeYaml } from '@roscatalog/formats';
import {
  CatalogError,
  FORMAT,
  hasErrors,
  showLocation,
  type Finding,
  type Settings,
} from '@roscatalog/models';
import { checkSchema, fitsSchema } from '@roscatalog/validator';
import { isFile, readTextFile } from '../files.ts';
import { writeInside } from '../write-output.ts';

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

export function checkSettings(file: string): { settings?: Settings; findings: Finding[] } {
  const reading = readYaml(readTextFile(file), file);
  if (hasErrors(reading.findings)) return { findings: reading.findings };
  const { model, findings } = checkSchema('catalog', reading);
  return { settings: model, findings };
}

/** A folder with no catalog.yaml yet has the default settings. */
export function readSettings(folder: string): Settings {
  if (!isCatalog(folder)) return { format: FORMAT };
  const file = join(folder, SETTINGS_FILE);
  const data = readWrittenYaml(readTextFile(file));
  if (fitsSchema('catalog', data)) return data;
  const {
    settings,
    findings: [fault],
  } = checkSettings(file);
  if (settings && !fault) return settings;
  throw new CatalogError(
    'settings',
    `${fault?.at ? showLocation(fault.at) : file}: ${fault?.message ?? 'is not valid'}`,
    fault?.hint,
  );
}

export function createCatalog(folder: string, settings: Omit<Settings, 'format'> = {}): void {
  const { extends: bases = ['bundled'], ...rest } = settings;
  writeInside(folder, SETTINGS_FILE, writeYaml({ format: FORMAT, ...rest, extends: bases }));
}
