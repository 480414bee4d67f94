import type { Graph } from './graph.ts';

/** Something that a system uses and the catalog lacks, so that its graph is not the whole truth. */
export interface Gap {
  kind: 'node' | 'subsystem' | 'parameter file';
  name: string;
}

export function gapsOf({ nodes, subsystems, includes, parameterFiles }: Graph): Gap[] {
  const gaps = (kind: Gap['kind'], names: string[]): Gap[] =>
    [...new Set(names)].map((name) => ({ kind, name }));
  return [
    ...gaps(
      'node',
      nodes
        .filter(({ found }) => !found)
        .map((node) => `${node.package}/${node.plugin ?? node.executable ?? '*'}`),
    ),
    ...gaps('subsystem', [
      ...subsystems.filter(({ found, skipped }) => !found || skipped).map(({ file, from }) => file ?? from),
      ...includes.map(({ fromFile }) => fromFile),
    ]),
    ...gaps(
      'parameter file',
      parameterFiles.filter(({ isFound }) => !isFound).map(({ file }) => file),
    ),
  ];
}
