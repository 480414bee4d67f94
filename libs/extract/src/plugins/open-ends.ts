import { groupBy, type Artifact } from '@roscatalog/models';
import type { Site } from '../evaluate/values.ts';
import type { FoundNode } from '../ros/process.ts';
import { toLoads } from './to-loads.ts';

/** What a node may have beyond its listed ports and parameters: that of the plugins it loads, and what was not read. */
export function openEndsOf(
  node: FoundNode,
  at: (site: Site) => string,
): Pick<Artifact, 'partial' | 'unread' | 'loads'> {
  const unread = [...(node.unread ?? [])].map(([reason, site]) => `${reason} at ${at(site)}`);
  const loads = [...groupBy(node.loads ?? [], ({ base }) => base).values()].flatMap((same) =>
    toLoads(same, node, at),
  );
  return {
    partial: unread.length + loads.length > 0 || undefined,
    unread: unread.length > 0 ? unread : undefined,
    loads: loads.length > 0 ? loads : undefined,
  };
}
