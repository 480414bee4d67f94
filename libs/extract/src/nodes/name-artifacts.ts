import { SAFE_NAMES, type Artifact } from '@roscatalog/models';
import type { Runnable } from './find-nodes.ts';
import { toArtifact } from './to-artifact.ts';

/** An artifact is named after its executable. One that shares it, or has none, is named after its class or node. */
export function nameArtifacts(runnables: readonly Runnable[], folder: string): Map<string, Artifact> {
  const artifacts = new Map<string, Artifact>();
  const usable = runnables.filter(
    ({ executable }) => executable === undefined || SAFE_NAMES.file.test(executable),
  );
  const executables = new Set(usable.map(({ executable }) => executable));
  for (const { node, executable, plugin } of usable) {
    const artifact = { ...toArtifact(node, folder), plugin };
    if (executable !== undefined && !artifacts.has(executable)) {
      artifacts.set(executable, artifact);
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
  }
  return artifacts;
}
