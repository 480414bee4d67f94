import type { Body, Catalog, Entry } from '@roscatalog/models';
import { nameCell, typeCell, valueCell, type Row } from './cells.ts';

export function fieldRows({ fields = [] }: Body, entry: Entry, catalog: Catalog): Row[] {
  return fields.map(({ name, type, default: value, unit, description }) => ({
    Field: nameCell(name),
    Type: typeCell(type, entry, catalog),
    Default: valueCell(value),
    Unit: unit,
    Description: description,
  }));
}

export function constantRows({ constants = [] }: Body, entry: Entry, catalog: Catalog): Row[] {
  return constants.map(({ name, type, value, unit, description }) => ({
    Constant: nameCell(name),
    Type: typeCell(type, entry, catalog),
    Value: valueCell(value),
    Unit: unit,
    Description: description,
  }));
}
