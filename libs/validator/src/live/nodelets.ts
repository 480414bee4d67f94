import { joinNames, type LiveNode, type LivePort } from '@roscatalog/models';
import type { Identity } from './identify.ts';
import { matchPorts } from './match-ports.ts';
import { placeArtifact } from './place-artifact.ts';

/** What `nodelet load` or `nodelet standalone` runs. */
export function nodeletOf({
  program,
  namespace,
}: LiveNode): { plugin: string; manager?: string } | undefined {
  const [verb, plugin, manager] = program?.package === 'nodelet' ? program.args : [];
  if (plugin !== undefined && verb === 'standalone') return { plugin };
  return plugin && manager && verb === 'load'
    ? { plugin, manager: joinNames(namespace, manager) }
    : undefined;
}

/** Every manager has these. */
export function isManagerService({ kind, type }: Pick<LivePort, 'kind' | 'type'>): boolean {
  return kind === 'serviceservers' && type.startsWith('nodelet/srv/');
}

/** ROS 1 gives a nodelet's ports to its manager. Those that a nodelet's model names go back to it. */
export function withNodeletPorts(identities: readonly Identity[]): Identity[] {
  const moved = new Set<LivePort>();
  const loaded = identities.map((identity) => {
    const { live, candidates } = identity;
    const manager = identities.find((each) => each.live.fullName === nodeletOf(live)?.manager);
    const [found] = candidates;
    if (!manager || !found) return identity;
    const modelled = placeArtifact(identity, found, 1).graph.nodes.flatMap(({ ports }) => ports);
    const ports = [...matchPorts(modelled, manager.live.ports).named.values()].flat();
    for (const port of ports) moved.add(port);
    return { ...identity, live: { ...live, ports } };
  });
  return loaded.map((identity) => {
    const { live } = identity;
    return nodeletOf(live)
      ? identity
      : { ...identity, live: { ...live, ports: live.ports.filter((port) => !moved.has(port)) } };
  });
}
