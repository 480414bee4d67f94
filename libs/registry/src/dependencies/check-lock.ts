import {
  DISTRO_NAME,
  hasAny,
  isInRange,
  own,
  showEntry,
  showList,
  startOf,
  type Entry,
  type Finding,
  type Lock,
  type Settings,
} from '@roscatalog/models';
import { NEWER_FORMAT_HINT } from '@roscatalog/validator';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { inspectFile } from '../store/read-checked.ts';
import { SETTINGS_FILE } from '../store/settings.ts';
import { Commits, byRepository, urlOf } from './commits.ts';
import { DAMAGED_LOCK_HINT, LOCK_FILE, findPinned } from './lock-file.ts';

/** How the lock file is behind catalog.yaml, if it is. */
function staleness(lock: Lock | undefined, { dependencies = {}, distro, ros }: Settings): string | undefined {
  if (!lock)
    return hasAny(dependencies) ? `catalog.yaml has dependencies, but there is no ${LOCK_FILE}` : undefined;
  const isMet = (name: string): boolean => {
    const [wanted, pin] = [own(dependencies, name), own(lock.packages, name)];
    if (wanted === undefined || wanted !== own(lock.requested, name) || !pin) return false;
    return DISTRO_NAME.test(wanted) ? wanted === lock.distro : isInRange(pin.version, wanted);
  };
  const unmet = Object.keys({ ...dependencies, ...lock.requested }).find((name) => !isMet(name));
  const lacking = Object.values(lock.packages ?? {})
    .flatMap(({ needs = [] }) => needs)
    .find((name) => !own(lock.packages, name));
  if (unmet !== undefined) return `${LOCK_FILE} is out of date: catalog.yaml differs on ${unmet}`;
  if (lacking !== undefined) return `${LOCK_FILE} is incomplete: it lacks ${lacking}`;
  const differs = (distro ?? lock.distro) !== lock.distro || (ros ?? lock.ros) !== lock.ros;
  return differs
    ? `${LOCK_FILE} is out of date: catalog.yaml names another distro or version of ROS`
    : undefined;
}

export function staleLock({ own: { files, settings }, lock }: Pick<OpenCatalog, 'own' | 'lock'>): Finding[] {
  const message = staleness(lock, settings);
  const at = startOf(files.nameOf(lock ? LOCK_FILE : SETTINGS_FILE));
  return message === undefined
    ? []
    : [{ rule: 'stale-lock', severity: 'warning', message, hint: 'run `catalog install`', at }];
}

/** Checks that the lock file is sound and up to date, and that each pinned entry is there, unchanged. */
export function checkLock({ own: store, stores }: OpenCatalog): Finding[] {
  const { files } = store;
  const [text, file] = [files.read(LOCK_FILE), files.nameOf(LOCK_FILE)];
  const { model: lock, places, findings = [] } = text === undefined ? {} : inspectFile('lock', text, file);
  if (findings.length > 0)
    return findings.map((finding) =>
      finding.hint === NEWER_FORMAT_HINT ? finding : { ...finding, hint: DAMAGED_LOCK_HINT },
    );

  const entries: Entry[] = [];
  const ofPins = Object.entries(lock?.packages ?? {}).flatMap(([name, pin]): Finding[] => {
    const found = findPinned({ name, version: pin.version, ros: lock?.ros ?? 2 }, pin, stores);
    const fault = (rule: string, message: string, hint: string | undefined, key: string): Finding[] => [
      { rule, severity: 'error', message, hint, at: places?.find(['packages', name, key]) },
    ];
    if (found instanceof Error)
      return fault(found.code, found.message, found.hint, found.code === 'digest' ? 'digest' : 'version');
    entries.push(found);
    return found.commit === pin.commit && found.fromGitRepo === pin.fromGitRepo
      ? []
      : fault(
          'digest',
          `${name} is pinned to another source than its entry has`,
          `run \`catalog update ${name}\``,
          'commit',
        );
  });
  const commits = entries.length > 0 && ofPins.length === 0 ? new Commits(stores) : undefined;
  const ofRepositories = byRepository(entries).flatMap((siblings) =>
    [...new Set(siblings.map((entry) => urlOf(entry) ?? ''))].flatMap((url): Finding[] => {
      const commit = own(lock?.repositories, url);
      if (commit === undefined || (commits?.fits(siblings, commit) ?? true)) return [];
      const message = `this commit is not known to have ${showList(siblings.map(showEntry))}`;
      const hint = `restore the file from Git, or run \`catalog update ${siblings[0].name}\``;
      return [
        { rule: 'wrong-commit', severity: 'error', message, hint, at: places?.find(['repositories', url]) },
      ];
    }),
  );
  return [...staleLock({ own: store, lock }), ...ofPins, ...ofRepositories];
}
