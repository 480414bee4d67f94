import type { YamlEdit } from '@roscatalog/formats';
import { count, hasErrors, isCatalogError, own, type Finding, type Lock } from '@roscatalog/models';
import {
  StoreEdit,
  catalogOver,
  editCatalog,
  editSettings,
  relock,
  writeLock,
  type OpenCatalog,
  type RelockOptions,
} from '@roscatalog/registry';
import type { ExitCode } from '../exit.ts';
import type { CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark, styled, table, type Line } from '../output/terminal.ts';

export interface LockChange {
  before: Lock | undefined;
  after: Lock | undefined;
  findings: Finding[];
}

interface Wish extends Pick<RelockOptions, 'updated'> {
  /** To catalog.yaml, of which each sees those before it. They are kept only if versions are found that fit. */
  edits?: ((catalog: OpenCatalog) => YamlEdit[])[];
  dryRun?: boolean | undefined;
}

/** Changes catalog.yaml and the lock file together, or neither. */
export function changeLock(catalog: OpenCatalog, { edits = [], updated, dryRun }: Wish): LockChange {
  const change = (edited: OpenCatalog<StoreEdit>): LockChange => {
    const before = updated === 'all' ? lockIfSound(edited) : edited.lock;
    for (const edit of edits) editSettings(edited.own, edit(edited));
    const { lock, findings } = relock(edited, { earlier: before, updated });
    if (hasErrors(findings)) edited.own.changes.clear();
    else writeLock(edited.own, lock);
    return { before, after: hasErrors(findings) ? before : lock, findings };
  };
  return dryRun
    ? change(catalogOver(new StoreEdit(catalog.own.folder), catalog.stores.slice(1)))
    : editCatalog(catalog, change);
}

/** An update of everything keeps nothing of the old lock file, so it is the way out of a damaged one. */
export function lockIfSound(catalog: OpenCatalog): Lock | undefined {
  try {
    return catalog.lock;
  } catch (error) {
    if (isCatalogError(error) && error.code === 'damaged-lock') return undefined;
    throw error;
  }
}

export function reportLock(
  { before, after, findings }: LockChange,
  options: CommonOptions & { dryRun?: boolean },
): ExitCode {
  const changes = Object.keys({ ...before?.packages, ...after?.packages })
    .sort()
    .map((name) => ({
      name,
      before: own(before?.packages, name)?.version ?? null,
      after: own(after?.packages, name)?.version ?? null,
    }))
    .filter((change) => change.before !== change.after);
  if (options.json) {
    const packages = Object.entries(after?.packages ?? {}).map(([name, pin]) => ({ name, ...pin }));
    printJson({ distro: after?.distro, packages, changes, findings: findingsAsJson(findings) });
    return exitCodeOf(findings);
  }
  const rows = changes.map(({ name, before: from, after: to }) => [
    to === null ? styled('red', 'removed') : styled('green', from === null ? 'added' : 'updated'),
    name,
    [from, to].filter(Boolean).join(' → '),
  ]);
  remark(findingLines(findings));
  print([
    ...table(rows),
    ...(rows.length > 0 ? [''] : []),
    summaryOf({ before, after, findings }, options.dryRun ?? false),
  ]);
  return exitCodeOf(findings);
}

function summaryOf({ before, after, findings }: LockChange, isDryRun: boolean): Line {
  if (hasErrors(findings)) return 'Nothing was changed.';
  if (!after) return 'The catalog has no dependencies. `catalog use <name>` adds one.';
  const pins = count(Object.keys(after.packages ?? {}).length, 'package');
  const moved =
    before?.distro !== undefined && after.distro !== before.distro ? `, no longer for ${before.distro}` : '';
  return `catalog.lock ${isDryRun ? 'would pin' : 'pins'} ${pins}${after.distro === undefined ? '' : ` for ${after.distro}`}${moved}.`;
}
