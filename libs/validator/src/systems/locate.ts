import {
  evidenceOf,
  isRecord,
  own,
  startOf,
  type Entry,
  type Location,
  type Path,
  type Places,
} from '@roscatalog/models';

/** The parts of an entry that a path leads through, the innermost first. */
export function partsAlong(entry: Entry, path: Path): Record<string, unknown>[] {
  const parts: unknown[] = [entry];
  for (const step of path) {
    const [outer] = parts;
    parts.unshift(
      isRecord(outer) || Array.isArray(outer)
        ? own(outer as Record<string, unknown>, String(step))
        : undefined,
    );
  }
  return parts.filter(isRecord);
}

/** Whether the system, or its part at this path, has `ignore` for the rule. */
export function isIgnored(rule: string, entry: Entry, path: Path): boolean {
  return (
    path[0] === 'systems' &&
    partsAlong(entry, path).some(({ ignore }) => isRecord(ignore) && typeof own(ignore, rule) === 'string')
  );
}

/** Where a part of an entry is written. For a system that was read from a launch file, that is in the file. */
export function locate(entry: Entry, path: Path, places: Places): Location | undefined {
  const found = places.find(path);
  // A source has the launch file's lines. A stored entry has only its own, and `at`.
  if (path[0] !== 'systems' || found?.file !== places.find([])?.file) return found;
  const [system, part] = [2, 4].map((length) => partsAlong(entry, path.slice(0, length))[0]);
  const isPart =
    path.length >= 4 &&
    ['nodes', 'subSystems', 'programs', 'unreadAttributes', 'parameterSources'].includes(String(path[2]));
  const at = system?.launchFile ? ((isPart ? part?.at : undefined) ?? system.at) : undefined;
  const evidence = typeof at === 'string' ? evidenceOf(at, entry) : undefined;
  return evidence ? { ...startOf(evidence.path), line: evidence.line ?? 1 } : found;
}
