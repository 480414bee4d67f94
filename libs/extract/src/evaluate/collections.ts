import { ALWAYS, type Condition } from './condition.ts';
import { computedBy, exactFrom, setPresence, testedBy } from './configured.ts';
import {
  derived,
  isConfigured,
  isNumeric,
  isScalar,
  knownNumber,
  knownText,
  soften,
  valueIn,
} from './inspect.ts';
import { mapOptions } from './join.ts';
import {
  UNKNOWN,
  basicType,
  bool,
  int,
  list,
  text,
  unknownOf,
  copyWith,
  type Cell,
  type Dictionary,
  type List,
  type Value,
} from './values.ts';

/** A longer list is kept in part, and marked as open. */
export const MAX_ITEMS = 4096;

export function boundedList(items: Value[]): List {
  return items.length > MAX_ITEMS ? { ...list(items.slice(0, MAX_ITEMS)), isOpen: true } : list(items);
}

/** What iterating over the value gives. For a map, these are its keys. */
export function itemsOf(value: Value): List {
  if (value.kind === 'list') return copyWith(value, { items: [...value.items], braces: undefined });
  if (value.kind === 'map') return { ...mapEntries(value, ({ key }) => key), itemType: undefined };
  const type = value.kind === 'unknown' ? value.type : undefined;
  const itemType =
    type?.kind !== 'type'
      ? undefined
      : type.of === 'list'
        ? type.args[0]
        : type.of === 'text'
          ? type
          : undefined;
  const from =
    value.kind === 'unknown' && (type?.kind !== 'type' || type.of === 'list') ? exactFrom(value) : undefined;
  return { kind: 'list', items: [], isOpen: true, itemType, from };
}

export function mapEntries(map: Dictionary, itemOf: (entry: { key: Value; cell: Cell }) => Value): List {
  const { valueAt, from, isOpen, isSoft, isInexact } = map;
  if (!valueAt)
    return { kind: 'list', items: [...map.entries.values()].map(itemOf), isOpen, isSoft, isInexact };
  const view = (key: Value): Value => itemOf({ key, cell: { value: valueAt(key) } });
  return { kind: 'list', items: [], isOpen: true, isSoft: true, from, view };
}

/** A map with an entry for each item of a configured list. */
export function configuredMap(keys: string | undefined, valueAt: (key: Value) => Value): Dictionary {
  return { ...dictionaryOf([]), isOpen: true, isSoft: true, from: keys, valueAt };
}

export function pairsOf(map: Dictionary): List {
  return mapEntries(map, ({ key, cell }) => list([key, valueIn(cell)]));
}

export function leastPairOf({ entries, isOpen }: Dictionary): Value {
  const entry = isOpen ? undefined : entries.get([...entries.keys()].sort()[0] ?? '');
  return entry ? list([entry.key, valueIn(entry.cell)]) : UNKNOWN;
}

export function dictionaryOf(pairs: Iterable<Value>): Dictionary {
  const map: Dictionary = { kind: 'map', entries: new Map() };
  for (const pair of pairs) putPair(map, pair);
  return map;
}

export function putPair(map: Dictionary, pair: Value): void {
  const [key = UNKNOWN, value = UNKNOWN] = pair.kind === 'list' ? pair.items : [];
  entryCell(map, key).value = value;
}

/** `condition` says where the item is added. */
export function append(target: List, added: Value, condition: Condition = ALWAYS): void {
  const item = condition.isConfigured && (isScalar(added) || added.kind === 'unknown') ? { ...added } : added;
  if (item !== added) setPresence(item, condition);
  if (target.from !== undefined) target.isInexact = true;
  if (target.items.length < MAX_ITEMS) target.items.push(item);
  else target.isOpen = true;
}

/** Code that is not followed has added to it, so a loop over it still has a round. */
export function openIfEmpty(value: Value | undefined): void {
  if (value?.kind === 'list' && value.items.length === 0) value.isOpen = true;
  if (value?.kind === 'map' && value.entries.size === 0) value.isOpen = true;
}

function keyOf(key: Value): string | undefined {
  if (key.kind === 'external') return `external ${key.path}`;
  if (key.kind === 'type') return `type ${key.of}`;
  if (key.kind === 'class') return `class ${key.name}`;
  if (key.kind === 'object') return key.identity === undefined ? undefined : `object ${key.identity}`;
  if (key.kind === 'text') return knownText(key) === undefined ? undefined : `text ${key.value}`;
  if (key.kind === 'list') {
    const keys = key.items.map((item) => (item.kind === 'list' ? undefined : keyOf(item)));
    return keys.includes(undefined) ? undefined : JSON.stringify(keys);
  }
  return key.kind === 'none' ? 'none' : isScalar(key) ? String(key.value) : undefined;
}

/** The entry, which is made if need be. All keys that are not known share one. */
export function entryCell(map: Dictionary, key: Value): Cell {
  const known = map.entries.size < MAX_ITEMS ? keyOf(key) : undefined;
  if (known === undefined) map.isOpen = true;
  let entry = map.entries.get(known ?? '');
  if (!entry) map.entries.set(known ?? '', (entry = { key, cell: { value: undefined, type: map.itemType } }));
  return entry.cell;
}

/** Undefined if the map is known to lack the key. */
export function findEntry(map: Dictionary, key: Value): Value | undefined {
  if (map.valueAt) return map.valueAt(key);
  const known = keyOf(key);
  const found = map.entries.get(known ?? '')?.cell.value;
  if (found) return derived(found, key);
  if (known === undefined) return anyTableIn(map) ?? unknownOf(map.itemType);
  return map.isOpen ? unknownOf(map.itemType) : undefined;
}

