import { PORT_KINDS, portKinds, type NamedPort, type PortKind } from '@roscatalog/models';
import { BLOCK_PREFIXES, FORTE_BLOCKS, NAME_INPUTS } from './forte.ts';
import { elementsAt, keyOf } from './library.ts';
import type { Block } from './walk-blocks.ts';

export interface BlockReading {
  port?: NamedPort;
  /** Completes "the block …". With no port, the block may have some that cannot be known. */
  doubt?: { message: string; hint: string };
}

const ID_FORM = 'write the ID as ros[/topic:package/Type]';
const NAME_ITS_FILE = 'have its .fbt file read too, by naming it or the folder of the project';

/** What one block is to ROS. Most are nothing. */
export function portOfBlock(block: Block): BlockReading {
  const { name: tag, attributes } = block.element;
  const type = keyOf(attributes.Type);
  const generated = portKinds.find((kind) => type.startsWith(`${BLOCK_PREFIXES[kind]}_`));
  const [, verb, size] = /^(PUBLISH|SUBSCRIBE)_(\d+)$/.exec(type) ?? [];
  if (verb) return topicOf(block, verb === 'PUBLISH' ? 'publishers' : 'subscribers', Number(size));
  const stock = FORTE_BLOCKS.find((each) => each.block === type);
  if (stock) return callOf(block, stock.kind, stock.type);

  const { Function: role, Type: rosType } = elementsAt(block.type, 'Identification')[0]?.attributes ?? {};
  const kind = portKinds.find((each) => role === `ROS ${PORT_KINDS[each].noun}`) ?? generated;
  if (kind && PORT_KINDS[kind].pattern !== 'topic') return callOf(block, kind, rosType);
  if (kind && block.input('ID') !== undefined) return topicOf(block, kind, 1);
  if (tag === 'SubApp' && type !== '')
    return {
      doubt: { message: 'has its type in a .sub file, which is not read', hint: 'untype it in 4diac' },
    };
  if (!kind && layerOf(block.input('ID')) === undefined) return {};
  return block.type || /^(CLIENT|SERVER)_\d/.test(type)
    ? {
        doubt: {
          message: 'is of a type that FORTE does not connect to ROS',
          hint: 'use PUBLISH_1 or SUBSCRIBE_1',
        },
      }
    : { doubt: { message: `is a ${attributes.Type ?? ''}, which is not known`, hint: NAME_ITS_FILE } };
}

/** What stands in the brackets of an ID's ROS layer. */
function layerOf(id = ''): string | undefined {
  return /(?:^|\]\.)ros\[([^\]]*)/.exec(id)?.[1];
}

function topicOf(block: Block, kind: PortKind, size: number): BlockReading {
  const id = block.input('ID');
  if (id === '*') return { doubt: { message: 'gets its ID from another block', hint: 'give it a constant' } };
  const layer = layerOf(id);
  if (layer === undefined) return {};
  // FORTE splits at the last colon, and PUBLISH_0 sends an Empty whatever follows.
  const [, name = layer, written] = /^(.*):([^:]*)$/s.exec(layer) ?? [];
  const type =
    size === 0 && (kind === 'publishers' || !written) ? 'std_msgs/msg/Empty' : typeOf(written, kind);
  if (!name || !id?.endsWith(']'))
    return { doubt: { message: 'has an ID that names no topic', hint: ID_FORM } };
  const port = { kind, name, type };
  if (size > 1)
    return {
      port,
      doubt: { message: 'has more values than FORTE carries to ROS', hint: 'use a block for each' },
    };
  return type === '*'
    ? { port, doubt: { message: 'has an ID with no valid type', hint: ID_FORM } }
    : { port };
}

function callOf(block: Block, kind: PortKind, written: string | undefined): BlockReading {
  const pins = NAME_INPUTS[PORT_KINDS[kind].pattern === 'action' ? 'action' : 'service'];
  const [namespace = '', last = ''] = [block.input(pins.namespace), block.input(pins.name)];
  const isWhole = namespace === '' || last.startsWith('/');
  const name = `${isWhole ? '' : namespace.replace(/\/?$/, '/')}${last || '*'}`;
  const port = { kind, name, type: typeOf(written, kind) };
  if (last === '') return { port, doubt: { message: `has no ${pins.name}`, hint: 'give it one' } };
  return port.type === '*'
    ? { port, doubt: { message: 'has no known ROS type', hint: NAME_ITS_FILE } }
    : { port };
}

function typeOf(written: string | undefined, kind: PortKind): string {
  const { typeKind } = PORT_KINDS[kind];
  const [, pkg, name] = new RegExp(`^([\\w-]+)/(?:${typeKind}/)?(\\w+)$`).exec(written ?? '') ?? [];
  return pkg && name ? `${pkg}/${typeKind}/${name}` : '*';
}
