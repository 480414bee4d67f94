import { findType, nestedType, type Body, type Catalog, type Entry } from '@roscatalog/models';
import { nameCell, typeCell, valueCell, type NestedField, type Row } from './cells.ts';

/** Some messages unfold to thousands of fields. Beyond this many, a type is only a link. */
const MOST_NESTED = 160;

export function fieldRows({ fields = [] }: Body, entry: Entry, catalog: Catalog): Row[] {
  const nested = unfold(fields, entry, catalog);
  return fields.map(({ name, default: value, unit, description }, index) => ({
    Field: nameCell(name),
    Type: nested[index],
    Default: valueCell(value),
    Unit: unit,
    Description: description,
  }));
}

/** Level by level, so that what is cut off is the deepest. */
function unfold(fields: NonNullable<Body['fields']>, entry: Entry, catalog: Catalog): NestedField[] {
  const open: { field: NestedField; type: string; user: Entry }[] = [];
  const fieldsOf = (some: typeof fields, user: Entry): NestedField[] =>
    some.map(({ name, type }) => {
      const field = { name, type: typeCell(type, user, catalog), fields: [] };
      open.push({ field, type, user });
      return field;
    });
  const top = fieldsOf(fields, entry);
  for (const { field, type, user } of open) {
    const found = findType(nestedType(type) ?? '', user, catalog);
    const inner = found?.definition.message?.fields ?? [];
    if (found && open.length - top.length + inner.length <= MOST_NESTED)
      field.fields = fieldsOf(inner, found.entry);
  }
  return top;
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
