import { findType, type Catalog } from '../catalog.ts';
import { nestedType } from '../field-type.ts';
import { LIMITS } from '../limits.ts';
import type { Body, Entry } from '../schemas/types.ts';
import { partsOf, showTypeName, type NamedType } from '../types.ts';
import { bodyOf, derivedMessages } from './derived-messages.ts';
import { md5Sum } from './md5.ts';
import { rihs01 } from './rihs01.ts';

/** Part of every ROS 2 service and action, though their packages need not depend on these. */
const IMPLIED = new Map([
  ['builtin_interfaces/msg/Time', bodyOf({ sec: 'int32', nanosec: 'uint32' })],
  ['unique_identifier_msgs/msg/UUID', bodyOf({ uuid: 'uint8[16]' })],
  [
    'service_msgs/msg/ServiceEventInfo',
    bodyOf({
      event_type: 'uint8',
      stamp: 'builtin_interfaces/msg/Time',
      client_gid: 'char[16]',
      sequence_number: 'int64',
    }),
  ],
]);

/**
 * The hash that ROS gives a type: RIHS01 for ROS 2, and for ROS 1 the MD5 sum (of `FooAction`, for an
 * action). There is none if a type nested in it is not in the catalog, or if ROS could not build it.
 */
export function typeHash(type: NamedType, entry: Entry, catalog: Catalog): string | undefined {
  const name = showTypeName(type);
  const derived = derivedMessages(type, entry.ros);
  const lookUp = (nested: string): Body | undefined =>
    derived.get(nested) ??
    findType(nested, entry, catalog)?.definition.message ??
    (entry.ros === 2 ? IMPLIED.get(nested) : undefined);

  const whole = derived.get(entry.ros === 2 ? name : `${type.package}/msg/${type.name}Action`);
  const roots = whole ? [whole] : partsOf(type).map(([, body]) => body);
  const nested = collectNested(roots, lookUp);
  if (!nested) return undefined;
  return entry.ros === 1 ? md5Sum(roots, nested) : rihs01(name, roots[0] ?? {}, nested);
}

function collectNested(
  roots: Body[],
  lookUp: (name: string) => Body | undefined,
): Map<string, Body> | undefined {
  const nested = new Map<string, Body>();
  const bodies = roots.map((body) => ({ body, depth: 0 }));
  for (const {
    body: { fields = [] },
    depth,
  } of bodies) {
    for (const name of fields.map(({ type }) => nestedType(type))) {
      if (name === undefined || nested.has(name)) continue;
      const body = lookUp(name);
      if (!body || depth > LIMITS.nesting) return undefined;
      nested.set(name, body);
      bodies.push({ body, depth: depth + 1 });
    }
  }
  return nested;
}
