import { SAFE_NAMES, type Artifact } from '@roscatalog/models';
import type { FoundNode } from '../ros/process.ts';
import type { Runnable } from './find-nodes.ts';
import { inTermsOfOwner } from './owner-templates.ts';
import { placeOf } from './place-artifact.ts';
import { toArtifact } from './to-artifact.ts';

/** An artifact is named after its executable. One that shares it, or has none, is named after its class or node. */
export function nameArtifacts(runnables: readonly Runnable[], folder: string): Map<string, Artifact> {
  const artifacts = new Map<string, Artifact>();
  const keys = new Map<FoundNode, string>();
  const usable = runnables.filter(
    ({ executable }) => executable === undefined || SAFE_NAMES.file.test(executable),
  );
  const executables = new Set(usable.map(({ executable }) => executable));
  for (const { node, program, executable, plugin } of usable) {
    const [read, maker] = [toArtifact(node, folder), node.owner ?? program[0] ?? node];
    const artifact = {
      ...(maker === node ? read : inTermsOfOwner(read, node, maker)),
      ...placeOf(node, program),
      plugin,
    };
    if (executable !== undefined && !artifacts.has(executable)) {
      artifacts.set(executable, artifact);
      keys.set(node, executable);
      continue;
    }
    const isFree = (name: string): boolean =>
      SAFE_NAMES.file.test(name) && !artifacts.has(name) && !executables.has(name);
    const [className, nodeName] = [plugin?.split(/::|\//).at(-1), artifact.node];
    const names = (
      executable === undefined ? [className, nodeName] : [nodeName, `${executable}_${nodeName ?? ''}`]
    ).filter((name) => name !== undefined);
    let name = names.find(isFree);
    for (let count = 2; name === undefined; count++)
      name = [`${executable ?? className ?? ''}_${count}`, `node_${count}`].find(isFree);
    artifacts.set(name, { ...artifact, executable: executable ?? null });
    keys.set(node, name);
  }
  for (const { node, program, executable } of usable) {
    // Without an executable to share, only its owner ties a further node to a component.
    const owner = node.owner ?? (executable === undefined && node !== program[0] ? program[0] : undefined);
    const artifact = artifacts.get(keys.get(node) ?? '');
    if (owner && artifact) artifact.owner = keys.get(owner);
  }
  return artifacts;
}
