import { artifactsOf, systemsOf } from '../catalog.ts';
import { portsOf, typesOfPort } from '../ports.ts';
import { assignmentsOf, isRobot, tasksOf } from '../robots.ts';
import type { Artifact, Entry } from '../schemas/types.ts';
import { pluginSubjectsIn, showSubject, type PageSubject, type TaskSubject } from '../subject.ts';
import { TYPE_KINDS, partsOf, showTypeName, typesOf } from '../types.ts';
import { withoutCount } from '../unknown.ts';
import type { Searchable } from './rank.ts';

export const ITEM_KINDS = [
  'package',
  'node',
  'plugin',
  'system',
  'robot',
  'task',
  'message',
  'service',
  'action',
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** What a person calls it. */
export function kindOf(subject: PageSubject | TaskSubject): ItemKind {
  if (subject.kind === 'type') return TYPE_KINDS[subject.type.kind].noun;
  return subject.kind === 'system' && isRobot(subject.system) ? 'robot' : subject.kind;
}

export interface SearchItem extends Searchable {
  kind: ItemKind;
  /** Its name inside the entry. */
  name: string;
}

/** The package and each of its nodes, plugins, systems, tasks and types, as things to search among. */
export function searchItemsOf(entry: Entry): SearchItem[] {
  const item = (
    kind: ItemKind,
    name: string,
    title: string,
    terms: string[],
    description?: string,
  ): SearchItem => ({
    kind,
    name,
    title,
    terms: [...new Set(terms)],
    ...(description && { description: firstSentence(description) }),
  });
  return [
    item('package', entry.name, entry.name, Object.keys(entry.treeNodes ?? {}), entry.description),
    ...artifactsOf(entry).map(({ name, artifact }) => {
      const terms = termsOf(artifact, artifact.node ?? name, artifact.plugin ?? '');
      return item('node', name, `${entry.name}/${name}`, terms, artifact.description);
    }),
    ...pluginSubjectsIn(entry).map((subject) => {
      const { name, plugin } = subject;
      const terms = termsOf(plugin, plugin.class, plugin.base);
      return item('plugin', name, showSubject(subject), terms, plugin.description);
    }),
    ...systemsOf(entry).map(({ name, system }) => {
      const terms = [
        ...Object.entries(system.nodes ?? {}).flatMap(([node, { from }]) => [node, from]),
        ...Object.keys({ ...system.simpleActions, ...system.attributes, ...system.publishedData }),
      ];
      return item(
        isRobot(system) ? 'robot' : 'system',
        name,
        `${entry.name}/${name}`,
        terms,
        system.description,
      );
    }),
    ...tasksOf(entry).map(({ name, task }) => {
      const terms = assignmentsOf({ name, task }).flatMap((part) => [
        part.name,
        ...part.steps.map(({ action }) => action),
        ...Object.keys(part.requires),
      ]);
      return item('task', name, `${entry.name}/${name}`, terms, task.description);
    }),
    ...typesOf(entry).map((type) => {
      const bodies = partsOf(type).map(([, body]) => body);
      const terms = bodies.flatMap(({ fields = [], constants = [] }) =>
        [...fields, ...constants].map(({ name }) => name),
      );
      return item(TYPE_KINDS[type.kind].noun, type.name, showTypeName(type), terms, bodies[0]?.description);
    }),
  ];
}

function termsOf(artifact: Artifact, ...names: string[]): string[] {
  const ports = portsOf(artifact).flatMap((port) => [port.name, ...typesOfPort(port)]);
  const bases = (artifact.loads ?? []).map(({ base }) => base);
  return [...names, ...ports, ...Object.keys(artifact.parameters ?? {}), ...bases]
    .map(withoutCount)
    .filter((term) => /[^*~/]/.test(term));
}

export function firstSentence(text: string): string {
  const sentence =
    text
      .slice(0, 400)
      .replace(/\s+/g, ' ')
      .trim()
      .split(/(?<=\.) /)[0] ?? '';
  return sentence.length > 160 ? `${sentence.slice(0, 159)}…` : sentence;
}
