import { groupBy, searchItemsOf, showSubject, type SearchItem, type Subject } from '@roscatalog/models';
import { kindOf } from './wording.ts';
import type { Site } from './load-site.ts';
import { escapePath, pathOf } from './paths.ts';

export interface IndexedItem extends SearchItem {
  ros: number;
  /** Relative to the site's root. */
  url: string;
}

/** Equal hits keep this order, so the catalog's own entries come first, and ROS 2 before ROS 1. */
export function searchIndexOf(site: Site): IndexedItem[] {
  const byEntry = groupBy(site.latest.values(), ({ entry }) => pathOf({ kind: 'package', entry }));
  const isOwn = ([{ entry }]: [Subject, ...Subject[]]): number => Number(site.own.has(entry));
  return [...byEntry.values()]
    .sort((a, b) => isOwn(b) - isOwn(a))
    .flatMap((subjects) => {
      const [{ entry }] = subjects;
      const paths = new Map(subjects.map((each) => [`${kindOf(each)} ${showSubject(each)}`, pathOf(each)]));
      return searchItemsOf(entry).flatMap((item) => {
        const path = paths.get(`${item.kind} ${item.title}`);
        return path ? [{ ...item, ros: entry.ros, url: escapePath(path) }] : [];
      });
    });
}
