import { showSubject, subjectsIn, typeNamed, type Entry, type Subject } from '@roscatalog/models';
import type { Change } from '@roscatalog/validator';
import type { Site } from '../site/load-site.ts';
import { linkCell, nameCell, type Row } from './cells.ts';

/** What is gone is linked in the version that had it. */
export function changeRows(
  changes: readonly Change[],
  entry: Entry,
  previous: Entry,
  { catalog }: Site,
): Row[] {
  const namesOf = (subject: Subject): string[] => [
    showSubject(subject).slice(subject.entry.name.length + 1),
    ...(subject.kind === 'system' && subject.system.launchFile && subject.system.at
      ? [subject.system.at]
      : []),
  ];
  // A node and a system may share a name, and the later one stands: the node.
  const subjects = new Map(
    [previous, entry].flatMap(subjectsIn).flatMap((each) => namesOf(each).map((name) => [name, each])),
  );
  return changes.map(({ subject, message, class: kind }) => {
    const to = subjects.get(subject) ?? typeNamed(subject, entry, catalog);
    return {
      In: to ? linkCell(to, subject) : nameCell(subject),
      Class: kind === 'addition' ? undefined : kind,
      Change: message,
    };
  });
}
