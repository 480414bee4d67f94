import { rmSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readWrittenYaml, readYaml, writeYaml } from '@roscatalog/formats';
import {
  CatalogError,
  SAFE_NAMES,
  compareVersions,
  hasErrors,
  showLocation,
  type Catalog,
  type Entry,
  type Finding,
  type Places,
  type RosVersion,
  type Settings,
} from '@roscatalog/models';
import { checkSchema, fitsSchema } from '@roscatalog/validator';
import { listFolder, readTextFile } from '../files.ts';
import { writeInside } from '../write-output.ts';
import { createCatalog, isCatalog, readSettings } from './settings.ts';

export type EntryId = Pick<Entry, 'name' | 'version' | 'ros'>;

export function entryPath({ ros, name, version }: EntryId): string {
  return `ros${ros}/${name}/${version}.yaml`;
}

/** The entries of one catalog folder, each read when it is first needed. */
export class Store implements Catalog {
  readonly settings: Settings;
  readonly #names = new Map<RosVersion, string[]>();
  readonly #entries = new Map<string, Entry[]>();

  constructor(readonly folder: string) {
    this.settings = readSettings(folder);
  }

  names(ros: RosVersion): string[] {
    const names =
      this.#names.get(ros) ??
      listFolder(join(this.folder, `ros${ros}`)).filter((name) => !name.startsWith('.'));
    this.#names.set(ros, names);
    return names;
  }

  /** Newest first. */
  versions(name: string, ros: RosVersion): Entry[] {
    const key = `${ros}/${name}`;
    const entries = this.#entries.get(key) ?? this.idsOf(name, ros).map((id) => this.read(id));
    this.#entries.set(key, entries);
    return entries;
  }

  /** Newest first. No entry is read. */
  idsOf(name: string, ros: RosVersion): EntryId[] {
    if (!SAFE_NAMES.package.test(name)) return [];
    return listFolder(join(this.folder, `ros${ros}`, name))
      .filter((file) => /^[^.].*\.yaml$/.test(file))
      .map((file) => ({ name, ros, version: file.slice(0, -'.yaml'.length) }))
      .sort((a, b) => compareVersions(b.version, a.version));
  }

  /** By ROS version, then name, then oldest first. No entry is read. */
  ids(): EntryId[] {
    return ([1, 2] as const).flatMap((ros) =>
      this.names(ros).flatMap((name) => this.idsOf(name, ros).reverse()),
    );
  }

  /** In the order of `ids`. */
  entries(): Entry[] {
    return ([1, 2] as const).flatMap((ros) =>
      this.names(ros).flatMap((name) => this.versions(name, ros).toReversed()),
    );
  }

  fileOf(id: EntryId): string {
    return join(this.folder, entryPath(id));
  }

  read(id: EntryId): Entry {
    const file = this.fileOf(id);
    const data = readWrittenYaml(readTextFile(file));
    if (fitsSchema('entry', data) && entryPath(data) === entryPath(id)) return data;
    const {
      entry,
      findings: [fault],
    } = this.inspect(id);
    if (entry && !fault) return entry;
    const what = fault?.at ? `${showLocation(fault.at)}: ${fault.message}` : `${file} is damaged`;
    throw new CatalogError('damaged-entry', what, fault?.hint ?? 'restore the file from Git, or remove it');
  }

  /** Reads an entry with its lines, and with findings rather than an error if it is damaged. */
  inspect(id: EntryId): { entry?: Entry; places: Places; findings: Finding[] } {
    const file = this.fileOf(id);
    const reading = readYaml(readTextFile(file), file);
    const { places } = reading;
    if (hasErrors(reading.findings)) return { places, findings: reading.findings };
    const { model: entry, findings } = checkSchema('entry', reading);
    if (!entry || entryPath(entry) === entryPath(id)) return { entry, places, findings };
    const message = `this entry belongs in ${entryPath(entry)}`;
    return {
      places,
      findings: [
        ...findings,
        { rule: 'schema', severity: 'error', message, hint: 'move the file', at: places.find(['name']) },
      ],
    };
  }

  write(entry: Entry): void {
    if (!isCatalog(this.folder)) createCatalog(this.folder);
    writeInside(this.folder, entryPath(entry), writeYaml(entry));
    this.#forget(entry);
  }

  /** Writes new entries, all or none: a full disk must not leave half a repository behind. */
  writeAll(entries: readonly Entry[]): void {
    const written: Entry[] = [];
    try {
      for (const entry of entries) {
        this.write(entry);
        written.push(entry);
      }
    } catch (error) {
      for (const entry of written) this.remove(entry);
      throw error;
    }
  }

  remove(id: EntryId): void {
    const file = this.fileOf(id);
    rmSync(file);
    if (listFolder(dirname(file)).length === 0) rmdirSync(dirname(file));
    this.#forget(id);
  }

  #forget({ ros, name }: EntryId): void {
    this.#entries.delete(`${ros}/${name}`);
    this.#names.delete(ros);
  }
}
