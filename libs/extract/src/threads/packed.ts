import { Double, isRecord, mapValues } from '@roscatalog/models';

// `postMessage` would turn a `Double` into a plain object. It keeps a boxed number, and a model has no other use for one.

export function packed(model: unknown): unknown {
  return mapLeaves(model, (leaf) => (leaf instanceof Double ? (Object(leaf.value) as unknown) : leaf));
}

export function unpacked(message: unknown): unknown {
  return mapLeaves(message, (leaf) => (leaf instanceof Number ? new Double(leaf.valueOf()) : leaf));
}

function mapLeaves(data: unknown, change: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(data)) return data.map((item) => mapLeaves(item, change));
  return isRecord(data) && !(data instanceof Number)
    ? mapValues(data, (item) => mapLeaves(item, change))
    : change(data);
}
