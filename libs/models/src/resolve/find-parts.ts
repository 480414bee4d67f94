import {
  artifactsOf,
  entriesOfEitherRos,
  findArtifacts,
  findSystem,
  splitFrom,
  type Catalog,
  type FoundArtifact,
  type FoundSystem,
} from '../catalog.ts';
import type { Entry, Subsystem, System, SystemNode } from '../schemas/types.ts';
import { substitute, type Arguments } from './arguments.ts';
import { findLaunchFile, packagePathOf } from './package-files.ts';

/** The system that a node or subsystem is written in, as far as it matters for finding what it names. */
export interface Holder {
  entry: Entry;
  system: System;
  arguments: Arguments;
}

/** Undefined unless the node fits exactly one artifact of the catalog. */
export function artifactOfNode(
  written: SystemNode,
  holder: Holder,
  catalog: Catalog,
): FoundArtifact | undefined {
  const from = substitute(written.from, holder.arguments);
  const { package: pkg, member } = splitFrom(from);
  if (written.plugin !== undefined) {
    const plugin = substitute(written.plugin, holder.arguments).replace(/^::/, '');
    return entriesOfEitherRos(pkg === 'nodelet' ? plugin.split('/', 1).join() : pkg, holder.entry, catalog)
      .flatMap(artifactsOf)
      .find(({ artifact }) => artifact.plugin === plugin);
  }
  const [only, rival] = findArtifacts(from, holder.entry, catalog);
  // A launch file names an executable, where a person may name its node.
  return rival || (holder.system.launchFile && only?.name !== member) ? undefined : only;
}

export function systemOfSubsystem(
  written: Subsystem,
  holder: Holder,
  catalog: Catalog,
): { from: string; file: string | undefined; found: FoundSystem | undefined } {
  const from = substitute(written.from, holder.arguments);
  const file = written.fromFile && packagePathOf(substitute(written.fromFile, holder.arguments));
  const found = file ? findLaunchFile(file, holder.entry, catalog) : findSystem(from, holder.entry, catalog);
  return { from, file, found };
}
