import {
  PORT_KINDS,
  expandName,
  graphName,
  groupBy,
  nodeNameOf,
  portsOf,
  resolve,
  withoutCount,
  type Entry,
  type PortKind,
  type RosVersion,
  type Subject,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';

/** A port as the PLC has it, which is the other end of a node's. */
export interface PlcPort {
  kind: PortKind;
  /** Fully qualified. */
  name: string;
  type: string;
  /** The package of the node at the other end, whose types these are. */
  entry: Entry;
  ros: RosVersion;
}

const OTHER_END: Record<PortKind, PortKind> = {
  publishers: 'subscribers',
  subscribers: 'publishers',
  serviceservers: 'serviceclients',
  serviceclients: 'serviceservers',
  actionservers: 'actionclients',
  actionclients: 'actionservers',
};

export function plcPortsOf(subject: Subject, context: Context): PlcPort[] {
  const ports = nodePortsOf(subject, context).map((port) => ({
    ...port,
    kind: OTHER_END[port.kind],
    name: withoutCount(port.name),
  }));
  const same = groupBy(ports, ({ kind, name, type }) => `${kind} ${name} ${type}`);
  return [...same.values()].map(([first]) => first);
}

function nodePortsOf(subject: Subject, { arguments: values, catalog }: Context): PlcPort[] {
  const { entry } = subject;
  if (subject.kind === 'node') {
    const node = { name: nodeNameOf(subject.name, subject.artifact), namespace: '/' };
    return portsOf(subject.artifact).map(({ kind, name, type }) => ({
      kind,
      name: expandName(name, node),
      type,
      entry,
      ros: entry.ros,
    }));
  }
  if (subject.kind !== 'system') return [];
  const ports = resolve(subject, values, catalog).nodes.flatMap(({ ports, found, ros }) =>
    ports.map((port) => ({
      kind: port.kind,
      name: graphName(port),
      type: port.type,
      entry: port.via?.entry ?? found?.entry ?? entry,
      ros,
    })),
  );
  // A service or action has one server, so the PLC may not serve what the system does.
  const present = new Set(ports.map(({ kind, name }) => `${kind} ${name}`));
  return ports.filter(({ kind, name }) => {
    const { pattern, end } = PORT_KINDS[kind];
    return pattern === 'topic' || end === 'from' || !present.has(`${OTHER_END[kind]} ${name}`);
  });
}

/** A type as ROS 1 writes it. */
export function ros1Type(type: string): string {
  return type.replace(/\/\w+\//, '/');
}
