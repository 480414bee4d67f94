import {
  executableOf,
  fullNameOf,
  isSameProcess,
  type FoundArtifact,
  type LiveNode,
} from '@roscatalog/models';
import type { Identity } from './identify.ts';

/** A running node that no launch file starts, and the one that brings it. */
export interface Hosted {
  host: Identity;
  /** The lookup name, if it is a controller. */
  controller: string | undefined;
}

const LOADS_CONTROLLERS = 'controller_manager_msgs/srv/LoadController';

/** The type that a controller manager has for this node. */
function controllerType(live: LiveNode, manager: LiveNode): string | undefined {
  const type = manager.parameters?.get(`${live.name}.type`)?.value;
  const isManager = manager.ports.some(
    (port) => port.kind === 'serviceservers' && port.type === LOADS_CONTROLLERS,
  );
  return isManager && manager.namespace === live.namespace && typeof type === 'string' ? type : undefined;
}

/** Whether the executable of this artifact also makes a node of that name. */
function alsoMakes({ entry, name, artifact }: FoundArtifact, live: LiveNode): boolean {
  return (
    typeof artifact.executable !== 'string' &&
    Object.entries(entry.artifacts ?? {}).some(
      ([key, other]) =>
        key !== name &&
        other.node === live.name &&
        (other.owner === name ||
          (other.executable === executableOf(name, artifact) && other.executable !== null)),
    )
  );
}

/** The controllers among the running nodes, and the further nodes of those that are known artifacts. */
export function hostedNodes(
  identities: readonly Identity[],
  artifactOf: (identity: Identity) => FoundArtifact | undefined,
): Map<Identity, Hosted> {
  return new Map(
    identities.flatMap((identity) => {
      const { live } = identity;
      const hosts = identities.flatMap((host): Hosted[] => {
        const [controller, found] = [controllerType(live, host.live), artifactOf(host)];
        const isCompanion = found && isSameProcess(host.live, live) && alsoMakes(found, live);
        return fullNameOf(host.live) !== live.fullName && (controller ?? isCompanion)
          ? [{ host, controller }]
          : [];
      });
      return hosts.slice(0, 1).map((hosted) => [identity, hosted] as const);
    }),
  );
}
