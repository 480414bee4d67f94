import { NAME_INPUTS } from '@roscatalog/formats';
import { PORT_KINDS, findType, type PartName } from '@roscatalog/models';
import { iecString } from '../quote/iec61499.ts';
import { OWN_PINS, interfaceList, type Block } from './block.ts';
import { NoDataType, type DataTypes } from './data-types.ts';
import { iecClaimer } from './identifiers.ts';
import type { PlcPort } from './plc-ports.ts';
import { libraryElement, type Variable } from './xml.ts';

const PATTERNS = {
  service: {
    statuses: ['STATUS'],
    asked: ['request'],
    answered: ['response'],
    REQ: 'Sends the request',
    CNF: 'The response has come',
    IND: 'A request has come',
    RSP: 'Sends the response',
  },
  action: {
    statuses: ['FBSTATUS', 'ACTIONSTATUS'],
    asked: ['goal'],
    answered: ['result', 'feedback'],
    REQ: 'Sends the goal if QI is true, and cancels it if not',
    CNF: 'The result has come if QO is true, and feedback if not',
    IND: 'A goal has come',
    RSP: 'Sends the result if QI is true, and feedback if not',
  },
} as const;

/**
 * The interface of a client or server of a service or action, laid out as FORTE's Trigger and Execute blocks are.
 * Without `types` it has no pins for the fields.
 */
export function callBlock(port: PlcPort, type: string, types: DataTypes | undefined): Block {
  const { noun, end } = PORT_KINDS[port.kind];
  const pattern = PORT_KINDS[port.kind].pattern === 'action' ? 'action' : 'service';
  const [words, names] = [PATTERNS[pattern], NAME_INPUTS[pattern]];
  const found = types && findType(port.type, port.entry, types.catalog);
  if (types && !found) throw new NoDataType(`${port.type} is not in the catalog`);

  const claim = iecClaimer([...OWN_PINS, ...words.statuses, names.namespace, names.name]);
  const pinsOf = (parts: readonly PartName[]): Variable[] =>
    !found
      ? []
      : parts.flatMap((part) =>
          types
            .variablesOf(found.definition[part]?.fields ?? [], found.entry, (name) =>
              claim(name.toUpperCase()),
            )
            .map((pin) => ({ ...pin, Comment: `${part}: ${pin.Comment ?? ''}` })),
        );
  const [asked, answered] = [pinsOf(words.asked), pinsOf(words.answered)];
  const [send, receive] = end === 'to' ? (['REQ', 'CNF'] as const) : (['RSP', 'IND'] as const);
  const text = (Name: string): Variable => ({ Name, Type: 'STRING' });
  const pins = interfaceList({
    settings: [text(names.namespace), text(names.name)],
    statuses: words.statuses.map(text),
    send: { event: send, comment: words[send], data: end === 'to' ? asked : answered },
    receive: { event: receive, comment: words[receive], data: end === 'to' ? answered : asked },
  });

  // The reader knows the block by its identification.
  const identification = { Function: `ROS ${noun}`, Type: port.type };
  const heading = { Name: type, Comment: `ROS ${noun} of ${port.type}` };
  const slash = port.name.lastIndexOf('/');
  return {
    type,
    file: { path: `blocks/${type}.fbt`, content: libraryElement('FBType', heading, [pins], identification) },
    values: {
      [names.namespace]: iecString(port.name.slice(0, slash) || '/', 'STRING'),
      [names.name]: iecString(port.name.slice(slash + 1), 'STRING'),
    },
  };
}
