import { BLOCK_PREFIXES, FORTE_BLOCKS } from '@roscatalog/formats';
import { PORT_KINDS, expectedName, isUnknown, own, parseTypeName } from '@roscatalog/models';
import type { Block } from './block.ts';
import { callBlock } from './call-block.ts';
import { NoDataType, type DataTypes } from './data-types.ts';
import { planRelay, type Relayed } from './plan-relay.ts';
import { ros1Type, type PlcPort } from './plc-ports.ts';
import { FORTE_MESSAGES, topicBlock } from './topic-block.ts';

/** How the PLC gets at one port. */
export interface Link {
  port: PlcPort;
  block?: Block;
  /** What it lacks, and why. Completes "the port has …". */
  gap?: string;
  /** Whether stock FORTE has the code for its type. */
  isStock?: boolean;
  relayed?: Relayed & { block: Block };
}

export function planLinks(ports: readonly PlcPort[], types: DataTypes): Link[] {
  const taken = new Set<string>();
  const callTypes = new Map<string, string>();

  function callLink(port: PlcPort, isTyped: boolean): Link {
    const stock = FORTE_BLOCKS.find(
      ({ kind, type }) => isTyped && kind === port.kind && type === port.type,
    )?.block;
    const key = `${port.kind} ${port.type} ${port.ros}`;
    const type =
      stock ?? callTypes.get(key) ?? types.claimType(`${BLOCK_PREFIXES[port.kind]}_${ros1Type(port.type)}`);
    callTypes.set(key, type);
    return { port, block: callBlock(port, type, isTyped ? types : undefined), isStock: stock !== undefined };
  }

  return ports.map((port) => {
    const key = `${port.kind} ${port.name}`;
    const obstacle = obstacleTo(port) ?? (taken.has(key) ? 'it has another type too' : undefined);
    if (obstacle !== undefined) return { port, gap: `no block, since ${obstacle}` };
    if (!isUnknown(port.name)) taken.add(key);
    const linkOf = (isTyped: boolean): Link =>
      PORT_KINDS[port.kind].pattern === 'topic' ? topicLink(port, types, isTyped) : callLink(port, isTyped);
    try {
      const link = linkOf(true);
      return isUnknown(port.name) ? { ...link, gap: 'a name that is known only when the node runs' } : link;
    } catch (error) {
      if (!(error instanceof NoDataType)) throw error;
      return { ...linkOf(false), gap: `no data types, since ${error.message}` };
    }
  });
}

function obstacleTo({ kind, name, type }: PlcPort): string | undefined {
  if (parseTypeName(type)?.kind !== PORT_KINDS[kind].typeKind) return 'its type is not known';
  const isValid = name !== '/' && expectedName('port', name.replaceAll('*', 'x'), 1) === undefined;
  return isValid ? undefined : 'ROS 1 allows no such name';
}

function topicLink(port: PlcPort, types: DataTypes, isTyped: boolean): Link {
  const carried = own(FORTE_MESSAGES, port.type);
  const Type = carried !== undefined ? carried : isTyped ? types.typeOf(port.type, port.entry) : 'ANY';
  const pin = Type === null ? undefined : { Name: 'DATA', Type, Comment: port.type };
  const name = types.claimType(`${BLOCK_PREFIXES[port.kind]}_${port.name.replaceAll('*', '_any')}`);
  const block = topicBlock(port, name, [{ name: port.name, type: port.type, pin }], false);
  if (carried !== undefined) return { port, block, isStock: true };
  const relayed = isTyped && !isUnknown(port.name) ? planRelay(port, types.catalog) : undefined;
  if (!relayed) return { port, block };
  const relayedBlock = topicBlock(port, types.claimType(`${name}_RELAYED`), relayed.fields, true);
  return { port, block, relayed: { ...relayed, block: relayedBlock } };
}
