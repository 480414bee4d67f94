import { isUnknown } from './names.ts';
import type { Artifact, Port } from './schemas/types.ts';
import type { TypeKind } from './types.ts';

export type Pattern = 'topic' | 'service' | 'action';

interface PortKindFacts {
  noun: string;
  /** Completes "lidar/scan … sensor_msgs/msg/LaserScan". */
  verb: string;
  pattern: Pattern;
  typeKind: TypeKind;
  /** Which end of a connection it can be. */
  end: 'from' | 'to';
}

export const PORT_KINDS = {
  publishers: { noun: 'publisher', verb: 'publishes', pattern: 'topic', typeKind: 'msg', end: 'from' },
  subscribers: { noun: 'subscriber', verb: 'expects', pattern: 'topic', typeKind: 'msg', end: 'to' },
  serviceservers: {
    noun: 'service server',
    verb: 'serves',
    pattern: 'service',
    typeKind: 'srv',
    end: 'from',
  },
  serviceclients: { noun: 'service client', verb: 'calls', pattern: 'service', typeKind: 'srv', end: 'to' },
  actionservers: {
    noun: 'action server',
    verb: 'serves',
    pattern: 'action',
    typeKind: 'action',
    end: 'from',
  },
  actionclients: { noun: 'action client', verb: 'calls', pattern: 'action', typeKind: 'action', end: 'to' },
} as const satisfies Record<string, PortKindFacts>;

export type PortKind = keyof typeof PORT_KINDS;
export const portKinds = Object.keys(PORT_KINDS) as PortKind[];

export interface NamedPort extends Port {
  kind: PortKind;
  name: string;
}

export function portsOf(artifact: Artifact): NamedPort[] {
  const ports: NamedPort[] = [];
  for (const kind of portKinds)
    for (const [name, port] of Object.entries(artifact[kind] ?? {}))
      ports.push(Object.assign({}, port, { kind, name }));
  return ports;
}

/** Every type that the port may have when the node runs, the usual one first. */
export function typesOfPort({ type, otherTypes = [] }: Port): string[] {
  return [type, ...otherTypes];
}

export function mayShareType(a: Port, b: Port): boolean {
  if (!a.otherTypes && !b.otherTypes) return a.type === b.type || isUnknown(a.type) || isUnknown(b.type);
  const [first, second] = [typesOfPort(a), typesOfPort(b)];
  return [...first, ...second].some(isUnknown) || first.some((type) => second.includes(type));
}

/** `null` for a component that can only be loaded into a container. */
export function executableOf(name: string, artifact: Artifact): string | null {
  return artifact.executable === undefined ? name : artifact.executable;
}