/** Of a map of maps, such as the settings of each model of a device, one that may have the keys of any. */
function anyTableIn({ entries, isOpen }: Dictionary): Dictionary | undefined {
  const tables = [...entries.values()].map(({ cell }) => valueIn(cell));
  if (isOpen || tables.length === 0 || !tables.every((table) => table.kind === 'map')) return undefined;
  const names = tables.flatMap((table) => [...table.entries.values()].map(({ key }) => list([key, UNKNOWN])));
  return { ...dictionaryOf(names), isSoft: true, isInexact: true };
}

export function itemAt(collection: Value, index: Value): Value {
  if (collection.kind === 'either') return mapOptions(collection, (option) => itemAt(option, index));
  if (collection.kind === 'map') return findEntry(collection, index) ?? unknownOf(collection.itemType);
  const at = knownNumber(index);
  const configured = configuredItem(collection, index);
  if (configured) return configured;
  if (collection.kind === 'text') {
    const known = at === 0 && /^[ -~]/.test(collection.value) ? collection.value : knownText(collection);
    const character = at === undefined ? undefined : known?.at(at);
    return character === undefined ? UNKNOWN : derived(text(character), collection, index);
  }
  if (collection.kind !== 'list') return unknownOf(itemsOf(collection).itemType);
  const item = at === undefined ? undefined : collection.items.at(at);
  return item ? derived(item, index) : unknownOf(collection.itemType);
}

function viewOf(collection: Value): List['view'] {
  return collection.kind === 'list' ? collection.view : undefined;
}

/** An item that a template gives, since parameters decide the list or the index. */
function configuredItem(collection: Value, index: Value): Value | undefined {
  const [source, position] = [exactFrom(collection), exactFrom(index)];
  const slot = collection.kind === 'list' ? collection.slots?.get(position ?? '')?.value : undefined;
  if (slot) return slot;
  if (source === undefined || (collection.kind !== 'list' && collection.kind !== 'unknown')) return undefined;
  const known = 'positionOf' in index ? index.positionOf : undefined;
  if (known?.source === source && position !== undefined)
    return viewOf(collection)?.(known.item) ?? known.item;
  if (viewOf(collection)) return UNKNOWN;
  const [at, { items, itemType }] = [knownNumber(index), itemsOf(collection)];
  if (collection.kind === 'unknown' && !itemType) return undefined;
  const item = (at === undefined ? undefined : items.at(at)) ?? unknownOf(itemType);
  return computedBy(derived(item, collection), 'at', collection, index);
}

export function itemCell(collection: Value, index: Value): Cell | undefined {
  const position = collection.kind === 'list' && index.kind === 'unknown' ? exactFrom(index) : undefined;
  if (collection.kind === 'list' && position !== undefined) {
    const slots = (collection.slots ??= new Map<string, Cell>());
    const slot = slots.get(position) ?? { type: collection.itemType, value: itemAt(collection, index) };
    slots.set(position, slot);
    return slot;
  }
  if (collection.kind === 'map')
    return collection.valueAt ? { value: collection.valueAt(index) } : entryCell(collection, index);
  if (collection.kind !== 'list' || !isNumeric(index)) return undefined;
  const { items, itemType } = collection;
  const at = Number(index.value) + (index.value < 0 ? items.length : 0);
  if (!Number.isInteger(at) || at < 0 || at >= MAX_ITEMS) return undefined;
  return {
    type: itemType,
    get value() {
      return configuredItem(collection, index) ?? items[at];
    },
    set value(value) {
      if (collection.from !== undefined) collection.isInexact = true;
      while (items.length < at) items.push(unknownOf(itemType));
      items[at] = value ?? UNKNOWN;
    },
  };
}

export function sizeOf(value: Value): Value {
  const size = sizeAtDefaults(value);
  if (exactFrom(value) === undefined) return derived(size, value);
  const counted = computedBy(size.kind === 'int' ? size : unknownOf(basicType('int')), 'size', value);
  return counted.kind === 'int' || counted.kind === 'unknown' ? { ...counted, sizeOf: value } : counted;
}

function sizeAtDefaults(value: Value): Value {
  const known = knownText(value);
  if (known !== undefined) return derived(int(known.length), value);
  if ((value.kind !== 'list' && value.kind !== 'map') || value.isOpen) return UNKNOWN;
  return soften(int(value.kind === 'list' ? value.items.length : value.entries.size));
}

export function contains(collection: Value, item: Value): Value {
  const result = containsAtDefaults(collection, item);
  if ((!isConfigured(collection) && !isConfigured(item)) || viewOf(collection)) return result;
  return testedBy(result, 'contains', collection.kind === 'map' ? itemsOf(collection) : collection, item);
}

function containsAtDefaults(collection: Value, item: Value): Value {
  const [whole, part] = [knownText(collection), knownText(item)];
  if (whole !== undefined && part !== undefined) return derived(bool(whole.includes(part)), collection, item);
  const { items, isOpen } = itemsOf(collection);
  const [wanted, keys] = [keyOf(item), items.map(keyOf)];
  if (wanted === undefined) return UNKNOWN;
  if (keys.includes(wanted)) return derived(bool(true), collection, item, ...items);
  return isOpen || keys.includes(undefined) ? UNKNOWN : derived(bool(false), collection, item, ...items);
}
