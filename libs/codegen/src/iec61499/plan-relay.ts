import { isFloat, isPrimitive, isText, type Catalog } from '@roscatalog/models';
import { leavesOf } from '../dashboard/leaves.ts';
import { OWN_PINS } from './block.ts';
import { iecClaimer } from './identifiers.ts';
import type { PlcPort } from './plc-ports.ts';
import { FORTE_MESSAGES, type Strand } from './topic-block.ts';

export interface RelayedField extends Strand {
  path: string[];
}

export interface Relayed {
  fields: RelayedField[];
  /** Arrays, which have no topic. */
  leftOut: string[];
}

/** The one of FORTE's messages that holds a primitive. A DINT is too small for the wide integers. */
function carrierOf(primitive: string): string {
  if (primitive === 'bool') return 'std_msgs/msg/Bool';
  if (isText(primitive)) return 'std_msgs/msg/String';
  return isFloat(primitive) || /^(uint32|u?int64)$/.test(primitive)
    ? 'std_msgs/msg/Float64'
    : 'std_msgs/msg/Int32';
}

/** A topic for each scalar field. The relay is a ROS 1 node, so it goes by ROS 1's type of that name. */
export function planRelay(port: PlcPort, catalog: Catalog): Relayed | undefined {
  const user = port.entry.ros === 1 ? port.entry : { ...port.entry, name: '', ros: 1 as const };
  const { leaves, isCut } = leavesOf(port.type, user, catalog);
  const claim = iecClaimer([...OWN_PINS, 'STATUS']);
  // Each way has its own topics, or a topic that goes both ways would go round for ever.
  const way = port.kind === 'publishers' ? 'from_plc' : 'to_plc';
  const fields = leaves
    .filter(({ type }) => isPrimitive(type))
    .map(({ path, type: primitive }): RelayedField => {
      const type = carrierOf(primitive);
      const Comment = `${primitive} ${path.join('.')}`;
      const pin = { Name: claim(path.join('_').toUpperCase()), Type: FORTE_MESSAGES[type] ?? '', Comment };
      return { name: [port.name, way, ...path].join('/'), type, pin, path };
    });
  const leftOut = leaves.filter(({ type }) => !isPrimitive(type)).map(({ path }) => path.join('.'));
  return fields.length > 0 && !isCut ? { fields, leftOut } : undefined;
}
