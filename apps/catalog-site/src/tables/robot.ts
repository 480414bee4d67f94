import {
  assignmentsOf,
  hasAny,
  lacksOf,
  showAmount,
  showSubject,
  type Catalog,
  type FoundSystem,
  type Lack,
  type System,
} from '@roscatalog/models';
import type { Fleet } from '../site/fleet.ts';
import { linkCell, nameCell, typeCell, type Cell, type Row } from './cells.ts';

export function attributeRows({ attributes = {} }: System): Row[] {
  return Object.entries(attributes).map(([name, { value, unit, description }]) => ({
    Name: nameCell(name),
    Value: [{ as: 'literal', text: showAmount(value, unit) }],
    Description: description,
  }));
}

export function dataRows({ entry, system }: FoundSystem, catalog: Catalog): Row[] {
  return Object.entries(system.publishedData ?? {}).map(([name, datum]) => ({
    Name: nameCell(name),
    Topic: nameCell(datum.topic),
    Type: datum.type && typeCell(datum.type, entry, catalog),
    Field: datum.field && nameCell(datum.field),
    Unit: datum.unit,
    Description: datum.description,
  }));
}

export function lacksCell(lacks: readonly Lack[]): Cell {
  return lacks.length > 0 ? `It ${lacks.map(({ text }) => text).join('; it ')}.` : undefined;
}

/** A row for each simple task, and for each part of a composite one. */
export function abilityRows(robot: System, { tasks }: Fleet): { can: Row[]; cannot: Row[] } {
  const rows = [...tasks.values()].flatMap((found) =>
    assignmentsOf(found).map((part) => ({
      Task: linkCell(found, showSubject(found)),
      Part: hasAny(found.task.parts) ? nameCell(part.name) : undefined,
      Why: lacksCell(lacksOf(robot, part)),
    })),
  );
  return { can: rows.filter(({ Why }) => !Why), cannot: rows.filter(({ Why }) => Why) };
}
