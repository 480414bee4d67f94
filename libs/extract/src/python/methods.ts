import { own } from '@roscatalog/models';
import {
  MAX_ITEMS,
  append,
  boundedList,
  dictionaryOf,
  entryCell,
  findEntry,
  itemsOf,
  mapEntries,
  pairsOf,
  putPair,
} from '../evaluate/collections.ts';
import { computedBy, exactFrom, testedBy } from '../evaluate/configured.ts';
import { derived, isConfigured, knownNumber, knownText, valueIn } from '../evaluate/inspect.ts';
import type { Path } from '../evaluate/path.ts';
import { splitText } from '../evaluate/split-text.ts';
import { changeText, concat, format } from '../evaluate/text.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  bool,
  text,
  type Call,
  type Dictionary,
  type List,
  type Text,
  type Value,
} from '../evaluate/values.ts';

type Method<Receiver> = (receiver: Receiver, call: Call, path?: Path) => Value;
type Methods<Receiver> = Readonly<Record<string, Method<Receiver>>>;

/** The methods of texts, lists and dictionaries. */
export function callStandardMethod(
  receiver: Value,
  name: string,
  call: Call,
  path?: Path,
): Value | undefined {
  if (receiver.kind === 'text') return own(OF_TEXTS, name)?.(receiver, call, path);
  if (receiver.kind === 'list') return own(OF_LISTS, name)?.(receiver, call, path);
  return receiver.kind === 'map' ? own(OF_MAPS, name)?.(receiver, call, path) : undefined;
}

/** An operation on a text whose arguments are texts too. */
function changing(change: (value: string, ...args: string[]) => string): Method<Text> {
  return (self, { args }) => {
    const known = args.flatMap((arg) => knownText(arg) ?? []);
    return known.length < args.length ? text(HOLE) : changeText(self, (value) => change(value, ...known));
  };
}

function testing(test: (value: string, part: string) => boolean): Method<Text> {
  return (self, { args }) => {
    const [whole, part] = [knownText(self), knownText(args[0])];
    return whole === undefined || part === undefined ? UNKNOWN : derived(bool(test(whole, part)), self);
  };
}

const startsWith = testing((value, part) => value.startsWith(part));

function trimStart(value: string, characters = ' \t\n'): string {
  let start = 0;
  while (start < value.length && characters.includes(value.charAt(start))) start++;
  return value.slice(start);
}

function trimEnd(value: string, characters = ' \t\n'): string {
  let end = value.length;
  while (end > 0 && characters.includes(value.charAt(end - 1))) end--;
  return value.slice(0, end);
}

const OF_TEXTS: Methods<Text> = {
  format: (self, { args, named }) =>
    format(self, (key) => (typeof key === 'number' ? args[key] : named?.get(key))),
  join(self, { args }) {
    const { items, isOpen } = itemsOf(args[0] ?? UNKNOWN);
    return concat(
      ...[...items, ...(isOpen ? [UNKNOWN] : [])].flatMap((item, index) =>
        index > 0 ? [self, item] : [item],
      ),
    );
  },
  split(self, { args: [separator, limit] }) {
    if (exactFrom(self) !== undefined && !limit) return splitText(self, separator) ?? UNKNOWN;
    const [whole, mark] = [knownText(self), separator ? knownText(separator) : /\s+/];
    if (whole === undefined || !mark || limit) return UNKNOWN;
    return derived(
      boundedList((separator ? whole : whole.trim()).split(mark).map((part) => derived(text(part), self))),
      self,
    );
  },
  lower: (self) =>
    computedBy(
      changeText(self, (value) => value.toLowerCase()),
      'lower',
      self,
    ),
  upper: changing((value) => value.toUpperCase()),
  capitalize: changing((value) => value.charAt(0).toUpperCase() + value.slice(1).toLowerCase()),
  strip: changing((value, characters) => trimEnd(trimStart(value, characters), characters)),
  lstrip: changing(trimStart),
  rstrip: changing(trimEnd),
  replace: changing((value, old = '', replacement = '') =>
    value.length * replacement.length > 1e6 ? HOLE : value.replaceAll(old, () => replacement),
  ),
  removeprefix: changing((value, prefix = '') =>
    value.startsWith(prefix) ? value.slice(prefix.length) : value,
  ),
  startswith: (self, call, path) =>
    testedBy(startsWith(self, call, path), 'starts-with', self, call.args[0] ?? UNKNOWN),
  endswith: testing((value, part) => value.endsWith(part)),
};

function extend(self: List, more: Value, path?: Path): Value {
  const { items, isOpen } = itemsOf(more);
  for (const item of items) append(self, item, path?.conditionAtBest);
  self.isOpen ||= isOpen;
  self.isInexact ||= isConfigured(more);
  return NONE;
}

const OF_LISTS: Methods<List> = {
  append: (self, { args }, path) => extend(self, boundedList([...args]), path),
  add: (self, { args }, path) => extend(self, boundedList([...args]), path),
  insert(self, { args: [index, item = UNKNOWN] }) {
    if (self.items.length < MAX_ITEMS) self.items.splice(knownNumber(index) ?? Infinity, 0, item);
    else self.isOpen = true;
    return NONE;
  },
  extend: (self, { args }, path) => extend(self, args[0] ?? UNKNOWN, path),
  copy: itemsOf,
};

function get(self: Dictionary, { args: [key = UNKNOWN, fallback = NONE] }: Call): Value {
  return findEntry(self, key) ?? derived(fallback, key);
}

const OF_MAPS: Methods<Dictionary> = {
  get,
  pop: get,
  items: pairsOf,
  iteritems: pairsOf,
  keys: itemsOf,
  values: (self) => mapEntries(self, ({ cell }) => valueIn(cell)),
  copy: (self) => ({ ...self, entries: dictionaryOf(pairsOf(self).items).entries }),
  setdefault: (self, { args: [key = UNKNOWN, value = NONE] }) => (entryCell(self, key).value ??= value),
  update(self, { args: [other], named }) {
    if (other?.kind === 'map') for (const pair of pairsOf(other).items) putPair(self, pair);
    else if (other) self.isOpen = true;
    for (const [key, value] of named ?? []) entryCell(self, text(key)).value = value;
    return NONE;
  },
};
