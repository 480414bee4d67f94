import { readWrittenYaml } from '@roscatalog/formats';
import {
  CatalogError,
  DISTRO_NAME,
  SAFE_NAMES,
  compareVersions,
  migrated,
  type Catalog,
  type DistroTag,
  type Entry,
  type Finding,
  type Loadable,
  type Places,
  type RosVersion,
  type Settings,
} from '@roscatalog/models';
import { fitsSchema } from '@roscatalog/validator';
import { folderFiles, type CatalogFiles } from './catalog-files.ts';
import { inspectFile, readChecked, soundModel } from './read-checked.ts';
import { SectionIndex } from './section-index.ts';
import { readSettings } from './settings.ts';

export type PackageId = Pick<Entry, 'name' | 'ros'>;
export type EntryId = Pick<Entry, 'name' | 'version' | 'ros'>;

export function entryPath({ ros, name, version }: EntryId): string {
  return `ros${ros}/${name}/${version}.yaml`;
}

export function idOfPath(path: string): EntryId {
  const [ros, name = '', file = ''] = path.split('/');
  return { ros: ros === 'ros1' ? 1 : 2, name, version: file.slice(0, -'.yaml'.length) };
}

export function tagPath(distro: string, { ros, name }: PackageId): string {
  return `distros/${distro}/ros${ros}/${name}.yaml`;
}

/** The entries and distro tags of one catalog, each read when it is first needed. */
export class Store implements Catalog {
  readonly files: CatalogFiles;
  /** Or the URL of a catalog that was fetched. */
  readonly folder: string;
  settings: Settings;
  readonly #listings = new Map<string, string[]>();
  readonly #entries = new Map<string, Entry>();
  readonly #versions = new Map<string, Entry[]>();
  readonly #indexes = new Map<string, SectionIndex>();
  readonly #tags = new Map<string, DistroTag | undefined>();

  constructor(files: CatalogFiles | string) {
    this.files = typeof files === 'string' ? folderFiles(files) : files;
    this.folder = this.files.home;
    this.settings = readSettings(this.files);
  }

  names(ros: RosVersion): string[] {
    return this.#list(`ros${ros}`);
  }

  /** Newest first. */
  versions(name: string, ros: RosVersion): Entry[] {
    const key = `${ros}/${name}`;
    const entries = this.#versions.get(key) ?? this.idsOf(name, ros).map((id) => this.read(id));
    this.#versions.set(key, entries);
    return entries;
  }

  /** No entry is parsed. */
  packagesWith({ section, name }: Loadable, ros: RosVersion): string[] {
    const key = `${ros}/${section}`;
    const index = this.#indexes.get(key) ?? this.#index(section, ros);
    this.#indexes.set(key, index);
    return index.packagesWith(name);
  }

  #index(section: Loadable['section'], ros: RosVersion): SectionIndex {
    const index = new SectionIndex(section);
    for (const id of this.names(ros).flatMap((name) => this.idsOf(name, ros))) {
      const parsed = this.#entries.get(entryPath(id));
      if (!parsed || parsed[section]) index.add(id.name, this.textOf(id));
    }
    return index;
  }

  /** Newest first. No entry is read. */
  idsOf(name: string, ros: RosVersion): EntryId[] {
    if (!SAFE_NAMES.package.test(name)) return [];
    return this.#list(`ros${ros}/${name}`)
      .filter((file) => file.endsWith('.yaml'))
      .map((file) => idOfPath(`ros${ros}/${name}/${file}`))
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
    return this.ids().map((id) => this.read(id));
  }

  has({ name, ros, version }: EntryId): boolean {
    return SAFE_NAMES.package.test(name) && this.#list(`ros${ros}/${name}`).includes(`${version}.yaml`);
  }

  /** Whether this very object was read here, and is not a copy or a model of the same name. */
  isSourceOf(entry: Entry): boolean {
    return this.#entries.get(entryPath(entry)) === entry;
  }

  fileOf(id: EntryId): string {
    return this.files.nameOf(entryPath(id));
  }

  textOf(id: EntryId): string {
    const text = this.files.read(entryPath(id));
    if (text !== undefined) return text;
    throw new CatalogError('unreadable', `cannot read ${this.fileOf(id)}`, 'restore the file from Git');
  }

  read(id: EntryId): Entry {
    const path = entryPath(id);
    const entry = this.#entries.get(path) ?? this.#parse(id);
    this.#entries.set(path, entry);
    return entry;
  }

  #parse(id: EntryId): Entry {
    const data = readWrittenYaml(this.textOf(id));
    if (fitsSchema('entry', data) && entryPath(data) === entryPath(id)) return migrated(data);
    const { entry, ...rest } = this.inspect(id);
    return soundModel({ model: entry, ...rest }, this.fileOf(id), 'damaged-entry');
  }

  /** Reads an entry with its lines, and with findings rather than an error if it is damaged. */
  inspect(id: EntryId): { entry?: Entry; places: Places; findings: Finding[] } {
    const { model, places, findings } = inspectFile('entry', this.textOf(id), this.fileOf(id));
    const entry = model && migrated(model);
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

  distros(): string[] {
    return this.#list('distros').filter((name) => DISTRO_NAME.test(name));
  }

  tag(distro: string, id: PackageId): DistroTag | undefined {
    const path = tagPath(distro, id);
    if (!this.#tags.has(path)) {
      const isSafe = DISTRO_NAME.test(distro) && SAFE_NAMES.package.test(id.name);
      const text = isSafe ? this.files.read(path) : undefined;
      const file = this.files.nameOf(path);
      this.#tags.set(path, text === undefined ? undefined : readChecked('tag', text, file, 'damaged-tag'));
    }
    return this.#tags.get(path);
  }

  /** To be called when a file has changed. */
  protected forget(path: string): void {
    this.#listings.clear();
    this.#versions.clear();
    this.#indexes.clear();
    this.#entries.delete(path);
    this.#tags.delete(path);
  }

  #list(folder: string): string[] {
    const names = this.#listings.get(folder) ?? this.files.list(folder);
    this.#listings.set(folder, names);
    return names;
  }
}
