import type { Catalog } from '../catalog.ts';
import { distrosOf, isSince } from '../distros.ts';
import { fullNameOf, joinNames } from '../names.ts';
import { groupBy } from '../records.ts';
import type { GraphNode, GraphParameterFile } from './graph.ts';
import { hasLaunchNamespace } from './special-rules.ts';
import { readSource, type BoundSource, type Receiver, type Setting } from './parameter-sources.ts';
import type { Scope } from './place-node.ts';

export interface Merged {
  /** A later one wins. Each has the source that it comes from. */
  settings: (Setting & { from: BoundSource })[];
  files: GraphParameterFile[];
}

/**
 * The values that a node gets from what is written for `giver`, which is the node itself or the one whose process
 * it runs in. rcl reads a whole command line into one table of sections, where a section keeps the place of its
 * first mention. So a value in `/**` loses to a node's own section that is first named later, whichever comes last.
 */
export function mergeSources(
  sources: readonly BoundSource[],
  { node, giver, scope }: { node: GraphNode; giver: GraphNode; scope: Scope },
  catalog: Catalog,
): Merged {
  const isLaunch = scope.system.launchFile === true && scope.entry.ros === 2;
  const isComponent = isLaunch && giver.written.plugin !== undefined;
  const receiver: Receiver = {
    node,
    // launch_ros does not know the name that a component's code gives it.
    fullName: isComponent
      ? joinNames(giver.launchNamespace, giver.isNamed ? giver.name : '?')
      : fullNameOf(node),
    isComponent,
    dictionary: isFullyNamed(giver, scope) ? fullNameOf(giver) : '/**',
    distro: launchDistro(scope, catalog),
  };
  const readings = sources
    .toSorted((a, b) => Number(b.source.commandLine ?? false) - Number(a.source.commandLine ?? false))
    .map((from) => ({ from, ...readSource(from, receiver, catalog) }));
  const sections = readings.flatMap(({ from, sections: some }) =>
    some.map(({ name, settings }) => ({ name, settings: settings.map((each) => ({ ...each, from })) })),
  );
  const table =
    isLaunch && !isComponent ? [...groupBy(sections, ({ name }) => name).values()].flat() : sections;
  if (isLaunch && !isComponent && !isSince('humble', receiver.distro))
    table.sort((a, b) => Number(b.name === '/**') - Number(a.name === '/**'));
  return {
    settings: table.flatMap(({ settings }) => settings),
    files: readings.flatMap(({ file }) => file ?? []),
  };
}

/** Whether launch gives the node both a name and a namespace. */
function isFullyNamed(node: GraphNode, scope: Scope): boolean {
  return node.isNamed && node.written.name !== null && hasLaunchNamespace(node.written, scope);
}

/** The distro whose launch reads the system. */
export function launchDistro({ entry }: Pick<Scope, 'entry'>, catalog: Catalog): string | undefined {
  const distros = distrosOf(entry, catalog);
  return catalog.distro && (distros.length === 0 || distros.includes(catalog.distro))
    ? catalog.distro
    : distros[0];
}
