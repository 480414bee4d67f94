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
function partsAlong(entry: Entry, path: Path): Record<string, unknown>[] {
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

/** Where to look for a part of an entry. For a system that was read from a launch file, that is in the file. */
export function locate(entry: Entry, path: Path, places: Places): Location | undefined {
  const [section, name = ''] = path;
  const [found, home] = [places.find(path), places.find([])];
  if (section !== 'systems' || own(entry.systems, String(name))?.at === undefined) return found;
  if (found && found.file !== home?.file && found !== places.find([section, name])) return found;
  // A parameter or an argument may itself be called `at`.
  const at = [path.slice(0, 6), path.slice(0, 4), path.slice(0, 2)]
    .filter((steps) => steps.length < 6 || steps[4] === 'parameterSources')
    .map((steps) => partsAlong(entry, steps)[0]?.at)
    .find((each) => typeof each === 'string');
  const folder = /^(.*?)package\.xml$/s.exec(home?.file ?? '')?.[1];
  const isInside = folder !== undefined && !at?.startsWith('../');
  const evidence = evidenceOf(at, isInside ? {} : entry);
  return evidence
    ? { ...startOf((isInside ? folder : '') + evidence.path), line: evidence.line ?? 1 }
    : found;
}
