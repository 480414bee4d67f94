import { compareText, splitVersion, type Entry, type Location, type Severity } from '@roscatalog/models';
import { BEHAVIOUR_RULES } from './behaviour-rules.ts';
import { compareSides, pairBy } from './compare-versions.ts';
import { locateInSource } from './locate-in-source.ts';
import { NODE_RULES } from './node-rules.ts';
import { PARAMETER_RULES } from './parameter-rules.ts';
import { PLUGIN_RULES } from './plugin-rules.ts';
import { PORT_RULES } from './port-rules.ts';
import { ROBOT_RULES } from './robot-rules.ts';
import { CHANGE_CLASSES, type ChangeClass, type Comparison, type DiffRule, type Side } from './rule.ts';
import { SYSTEM_RULES } from './system-rules.ts';
import { TYPE_RULES } from './type-rules.ts';
import { comparedIn, isRereading, unreadIn, type Compared, type Unread } from './what-was-read.ts';

export interface Change {
  rule: string;
  class: ChangeClass;
  /** That of its class, or a warning if it may be no change at all. */
  severity: Severity | 'note';
  /** The type, node or launch file. Empty for the package as a whole. */
  subject: string;
  message: string;
  /** Where it is in the new version's source, or what is left around it. */
  at: Location | undefined;
}

export type Bump = 'major' | 'minor' | 'patch';

export interface EntryDiff {
  changes: Change[];
  compared: Compared;
  /** While there is any, no changes does not mean that nothing has changed. */
  unread: Unread[];
  /** Both entries are of one commit, so what the better reading adds is left out of `changes`. */
  isRereading: boolean;
}

const NOTHING_COMPARED: Omit<EntryDiff, 'changes'> = {
  compared: { types: 0, nodes: 0, plugins: 0, systems: 0, tasks: 0 },
  unread: [],
  isRereading: false,
};

export interface PackageDiff extends EntryDiff {
  name: string;
  /** One of them is undefined for a package that is new or gone. */
  before: Entry | undefined;
  after: Entry | undefined;
}

const PACKAGE_REMOVED = {
  name: 'package-removed',
  class: 'graph',
  purpose: 'A package is gone, or has another name.',
} as const;
const PACKAGE_ADDED = { name: 'package-added', class: 'addition', purpose: 'A package is new.' } as const;

const CLASSES = Object.keys(CHANGE_CLASSES);
const byClass = (a: { class: ChangeClass }, b: { class: ChangeClass }): number =>
  CLASSES.indexOf(a.class) - CLASSES.indexOf(b.class);

/** To add a rule, add a row to one of these tables, and a before and after to their test. */
const RULES = [
  ...TYPE_RULES,
  ...NODE_RULES,
  ...PLUGIN_RULES,
  ...PORT_RULES,
  ...PARAMETER_RULES,
  ...BEHAVIOUR_RULES,
  ...SYSTEM_RULES,
  ...ROBOT_RULES,
].sort(byClass);

export const DIFF_RULES: Omit<DiffRule, 'find'>[] = [PACKAGE_REMOVED, PACKAGE_ADDED, ...RULES].sort(byClass);

/** What has changed, for its users, between two versions of a package. The gravest comes first. */
export function diffEntries(before: Side, after: Side): EntryDiff {
  const isReread = isRereading(before.entry, after.entry);
  // The packages that it uses may still differ between the two sides.
  const comparison = compareSides(isReread ? { ...after, catalog: before.catalog } : before, after);
  return {
    changes: changesIn(comparison),
    compared: comparedIn(comparison),
    unread: unreadIn(comparison),
    isRereading: isReread,
  };
}

function changesIn(comparison: Comparison): Change[] {
  return RULES.flatMap((rule) =>
    rule.find(comparison).map(({ subject, message, path, isUncertain }): Change => {
      const { severity } = CHANGE_CLASSES[rule.class];
      return {
        rule: rule.name,
        class: rule.class,
        severity: isUncertain && severity === 'error' ? 'warning' : severity,
        subject,
        message,
        at: locateInSource(comparison.after, path),
      };
    }),
  );
}

/** The same for two sets of packages, such as two commits of a repository. */
export function diffPackages(before: readonly Side[], after: readonly Side[]): PackageDiff[] {
  const { pairs, removed, added } = pairBy(before, after, ({ entry }) => `${entry.ros}/${entry.name}`);
  const whole = (
    { name: rule, class: kind }: Omit<DiffRule, 'find'>,
    message: string,
    at?: Location,
  ): Change[] => [{ rule, class: kind, severity: CHANGE_CLASSES[kind].severity, subject: '', message, at }];
  return [
    ...pairs.map(([first, second]) => ({
      name: second.entry.name,
      before: first.entry,
      after: second.entry,
      ...diffEntries(first, second),
    })),
    ...removed.map(({ entry }) => ({
      name: entry.name,
      before: entry,
      after: undefined,
      ...NOTHING_COMPARED,
      changes: whole(PACKAGE_REMOVED, 'is removed'),
    })),
    ...added.map((side) => ({
      name: side.entry.name,
      before: undefined,
      after: side.entry,
      ...NOTHING_COMPARED,
      changes: whole(PACKAGE_ADDED, 'is new', locateInSource(side, [])),
    })),
  ].sort((a, b) => compareText(a.name, b.name));
}

export function isBreaking(changes: readonly Change[]): boolean {
  return changes.some(({ severity }) => severity === 'error');
}

/** The step of semantic versioning that the changes call for. */
export function bumpFor(changes: readonly Change[]): Bump {
  return isBreaking(changes) ? 'major' : changes.length > 0 ? 'minor' : 'patch';
}

/** Before 1.0.0 the minor version marks a break, as ranges such as ^0.4.0 assume. */
export function bumped(version: string, bump: Bump): string {
  const [major = 0, minor = 0, patch = 0] = splitVersion(version).upstream.split('.').map(Number);
  if (bump === 'major' && major > 0) return `${major + 1}.0.0`;
  return bump === (major > 0 ? 'minor' : 'major')
    ? `${major}.${minor + 1}.0`
    : `${major}.${minor}.${patch + 1}`;
}
