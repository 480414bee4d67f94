import { BLOCK_PREFIXES, FORTE_BLOCKS } from '@roscatalog/formats';
import { PORT_KINDS, expectedName, isUnknown, own, parseTypeName } from '@roscatalog/models';
import type { Block } from './block.ts';
import { callBlock } from './call-block.ts';
import { NoBlock, type DataTypes } from './data-types.ts';
import { planRelay, type Relayed } from './plan-relay.ts';
import { ros1Type, type PlcPort } from './plc-ports.ts';
import { FORTE_MESSAGES, topicBlock } from './topic-block.ts';

/** How the PLC gets at one port. */
export interface Link {
  port: PlcPort;
  block?: Block;
  /** Why it has no block. */
  obstacle?: string;
  /** Whether stock FORTE has the code for its type. */
  isStock?: boolean;
  relayed?: Relayed & { block: Block };
}

export function planLinks(ports: readonly PlcPort[], types: DataTypes): Link[] {
  const taken = new Set<string>();
  const callTypes = new Map<string, string>();

  function callLink(port: PlcPort): Link {
    const stock = FORTE_BLOCKS.find(({ kind, type }) => kind === port.kind && type === port.type)?.block;
    const key = `${port.kind} ${port.type} ${port.ros}`;
    const type =
      stock ?? callTypes.get(key) ?? types.claimType(`${BLOCK_PREFIXES[port.kind]}_${ros1Type(port.type)}`);
    callTypes.set(key, type);
    return { port, block: callBlock(port, type, types), isStock: stock !== undefined };
  }

  return ports.map((port) => {
    try {
      const { pattern, typeKind } = PORT_KINDS[port.kind];
      const key = `${port.kind} ${port.name}`;
      if (isUnknown(port.name)) throw new NoBlock('its name is known only when the node runs');
      if (parseTypeName(port.type)?.kind !== typeKind) throw new NoBlock('its type is not known');
      if (port.name === '/' || expectedName('port', port.name, 1)) throw new NoBlock('ROS 1 allows no such name');
      if (taken.has(key)) throw new NoBlock('it has another type too');
      const link = pattern === 'topic' ? topicLink(port, types) : callLink(port);
      taken.add(key);
      return link;
    } catch (error) {
      if (error instanceof NoBlock) return { port, obstacle: error.message };
      throw error;
    }
  });
}

function topicLink(port: PlcPort, types: DataTypes): Link {
  const carried = own(FORTE_MESSAGES, port.type);
  const Type = carried === undefined ? types.typeOf(port.type, port.entry) : carried;
  const pin = Type === null ? undefined : { Name: 'DATA', Type, Comment: port.type };
  const name = types.claimType(`${BLOCK_PREFIXES[port.kind]}_${port.name}`);
  const block = topicBlock(port, name, [{ name: port.name, type: port.type, pin }], false);
  if (carried !== undefined) return { port, block, isStock: true };
  const relayed = planRelay(port, types.catalog);
  if (!relayed) return { port, block };
  const relayedBlock = topicBlock(port, types.claimType(`${name}_RELAYED`), relayed.fields, true);
  return { port, block, relayed: { ...relayed, block: relayedBlock } };
}
