import { isRecord } from '@roscatalog/models';

/** Drops what is undefined. A stored name is on one line and not empty, so any other becomes unknown there. */
export function storable<Data>(data: Data): Data {
  if (Array.isArray(data)) return data.map(storable) as Data;
  if (!isRecord(data)) return data;
  const members = Object.entries(data).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    members.map(([name, value]) => [name.replace(/^$|\p{Cc}+/gu, '*'), storable(value)]),
  ) as Data;
}
