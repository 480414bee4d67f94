import { PORT_KINDS } from '@roscatalog/models';
import { iecString } from '../quote/iec61499.ts';
import { interfaceList, type Block } from './block.ts';
import { ros1Type, type PlcPort } from './plc-ports.ts';
import { connections, instance, libraryElement, tag, type Variable, type Wire } from './xml.ts';

/** The messages that FORTE carries, each with the type of its `data`. */
export const FORTE_MESSAGES: Record<string, string | null> = {
  'std_msgs/msg/Empty': null,
  'std_msgs/msg/Bool': 'BOOL',
  'std_msgs/msg/Int32': 'DINT',
  'std_msgs/msg/Float64': 'LREAL',
  'std_msgs/msg/String': 'STRING',
};

/** One PUBLISH or SUBSCRIBE block, and the pin of the block around it that has its value. */
export interface Strand {
  name: string;
  type: string;
  pin: Variable | undefined;
}

function idOf({ name, type }: Strand): string {
  return iecString(`ros[${name}:${ros1Type(type)}]`, 'WSTRING');
}

/**
 * A composite around a block for each strand, which are started, and publish, one after another. A block that is
 * not `relayed` has its ID as an input, so that an application can give it another topic.
 */
export function topicBlock(port: PlcPort, type: string, strands: Strand[], isRelayed: boolean): Block {
  const isPublisher = port.kind === 'publishers';
  const data = strands.flatMap(({ pin }) => pin ?? []);
  const ID = isRelayed ? undefined : strands.map(idOf)[0];
  const pins = interfaceList({
    settings: ID ? [{ Name: 'ID', Type: 'WSTRING', InitialValue: ID, Comment: 'ros[topic:type]' }] : [],
    statuses: [{ Name: 'STATUS', Type: 'WSTRING' }],
    send: isPublisher ? { event: 'REQ', comment: 'Publishes', data } : undefined,
    receive: isPublisher
      ? { event: 'CNF', comment: 'REQ is done', data: [] }
      : { event: 'IND', comment: isRelayed ? 'A field has come' : 'A message has come', data },
  });

  // A pin starts with `_` only before a digit or a single letter, so none has one of these names.
  const inner = (index: number): string => `_ros${index + 1}`;
  const last = inner(strands.length - 1);
  const chain = (input: string, output: string): Wire[] => [
    ...strands.map((_, index): Wire => [
      index === 0 ? input : `${inner(index - 1)}.${output}`,
      `${inner(index)}.${input}`,
    ]),
    [`${last}.${output}`, output],
  ];
  const network = tag('FBNetwork', {}, [
    ...strands.map((strand, index) =>
      instance(inner(index), `${isPublisher ? 'PUBLISH' : 'SUBSCRIBE'}_${strand.pin ? 1 : 0}`, index, {
        ID: isRelayed ? idOf(strand) : undefined,
      }),
    ),
    connections('EventConnections', [
      ...chain('INIT', 'INITO'),
      ...(isPublisher
        ? chain('REQ', 'CNF')
        : strands.map((_, index): Wire => [`${inner(index)}.IND`, 'IND'])),
    ]),
    connections('DataConnections', [
      ...chain('QI', 'QO'),
      ...(isRelayed ? [] : [['ID', `${last}.ID`] satisfies Wire]),
      [`${last}.STATUS`, 'STATUS'],
      ...strands.flatMap(({ pin }, index): Wire[] => {
        if (!pin) return [];
        return [isPublisher ? [pin.Name, `${inner(index)}.SD_1`] : [`${inner(index)}.RD_1`, pin.Name]];
      }),
    ]),
  ]);

  const Comment = `ROS ${PORT_KINDS[port.kind].noun} of ${port.name}${isRelayed ? ', through the relay' : ''}`;
  const content = libraryElement('FBType', { Name: type, Comment }, [pins, network]);
  return { type, file: { path: `${isRelayed ? 'relay' : 'blocks'}/${type}.fbt`, content }, values: { ID } };
}
