import {
  NO_VERSION,
  count,
  groupBy,
  kindOf,
  partsOf,
  pluginSubjectsIn,
  portsOf,
  subjectsIn,
  type Entry,
  type Finding,
  type ItemKind,
  type PageSubject,
} from '@roscatalog/models';

const MEMBER_KINDS: ItemKind[] = ['node', 'plugin', 'robot', 'system', 'message', 'service', 'action'];

/** Its name inside its package. */
export function nameOf(subject: PageSubject): string {
  if (subject.kind === 'package') return subject.entry.name;
  return subject.kind === 'type' ? subject.type.name : subject.name;
}

export function descriptionOf(subject: PageSubject): string | undefined {
  switch (subject.kind) {
    case 'package':
      return subject.entry.description;
    case 'node':
      return subject.artifact.description;
    case 'plugin':
      return subject.plugin.description;
    case 'system':
      return subject.system.description;
    case 'type':
      return partsOf(subject.type)[0]?.[1].description;
  }
}

/** The nodes, plugins, systems and types of a package, kind by kind. */
export function membersOf(entry: Entry): [ItemKind, PageSubject[]][] {
  const byKind = groupBy([...subjectsIn(entry), ...pluginSubjectsIn(entry)], kindOf);
  return MEMBER_KINDS.flatMap((kind) => {
    const members = byKind.get(kind);
    return members ? [[kind, members]] : [];
  });
}

/** Counts that are not zero, such as `2 nodes · 1 message`. */
export function showCounts(counts: readonly (readonly [string, number])[]): string {
  return counts
    .filter(([, amount]) => amount > 0)
    .map(([noun, amount]) => count(amount, noun).replace(/^\d+/, amount.toLocaleString('en')))
    .join('\u00a0· ');
}

export function showVersion(version: string): string {
  return version === NO_VERSION ? 'unversioned' : version;
}

/** What it holds, in numbers. */
export function sizeOf(subject: PageSubject): string {
  const keys = (record: object = {}): number => Object.keys(record).length;
  switch (subject.kind) {
    case 'package':
      return showCounts([
        ...membersOf(subject.entry).map(([kind, members]) => [kind, members.length] as const),
        ['task', keys(subject.entry.tasks)],
      ]);
    case 'node':
    case 'plugin': {
      const artifact = subject.kind === 'node' ? subject.artifact : subject.plugin;
      return showCounts([
        ['port', portsOf(artifact).length],
        ['parameter', keys(artifact.parameters)],
      ]);
    }
    case 'system':
      return showCounts([
        ['node', keys(subject.system.nodes)],
        ['simple action', keys(subject.system.simpleActions)],
        ['subsystem', keys(subject.system.subSystems)],
      ]);
    case 'type': {
      const bodies = partsOf(subject.type).map(([, body]) => body);
      return showCounts([
        ['field', bodies.flatMap(({ fields = [] }) => fields).length],
        ['constant', bodies.flatMap(({ constants = [] }) => constants).length],
      ]);
    }
  }
}

export function showFindings(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return showCounts([
    ['error', errors],
    ['warning', findings.length - errors],
  ]);
}
