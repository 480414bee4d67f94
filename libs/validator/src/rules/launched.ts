import {
  artifactsOf,
  entriesFor,
  executableOf,
  isFromSource,
  isUnknown,
  suggest,
  systemsOf,
  type Entry,
  type GraphNode,
  type GraphSubsystem,
} from '@roscatalog/models';
import { isTest } from '../systems/launch-files.ts';
import { lastStep, mistypedFor } from '../systems/near-names.ts';
import type { EntryContext, Report, SystemContext } from './rule.ts';

// A build may make programs and files in ways that reading it does not show. So what a launch file names and the
// catalog lacks is an error only where a near name shows a slip, and both packages are of one commit.

function sourceOf(pkg: string, { entry, catalog }: EntryContext): Entry | undefined {
  return entriesFor(pkg, entry, catalog).find(isFromSource);
}

export function checkLaunchedNode(node: GraphNode, context: SystemContext, report: Report): void {
  const isLoaded = node.written.plugin !== undefined;
  const wanted = (isLoaded ? node.plugin : node.executable) ?? '*';
  // A nodelet's name starts with its package's.
  const home = sourceOf(isLoaded && node.ros === 1 ? wanted.split('/', 1).join() : node.package, context);
  if (!home || isUnknown(wanted)) return;
  const offered = artifactsOf(home).flatMap(({ name, artifact }) => {
    const spelling = isLoaded ? artifact.plugin : executableOf(name, artifact);
    return spelling ? [{ spelling, node: artifact.node }] : [];
  });
  const names = [
    ...offered.map(({ spelling }) => spelling),
    ...(isLoaded ? [] : (home.otherExecutables ?? [])),
  ];
  // The programs of tests are not read.
  if (names.length === 0 || names.includes(wanted) || isTest(context.system)) return;
  const near = mistypedFor(wanted, names) ?? offered.find((each) => each.node === wanted)?.spelling;
  // roslaunch finds a script anywhere in a package's source.
  if (!near && node.ros === 1 && !isLoaded && wanted.includes('.')) return;
  report(
    [...node.path, 'from'],
    `${home.name} has no ${isLoaded ? 'registered component' : 'executable'} ${wanted}`,
    near ? `did you mean ${near}?` : suggest(wanted, names),
    near && home.commit === context.entry.commit ? 'error' : 'warning',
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
    systemsOf(home).flatMap(({ system }) => (system.launchFile ? lastStep(system.at ?? '') : [])),
  );
  if (near)
    report(
      [...path, 'fromFile'],
      `${home.name} has no launch file ${lastStep(file)}`,
      `did you mean ${near}?`,
      home.commit === context.entry.commit ? 'error' : 'warning',
    );
}
