import { entriesOfEitherRos, systemsOf, type Catalog, type FoundSystem } from '../catalog.ts';
import { own } from '../records.ts';
import type { Entry, ParameterFileNotes } from '../schemas/types.ts';
import type { Value } from '../value.ts';

/** `$(find-pkg-share base)/launch/../a.yaml` as `base/a.yaml`. Any other path stays as it is. */
export function packagePathOf(path: string): string {
  // Joining an absolute path to another drops the other.
  const last = path.slice(Math.max(0, path.lastIndexOf('$(find-pkg-share ')));
  const [, pkg, rest = ''] = /^\$\(find-pkg-share ([^\s()]+)\)(.*)$/s.exec(last) ?? [];
  if (pkg === undefined) return path;
  const steps: string[] = [];
  for (const step of rest.split('/').filter((each) => each && each !== '.'))
    if (step === '..') steps.pop();
    else steps.push(step);
  return [pkg, ...steps].join('/');
}

/** A file may be installed in another folder than its source's, so the path that ends most alike is taken. */
export function likeliestPath(wanted: string, paths: readonly string[]): string | undefined {
  if (paths.includes(wanted)) return wanted;
  const steps = wanted.split('/').reverse();
  const likeness = (path: string): number =>
    [...path.split('/').reverse(), ''].findIndex((step, index) => step !== steps[index]);
  return paths
    .filter((path) => likeness(path) !== 0)
    .sort((a, b) => likeness(b) - likeness(a) || a.length - b.length)[0];
}

/** `file` is a package's name and then a path, as are the others here. */
export function findLaunchFile(file: string, user: Entry, catalog: Catalog): FoundSystem | undefined {
  for (const entry of entriesOfEitherRos(file.split('/', 1).join(), user, catalog)) {
    const systems = systemsOf(entry).filter(({ system }) => system.launchFile);
    const path = likeliestPath(
      file,
      systems.flatMap(({ system }) => system.fromFile ?? []),
    );
    if (path !== undefined) return systems.find(({ system }) => system.fromFile === path);
  }
  return undefined;
}

export interface ParameterFile extends ParameterFileNotes {
  content: Value;
}

export function findParameterFile(file: string, user: Entry, catalog: Catalog): ParameterFile | undefined {
  const [pkg = '', ...steps] = file.split('/');
  for (const { parameterFiles = {}, parameterFileNotes } of entriesOfEitherRos(pkg, user, catalog)) {
    const path = likeliestPath(steps.join('/'), Object.keys(parameterFiles));
    const content = path === undefined ? undefined : own(parameterFiles, path);
    if (content !== undefined) return { ...own(parameterFileNotes, path ?? ''), content };
  }
  return undefined;
}
