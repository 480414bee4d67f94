import {
  expandName,
  type LiveNode,
  type LivePort,
  type Port,
  type Qos,
  type RosVersion,
} from '@roscatalog/models';
import type { Identity } from './identify.ts';

/** Libraries spell these from the root. */
const ABSOLUTE = /^\/(tf|tf_static|diagnostics)$/;

/** A full name as code most likely spells it: private below the node, and relative below its namespace. */
export function relativeName(name: string, { fullName, namespace }: LiveNode, ros: RosVersion): string {
  const prefix = namespace === '/' ? '/' : `${namespace}/`;
  if (name.startsWith(`${fullName}/`)) return `${ros === 1 ? '~' : '~/'}${name.slice(fullName.length + 1)}`;
  const rest = name.slice(prefix.length);
  return name.startsWith(prefix) && !ABSOLUTE.test(name) && /^[A-Za-z]/.test(rest) ? rest : name;
}

/** What the code may call a running port: its name, or else those that are remapped to it. */
export function ownNames({ name }: LivePort, { live, remap }: Identity, ros: RosVersion): string[] {
  const sources = [...remap]
    .filter(([, to]) => expandName(to, live) === name)
    .map(([from]) => (from.startsWith('/') && live.namespace !== '/' ? relativeName(from, live, ros) : from));
  return sources.length > 0 ? [...new Set(sources)] : [relativeName(name, live, ros)];
}

/** A running port as a model has it. ROS 1 does not latch unless it is told to, and ROS 2 keeps the last. */
export function portModel({ type, qos }: LivePort, ros: RosVersion): Port {
  const { history, depth, reliability, durability } = qos;
  const stated: Qos = {
    history: history === 'keep_all' ? history : undefined,
    depth,
    reliability,
    durability: ros === 1 && durability === 'volatile' ? undefined : durability,
  };
  const known = Object.entries(stated).filter(([, policy]: [string, unknown]) => policy !== undefined);
  return known.length > 0 ? { type, qos: Object.fromEntries(known) } : { type };
}
