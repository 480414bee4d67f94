import {
  expandName,
  isBuiltInParameter,
  isConfigured,
  own,
  type Artifact,
  type LiveParameter,
  type Parameter,
  type Port,
  type PortKind,
  type RosVersion,
} from '@roscatalog/models';
import type { Identity } from './identify.ts';
import { isManagerService } from './nodelets.ts';
import { ownNames, portModel, relativeName } from './own-names.ts';

/** A running value may be the system's, so it is never taken for a default. */
export function parameterModel({ type, isDynamic, range, readOnly, description }: LiveParameter): Parameter {
  return { type, dynamic: isDynamic || undefined, range, readOnly, description };
}

/** A running node as an artifact, and the remappings that give its ports their running names. */
export function modelNode(
  identity: Identity,
  ros: RosVersion,
): { artifact: Artifact; remap: Record<string, string> } {
  const { live } = identity;
  const ports: Partial<Record<PortKind, Record<string, Port>>> = {};
  const remap = new Map<string, string>();
  const running = new Set(live.ports.map(({ name }) => name));
  for (const port of live.ports.filter((each) => !isManagerService(each))) {
    const [first = port.name, rival] = ownNames(port, identity, ros);
    // A name that runs as it is was not remapped.
    const isRemapped = rival === undefined && !running.has(expandName(first, live));
    const name = isRemapped ? first : relativeName(port.name, live, ros);
    if (isRemapped) remap.set(name, identity.remap.get(name) ?? port.name);
    const earlier = own(ports[port.kind], name);
    const isOtherType = earlier && ![earlier.type, ...(earlier.otherTypes ?? [])].includes(port.type);
    const model = isOtherType
      ? { ...earlier, otherTypes: [...(earlier.otherTypes ?? []), port.type] }
      : earlier;
    ports[port.kind] = { ...ports[port.kind], [name]: model ?? portModel(port, ros) };
  }
  const parameters = [...(live.parameters ?? [])]
    .filter(([name]) => !isBuiltInParameter(name))
    .map(
      ([name, parameter]) =>
        [ros === 1 ? name.replaceAll('.', '/') : name, parameterModel(parameter)] as const,
    );
  return {
    artifact: {
      node: identity.hasOwnName || !identity.program ? live.name : undefined,
      lifecycle: live.lifecycle || undefined,
      partial: live.isSilent || !isConfigured(live) || undefined,
      ...ports,
      parameters: Object.fromEntries(parameters),
    },
    remap: Object.fromEntries(remap),
  };
}
