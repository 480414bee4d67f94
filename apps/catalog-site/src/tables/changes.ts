import {
  pluginSubjectsIn,
  showSubject,
  subjectsIn,
  typeNamed,
  type Entry,
  type PageSubject,
} from '@roscatalog/models';
import type { Change, Unread } from '@roscatalog/validator';
import type { Site } from '../site/load-site.ts';
import { linkCell, nameCell, type Row } from './cells.ts';

export function unreadRows(unread: readonly Unread[]): Row[] {
  return unread.map(({ subject, reason }) => ({ In: subject && nameCell(subject), Why: reason }));
}

/** What is gone is linked in the version that had it. */
export function changeRows(
  changes: readonly Change[],
  entry: Entry,
  previous: Entry,
  { catalog }: Site,
): Row[] {
  const namesOf = (subject: PageSubject): string[] => [
    showSubject(subject).slice(subject.entry.name.length + 1),
    ...(subject.kind === 'system' && subject.system.launchFile && subject.system.at
      ? [subject.system.at]
      : []),
  ];
  // A node and a system may share a name, and the later one stands: the node.
  const subjects = new Map<string, PageSubject>(
    [previous, entry].flatMap(subjectsIn).flatMap((each) => namesOf(each).map((name) => [name, each])),
  );
  for (const each of [previous, entry].flatMap(pluginSubjectsIn)) subjects.set(each.name, each);
  return changes.map(({ subject, message, class: kind }) => {
    const to = subjects.get(subject) ?? typeNamed(subject, entry, catalog);
    return {
      In: to ? linkCell(to, subject) : nameCell(subject),
      Class: kind === 'addition' ? undefined : kind,
      Change: message,
    };
  });
}
