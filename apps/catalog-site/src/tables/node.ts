import {
  parameterNotes,
  portNotes,
  showQos,
  typesOfPort,
  type Catalog,
  type Entry,
  type NamedPort,
  type Parameter,
} from '@roscatalog/models';
import { linesCell, nameCell, notedCell, sourceCell, typeCell, valueCell, type Row } from './cells.ts';

export function portRows(ports: readonly NamedPort[], entry: Entry, catalog: Catalog): Row[] {
  return ports.map((port) => ({
    Name: notedCell(nameCell(port.name), portNotes(port)),
    Type: linesCell(
      typesOfPort(port).map((type, index) => [
        ...(index > 0 ? [{ as: 'literal', text: 'or ' } as const] : []),
        ...typeCell(type, entry, catalog),
      ]),
    ),
    QoS: showQos(port.qos),
    Description: port.description,
    Source: sourceCell(port.at, entry),
  }));
}

export function parameterRows(parameters: Record<string, Parameter> | undefined, entry: Entry): Row[] {
  return Object.entries(parameters ?? {}).map(([name, parameter]) => ({
    Name: nameCell(name),
    Type: notedCell([{ as: 'primitive', text: parameter.type }], parameterNotes(parameter)),
    Default: valueCell(parameter.default),
    QoS: showQos(parameter.qos),
    Description: parameter.description,
    Source: sourceCell(parameter.at, entry),
  }));
}
