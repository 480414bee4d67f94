import { hiddenIn } from '@roscatalog/codegen/svg';
import { resolve } from '@roscatalog/models';
import { previousOf } from './changes.ts';
import { hasTasksPage } from './fleet.ts';
import { currentDistros, type Site } from './load-site.ts';
import { PAGES, TASKS, changesPath, fullGraphPath, packagePath, pathOf } from './paths.ts';
import type { Page } from './view.ts';

/** The page at a path. It is worked out when it is asked for, so that a server can start at once. */
export function pageAt(path: string, site: Site): Page | undefined {
  const fixed = (Object.keys(PAGES) as (keyof typeof PAGES)[]).find((kind) => PAGES[kind] === path);
  if (fixed) return { kind: fixed };
  if (path === TASKS && hasTasksPage(site.fleet)) return { kind: 'tasks' };
  const task = site.tasks.get(path);
  if (task) return { kind: 'task', of: task };
  const to = site.latest.get(path) ?? site.fleet.tasks.get(path) ?? site.latest.get(`${path}latest/`);
  if (to) return { kind: 'redirect', to };
  const [, parent = '', step] = /^(.*\/)([^/]+)\/$/.exec(path) ?? [];
  const entry = site.packages
    .get(parent)
    ?.find((each) => currentDistros(each, site.catalog).includes(step ?? ''));
  if (entry) return { kind: 'redirect', to: { kind: 'package', entry } };

  const owner = site.subjects.get(parent);
  if (owner?.kind === 'package' && path === changesPath(owner.entry) && previousOf(owner.entry, site))
    return { kind: 'changes', of: owner };
  if (
    owner?.kind === 'system' &&
    path === fullGraphPath(owner) &&
    hiddenIn(resolve(owner, new Map(), site.catalog)) > 0
  )
    return { kind: 'graph', of: owner };
  return site.subjects.get(path);
}

/** Every page by its path, with those that only lead to a version. */
export function pagesOf(site: Site): Map<string, Page> {
  const ofSubjects = [...site.subjects].flatMap(([path, subject]) => {
    if (subject.kind !== 'package') return subject.kind === 'system' ? [path, fullGraphPath(subject)] : path;
    const { entry } = subject;
    const ofDistros = currentDistros(entry, site.catalog).map((distro) => pathOf(subject, distro));
    return [path, changesPath(entry), packagePath(entry), ...ofDistros];
  });
  const ofTasks = [TASKS, ...site.tasks.keys(), ...site.fleet.tasks.keys()];
  const paths = new Set([...Object.values(PAGES), ...ofSubjects, ...ofTasks, ...site.latest.keys()]);
  return new Map(
    [...paths].flatMap((path) => {
      const page = pageAt(path, site);
      return page ? [[path, page]] : [];
    }),
  );
}
