import { writeYaml } from '@roscatalog/formats';
import { FORMAT, type Entry, type Settings } from '@roscatalog/models';
import { changedFiles, folderFiles, type Changes } from './catalog-files.ts';
import { SETTINGS_FILE, readSettings } from './settings.ts';
import { Store, entryPath, type EntryId } from './store.ts';
import { applyChanges, finishChanges } from './transaction.ts';
import { takeWriteLock } from './write-lock.ts';

/** A store that takes changes and shows them, while its folder stays as it is. */
export class StoreEdit extends Store {
  readonly changes: Changes;

  constructor(folder: string) {
    const changes: Changes = new Map();
    super(changedFiles(folderFiles(folder), changes));
    this.changes = changes;
  }

  write(entry: Entry): void {
    this.setFile(entryPath(entry), writeYaml(entry));
  }

  remove(id: EntryId): void {
    this.setFile(entryPath(id), null);
  }

  /** The first change makes the catalog, if there is none. */
  setFile(path: string, text: string | null): void {
    if ((this.files.read(path) ?? null) === text) return;
    if (path !== SETTINGS_FILE && this.files.read(SETTINGS_FILE) === undefined)
      this.setFile(SETTINGS_FILE, newSettings());
    this.changes.set(path, text);
    this.forget(path);
    if (path === SETTINGS_FILE) this.settings = readSettings(this.files);
  }
}

export function newSettings(settings: Omit<Settings, 'format'> = {}): string {
  const { extends: bases = ['bundled'], ...rest } = settings;
  return writeYaml({ format: FORMAT, ...rest, extends: bases });
}

export function createCatalog(folder: string, settings?: Omit<Settings, 'format'>): void {
  editStore(folder, (store) => {
    store.setFile(SETTINGS_FILE, newSettings(settings));
  });
}

/**
 * The one way to write to a catalog. `edit` sees it as it is once no other command is writing, and all of its
 * changes are made or none. The lock is held for just that long, so reading sources comes before.
 */
export function editStore<Result>(folder: string, edit: (store: StoreEdit) => Result): Result {
  const release = takeWriteLock(folder);
  try {
    finishChanges(folder);
    const store = new StoreEdit(folder);
    const result = edit(store);
    applyChanges(folder, store.changes);
    return result;
  } finally {
    release();
  }
}
