import { relativeTo } from '../paths.ts';
import type { CmakeTarget, State } from './cmake/state.ts';
import { isUnknown } from './cmake/values.ts';
import type { Target } from './build.ts';
import { isInTestFolder } from './tree-index.ts';

export interface LinkedTarget extends Target {
  declared: CmakeTarget;
}

/** A package's targets by their names in CMake, each with all the sources that end up in it. Tests are left out. */
export function linkTargets(state: State): Map<string, LinkedTarget> {
  const isTest = ({ kind, sources }: CmakeTarget): boolean => {
    const inTests = [...sources].map((path) => isInTestFolder(relativeTo(state.pkg.folder, path)));
    // A test's executable often compiles the sources that it tests as well.
    return inTests.includes(true) && (kind === 'executable' || !inTests.includes(false));
  };
  const kept = [...state.targets].filter(([, target]) => !isTest(target));
  const autoLibraries = kept
    .map(([, target]) => target)
    .filter(({ kind, isAuto }) => kind === 'library' && isAuto);
  const linked = new Map(
    [...state.targets.values()].map((target) => {
      const named = [...target.links].flatMap((name) => state.target(name) ?? []);
      const all = target.kind === 'executable' && target.isAuto ? [...named, ...autoLibraries] : named;
      return [target, all.filter(({ kind }) => kind === 'library')];
    }),
  );

  return new Map(
    kept.map(([name, declared]) => {
      const reached = new Set([declared]);
      for (const target of reached) for (const library of linked.get(target) ?? []) reached.add(library);
      const sources = new Set<string>();
      for (const target of reached) for (const source of target.sources) sources.add(source);
      return [name, { name: outputNameOf(name, declared), sources: [...sources], declared }];
    }),
  );
}

function outputNameOf(name: string, { kind, properties }: CmakeTarget): string {
  const property = (key: string): string | undefined => {
    const value = properties.get(key);
    return value && !isUnknown(value) ? value : undefined;
  };
  const base =
    property(kind === 'executable' ? 'RUNTIME_OUTPUT_NAME' : 'LIBRARY_OUTPUT_NAME') ??
    property('OUTPUT_NAME') ??
    name;
  return kind === 'executable' ? (property('PREFIX') ?? '') + base + (property('SUFFIX') ?? '') : base;
}
