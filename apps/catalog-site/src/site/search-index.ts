import {
  groupBy,
  kindOf,
  searchItemsOf,
  showSubject,
  taskSubjectsIn,
  type SearchItem,
} from '@roscatalog/models';
import { currentDistros, type Site } from './load-site.ts';
import { escapePath, pathOf } from './paths.ts';

export interface IndexedItem extends Omit<SearchItem, 'name'> {
  ros: number;
  /** Relative to the site's root. */
  url: string;
  /** The version that each distro has, of those in which the item is the same. */
  versions: Record<string, string>;
}

/** Equal hits keep this order: the catalog's own entries first, ROS 2 before ROS 1, and the newest version first. */
export function searchIndexOf(site: Site): IndexedItem[] {
  const byEntry = [...groupBy(site.current, ({ entry }) => pathOf({ kind: 'package', entry })).values()];
  const items = byEntry
    .sort(
      ([a], [b]) =>
        Number(site.own.has(b.entry)) - Number(site.own.has(a.entry)) || b.entry.ros - a.entry.ros,
    )
    .flatMap((subjects) => {
      const [{ entry }] = subjects;
      const paths = new Map(
        [...subjects, ...taskSubjectsIn(entry)].map((each) => [
          `${kindOf(each)} ${showSubject(each)}`,
          pathOf(each),
        ]),
      );
      const versions = Object.fromEntries(
        currentDistros(entry, site.catalog).map((distro) => [distro, entry.version]),
      );
      return searchItemsOf(entry).flatMap(({ name, ...item }): IndexedItem[] => {
        const path = paths.get(`${item.kind} ${item.title}`);
        return path ? [{ ...item, ros: entry.ros, url: escapePath(path), versions }] : [];
      });
    });
  const alike = groupBy(items, ({ ros, kind, title, terms }) => JSON.stringify([ros, kind, title, terms]));
  return [...alike.values()].map((same) => ({
    ...same[0],
    versions: Object.fromEntries(same.flatMap(({ versions }) => Object.entries(versions))),
  }));
}
