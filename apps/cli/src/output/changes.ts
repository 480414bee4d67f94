import { count, groupBy, withoutCredentials } from '@roscatalog/models';
import { bumpFor, bumped, isBreaking, type Change, type PackageDiff } from '@roscatalog/validator';
import type { Notice } from './report.ts';
import { styled, table, type Line, type Span } from './terminal.ts';

const STYLES = { error: 'red', warning: 'yellow', note: 'green' } as const;

function versionsOf({ before, after }: PackageDiff): string {
  return [...new Set([before?.version, after?.version].filter(Boolean))].join(' → ');
}

export function tallyOf(changes: readonly Change[]): string {
  return [...groupBy(changes, (change) => change.class)]
    .map(([name, { length }]) => (name === 'addition' ? count(length, name) : `${length} ${name}`))
    .join(', ');
}

function showOutcome({ changes, unread, isRereading }: PackageDiff): string {
  if (changes.length === 0 && isRereading) return 'the same commit, read anew';
  if (unread.length === 0) return tallyOf(changes) || 'no change of interface';
  return `${tallyOf(changes) || 'no difference in what was read'}; ${count(unread.length, 'part')} not compared`;
}

/** One package in one line. */
export function diffRow(diff: PackageDiff): Span[] {
  const { name, before, after, changes } = diff;
  if (!before || !after)
    return [name, versionsOf(diff), after ? styled('green', 'new') : styled('red', 'removed')];
  const verdict = isBreaking(changes)
    ? styled('red', `breaking: ${tallyOf(changes)}`)
    : styled('dim', showOutcome(diff));
  return [name, versionsOf(diff), verdict];
}

/** Each package, and under it each change. */
export function diffLines(diffs: readonly PackageDiff[], indent = ''): Line[] {
  return diffs.flatMap((diff) => {
    const [, versions = '', verdict = ''] = diffRow(diff);
    const rows = diff.changes
      .filter(({ subject }) => subject !== '')
      .map(({ severity, class: kind, subject, message }) => [
        styled(STYLES[severity], kind),
        subject,
        message,
      ]);
    const unread = diff.unread.map(({ subject, reason }) => [
      styled('yellow', 'not compared'),
      subject ? `${subject}: ${reason}` : reason,
    ]);
    return [
      [indent, styled('bold', diff.name), ' ', versions, '  ', verdict],
      ...table(rows, `${indent}  `),
      ...table(unread, `${indent}  `),
    ];
  });
}

export function packageAsJson({
  name,
  before,
  after,
  changes,
  compared,
  unread,
  isRereading,
}: PackageDiff): object {
  const bump = bumpFor(changes);
  return {
    name,
    ros: (after ?? before)?.ros,
    before: before?.version ?? null,
    after: after?.version ?? null,
    breaking: isBreaking(changes),
    bump,
    suggestedVersion: before && after && bumped(before.version, bump),
    compared,
    unread,
    sameCommit: isRereading,
  };
}

export function changesAsJson(diffs: readonly PackageDiff[]): object[] {
  return diffs.flatMap(({ name, changes }) =>
    changes.map(({ at, message, ...change }) => ({
      package: name,
      ...change,
      message: withoutCredentials(message),
      file: at?.file,
      line: at?.line,
    })),
  );
}

export function changesAsNotices(diffs: readonly PackageDiff[]): Notice[] {
  return diffs.flatMap(({ name, changes }) =>
    changes.map(({ rule, severity, subject, message, at }) => ({
      rule,
      severity,
      at,
      message: `${subject ? `${name}/${subject}` : name}: ${message}`,
    })),
  );
}

export const NOT_COMPARED = {
  name: 'not-compared',
  purpose: 'A part was not read, so it may have changed unseen.',
};

export function unreadAsNotices(diffs: readonly PackageDiff[]): Notice[] {
  return diffs.flatMap(({ name, unread }) =>
    unread.map(({ subject, reason }): Notice => ({
      rule: NOT_COMPARED.name,
      severity: 'note',
      message: `${subject ? `${name}/${subject}` : name} was not compared in full: ${reason}`,
    })),
  );
}
