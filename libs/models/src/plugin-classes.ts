import { createHash } from 'node:crypto';
import { artifactsOf, type FoundArtifact } from './catalog.ts';
import type { FoundPlugin } from './resolve/graph.ts';
import type { Artifact, Entry } from './schemas/types.ts';

export function pluginsOf(entry: Entry): FoundPlugin[] {
  return Object.entries(entry.plugins ?? {}).map(([name, plugin]) => ({ entry, name, plugin }));
}

/** The sections of an entry whose items have ports, and what a person calls one of each. */
export const OWNER_NOUNS = {
  artifacts: 'node',
  plugins: 'plugin',
  treeNodes: 'behaviour-tree node',
} as const;
export type OwnerSection = keyof typeof OWNER_NOUNS;

/** A node, a plugin or a node of behaviour trees. `artifact` has its ports and parameters. */
export interface PortOwner extends FoundArtifact {
  section: OwnerSection;
}

export function ownersIn(entry: Entry, section: OwnerSection): PortOwner[] {
  if (section === 'artifacts') return artifactsOf(entry).map((found) => ({ ...found, section }));
  return Object.entries<Artifact>(entry[section] ?? {}).map(([name, artifact]) => ({
    entry,
    name,
    artifact,
    section,
  }));
}

export function portOwnersOf(entry: Entry): PortOwner[] {
  return (Object.keys(OWNER_NOUNS) as OwnerSection[]).flatMap((section) => ownersIn(entry, section));
}

/** `InflationLayer` of `nav2_costmap_2d::InflationLayer`, and `Spin` of `nav2_behaviors/Spin`. */
export function shortClassName(name: string): string {
  return name.replace(/<.*/, '').split(/::|\//).at(-1) || name;
}

/** One spelling for a class. Plugin XML and code differ in a leading `::` and in spaces. */
export function plainClassName(name: string): string {
  return name.replace(/\s+/g, '').replace(/(?<!\w)::/g, '');
}

/** Whether a class is the one that a person asks for, with or without its namespaces. */
export function isClassNamed(name: string, asked: string): boolean {
  const [whole, part] = [plainClassName(name).toLowerCase(), plainClassName(asked).toLowerCase()];
  return [whole, whole.replace(/<.*/, '')].some((each) => each === part || each.endsWith(`::${part}`));
}

const LONGEST_FILE_NAME = 100;

/**
 * A lookup name as one step of a path or URL: `::` becomes `.`, and `/` becomes `-`. A name with any other sign
 * gets a digest too, so that no two are the same.
 */
export function pluginFileName(name: string): string {
  if (name.length <= LONGEST_FILE_NAME && /^\w+((::|\/)\w+)*$/.test(name))
    return name.replaceAll('::', '.').replaceAll('/', '-');
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 8);
  return `${name.replace(/\W+/g, '_').slice(0, LONGEST_FILE_NAME)}--${digest}`;
}
