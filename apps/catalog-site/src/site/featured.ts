import { sketchOf } from '@roscatalog/codegen/svg';
import { groupBy, originOf, resolve, type Entry, type Subject } from '@roscatalog/models';
import type { Site } from './load-site.ts';
import { latestPathOf } from './paths.ts';

type SystemSubject = Extract<Subject, { kind: 'system' }>;

const MOST_TRIED = 100;

/** The system for the home page: one that is small and well connected, and if possible written by a person. */
export function featuredSystem({ latest, own, catalog }: Site): SystemSubject | undefined {
  const isSmall = ({ system }: SystemSubject): boolean => {
    const { length } = Object.keys(system.nodes ?? {});
    return length >= 2 && length <= 5 && !system.subSystems;
  };
  const isWritten = ({ system }: SystemSubject): number => Number(!system.launchFile);
  const scored = [...latest.values()]
    .filter((subject) => subject.kind === 'system')
    .filter((subject) => own.has(subject.entry) && isSmall(subject))
    .sort((a, b) => isWritten(b) - isWritten(a))
    .slice(0, MOST_TRIED)
    .map((subject) => ({
      subject,
      links: sketchOf(resolve(subject, new Map(), catalog), catalog, 'joined').arrows.length,
    }))
    .filter(({ links }) => links > 0);
  return scored.sort((a, b) => isWritten(b.subject) - isWritten(a.subject) || b.links - a.links)[0]?.subject;
}

const MOST_NOTABLE = 18;

/** The described packages that the most other repositories use, and at most two of one repository. */
export function notablePackages({ packages, own, uses }: Site): Entry[] {
  const reachOf = (entry: Entry): number =>
    new Set(uses.get(latestPathOf({ kind: 'package', entry }))?.map(({ user }) => originOf(user.entry)?.url))
      .size;
  const ranked = [...packages.values()]
    .map(([entry]) => ({
      entry,
      score: reachOf(entry) + (entry.description ? 1000 : 0) + (entry.artifacts ? 4 : 0) + 10 * entry.ros,
    }))
    .filter(({ entry }) => own.size === 0 || own.has(entry))
    .sort((a, b) => b.score - a.score);
  const byRepository = groupBy(ranked, ({ entry }) => originOf(entry)?.url ?? entry.name);
  const chosen = new Set([...byRepository.values()].flatMap((siblings) => siblings.slice(0, 2)));
  return ranked
    .filter((each) => chosen.has(each))
    .slice(0, MOST_NOTABLE)
    .map(({ entry }) => entry);
}
