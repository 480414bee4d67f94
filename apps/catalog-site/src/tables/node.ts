import type { Catalog, Entry, NamedPort, Parameter } from '@roscatalog/models';
import { showQos } from '../site/wording.ts';
import { nameCell, typeCell, valueCell, type Row } from './cells.ts';

export function portRows(ports: readonly NamedPort[], entry: Entry, catalog: Catalog): Row[] {
  return ports.map(({ name, type, qos, description }) => ({
    Name: nameCell(name),
    Type: typeCell(type, entry, catalog),
    QoS: showQos(qos),
    Description: description,
  }));
}

export function parameterRows(parameters: Record<string, Parameter> = {}): Row[] {
  return Object.entries(parameters).map(([name, { type, default: value, qos, description }]) => ({
    Name: nameCell(name),
    Type: [{ as: 'primitive', text: type }],
    Default: valueCell(value),
    QoS: showQos(qos),
    Description: description,
  }));
}
