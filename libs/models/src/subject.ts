import {
  artifactsOf,
  findType,
  systemsOf,
  type Catalog,
  type FoundArtifact,
  type FoundSystem,
} from './catalog.ts';
import { pluginsOf } from './plugin-classes.ts';
import type { FoundPlugin } from './resolve/graph.ts';
import { tasksOf, type FoundTask } from './robots.ts';
import type { Entry } from './schemas/types.ts';
import { showTypeName, typesOf, type NamedType } from './types.ts';

/** Something in the catalog that has a name of its own, and can be shown or generated from. */
export type Subject =
  | { kind: 'package'; entry: Entry }
  | ({ kind: 'node' } & FoundArtifact)
  | ({ kind: 'system' } & FoundSystem)
  | { kind: 'type'; entry: Entry; type: NamedType };

/** The systems, nodes and types of a package. */
export function subjectsIn(entry: Entry): Subject[] {
  return [
    ...systemsOf(entry).map((found): Subject => ({ kind: 'system', ...found })),
    ...artifactsOf(entry).map((found): Subject => ({ kind: 'node', ...found })),
    ...typesOf(entry).map((type): Subject => ({ kind: 'type', entry, type })),
  ];
}

/** A task can be shown like a subject, but nothing is generated from it. */
export type TaskSubject = { kind: 'task' } & FoundTask;

export function taskSubjectsIn(entry: Entry): TaskSubject[] {
  return tasksOf(entry).map((found) => ({ kind: 'task', ...found }));
}

/** A pluginlib class. It is no `Subject`, since a generator gets one only if it asks for that. */
export type PluginSubject = { kind: 'plugin' } & FoundPlugin;

export function pluginSubjectsIn(entry: Entry): PluginSubject[] {
  return pluginsOf(entry).map((found) => ({ kind: 'plugin', ...found }));
}

/** What has a page with generated files and users. */
export type PageSubject = Subject | PluginSubject;

/** `package`, `package/node`, `package/system` or `package/msg/Type`. Most lookup names have their package in them. */
export function showSubject(subject: PageSubject | TaskSubject): string {
  if (subject.kind === 'plugin' && subject.name.split(/::|\//, 2).slice(0, -1)[0] === subject.entry.name)
    return subject.name;
  if (subject.kind === 'type') return showTypeName(subject.type);
  return subject.kind === 'package' ? subject.entry.name : `${subject.entry.name}/${subject.name}`;
}

/** A message that ROS derives from a service or an action has that as its subject. */
export function typeNamed(name: string, user: Entry, catalog: Catalog): Subject | undefined {
  const found = findType(name, user, catalog);
  return found && { kind: 'type', entry: found.entry, type: found.derivedFrom ?? found };
}
