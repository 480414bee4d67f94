import type { Finding } from '../finding.ts';
import { isUnknown } from '../names.ts';
import { KEY, Places, type Path } from '../places.ts';
import { own } from '../records.ts';
import { suggest } from '../suggest.ts';
import { withoutCount } from '../unknown.ts';
import { isRecord } from '../value.ts';

/** The keys with which an overlay says what to do to an item. Its other keys are the item's own. */
export interface Edit {
  add?: boolean;
  remove?: boolean;
  rename?: string;
  unset?: readonly string[];
}

/** One kind of named item, at one place in an entry. */
export interface Section<Item, ItemEdit> {
  path: Path;
  owner: string;
  noun: string;
  /** What an added item starts as, or the key that its edit lacks. Absent where items cannot be added. */
  create?: (edit: ItemEdit, name: string) => Item | 'type' | 'base';
  /** Why the edit must have been written for another item than this. */
  mismatch?: (name: string, item: Item, edit: ItemEdit) => string | undefined;
  /** Finishes an item that has taken the edit's keys. */
  finish?: (edited: Item, original: Item, edit: ItemEdit, name: string) => Item;
}

/** Makes the edits of one overlay, and keeps what did not fit and where each change was written. */
export class Editor {
  readonly findings: Finding[] = [];
  readonly places = new Places();

  constructor(readonly written: Places) {}

  /** Edits go by the names that the source has, so their order does not matter. */
  editNamed<Item extends object, ItemEdit extends object>(
    items: Readonly<Record<string, Item>> = {},
    edits: Readonly<Record<string, ItemEdit & Edit>> = {},
    section: Section<Item, ItemEdit>,
  ): Record<string, Item> {
    const result = new Map(Object.entries(items));
    const fitting = Object.entries(edits).flatMap(([name, edit]) => {
      const item = saysNothing(edit) ? undefined : this.#itemFor(name, edit, items, section);
      return item ? [{ name, edit, item }] : [];
    });
    for (const { name } of fitting) result.delete(name);
    for (const { name, edit, item } of fitting.filter((each) => !each.edit.remove)) {
      const { add, remove, rename = name, unset = [], ...keys } = edit;
      const target = rename === withoutCount(name) ? name : rename;
      // Renamed to a name that is there already, the two are one.
      const kept = Object.entries({ ...item, ...result.get(target) }).filter(([key]) => !unset.includes(key));
      const edited = { ...Object.fromEntries(kept), ...keys } as Item;
      result.set(target, section.finish?.(edited, item, edit, name) ?? edited);

      const from = [...section.path, name];
      const to = [...section.path, target];
      if (add) this.#place(to, from);
      if (add || target !== name) this.#place([...to, KEY], [...from, target === name ? KEY : 'rename']);
      for (const key of Object.keys(keys).filter((each) => !isRecord(own(keys, each))))
        this.#place([...to, key], [...from, key]);
    }
    return Object.fromEntries(result);
  }

  #itemFor<Item extends object, ItemEdit>(
    name: string,
    edit: ItemEdit & Edit,
    items: Readonly<Record<string, Item>>,
    { path, owner, noun, create, mismatch }: Section<Item, ItemEdit>,
  ): Item | undefined {
    const report = (message: string, hint: string): void => {
      const at = this.written.find([...path, name, KEY]);
      this.findings.push({ rule: 'overlay', severity: 'error', message, hint, at });
    };
    const item = own(items, name);
    const reason = item && mismatch?.(name, item, edit);
    if (reason) report(reason, 'unknown names are counted in order, and upstream may have changed that');
    if (item) return reason ? undefined : item;

    const created = edit.add ? create?.(edit, name) : undefined;
    if (typeof created === 'object') return created;
    if (created) report(`the ${noun} ${name} is added without a ${created}`, `give it "${created}:"`);
    else {
      const isMeantToExist = !create || edit.remove || edit.rename !== undefined || isUnknown(name);
      const hints = [
        suggest(name, Object.keys(items)),
        isMeantToExist ? 'if upstream has dropped it, delete this' : 'to add it, write "add: true"',
      ];
      report(`${owner} has no ${noun} ${name}`, hints.filter(Boolean).join('; ').replace('?;', '? Or,'));
    }
    return undefined;
  }

  #place(inEntry: Path, inOverlay: Path): void {
    const location = this.written.find(inOverlay);
    if (location) this.places.set(inEntry, location);
  }
}

/** A heading with only comments under it, as a new overlay has many. */
function saysNothing(edit: unknown): boolean {
  return isRecord(edit) && Object.values(edit).every(saysNothing);
}
