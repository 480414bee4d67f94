import {
  artifactsOf,
  entriesFor,
  executableOf,
  isFromSource,
  isUnknown,
  systemsOf,
  type Entry,
  type GraphNode,
  type GraphSubsystem,
} from '@roscatalog/models';
import { lastStep, mistypedFor } from '../systems/near-names.ts';
import type { EntryContext, Report } from './rule.ts';

// A package has programs that are no nodes, and files that its build makes. So what a launch file names and the
// catalog lacks is a fault only where a near name shows a slip, and an error only if both are of one commit.

function sourceOf(pkg: string, { entry, catalog }: EntryContext): Entry | undefined {
  return entriesFor(pkg, entry, catalog).find(isFromSource);
}

export function checkLaunchedNode(node: GraphNode, context: EntryContext, report: Report): void {
  const isLoaded = node.written.plugin !== undefined;
  const wanted = (isLoaded ? node.plugin : node.executable) ?? '*';
  const home = sourceOf(node.package, context);
  if (!home || isUnknown(wanted)) return;
  const offered = artifactsOf(home).flatMap(({ name, artifact }) => {
    const spelling = isLoaded ? artifact.plugin : executableOf(name, artifact);
    return spelling ? [{ spelling, node: artifact.node }] : [];
  });
  const near =
    mistypedFor(
      wanted,
      offered.map(({ spelling }) => spelling),
    ) ?? offered.find((each) => each.node === wanted)?.spelling;
  if (near)
    report(
      [...node.path, 'from'],
      `${home.name} has no ${isLoaded ? 'component' : 'executable'} ${wanted}`,
      `did you mean ${near}?`,
      home.commit === context.entry.commit ? 'error' : 'warning',
    );
}

export function checkIncludedFile(
  { file = '*', path }: GraphSubsystem,
  context: EntryContext,
  report: Report,
): void {
  const home = sourceOf(file.split('/', 1).join(), context);
  if (!home || isUnknown(file)) return;
  const near = mistypedFor(
    lastStep(file),
    systemsOf(home).flatMap(({ system }) => (system.at === undefined ? [] : lastStep(system.at))),
  );
  if (near)
    report(
      [...path, 'fromFile'],
      `${home.name} has no launch file ${lastStep(file)}`,
      `did you mean ${near}?`,
      home.commit === context.entry.commit ? 'error' : 'warning',
    );
}
