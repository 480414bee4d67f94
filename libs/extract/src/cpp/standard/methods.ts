import { own } from '@roscatalog/models';
import {
  append,
  contains,
  entryCell,
  findEntry,
  itemAt,
  itemsOf,
  putPair,
  sizeOf,
} from '../../evaluate/collections.ts';
import { choose } from '../../evaluate/control.ts';
import { derived, knownNumber, knownText, soften, valueIn } from '../../evaluate/inspect.ts';
import { join, mapOptions } from '../../evaluate/join.ts';
import { cast, not, operate } from '../../evaluate/operators.ts';
import { changeText, concat } from '../../evaluate/text.ts';
import { RESIZED_ITEMS } from '../../evaluate/pruning.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  basicType,
  bool,
  copyWith,
  int,
  list,
  text,
  unknownOf,
  type Call,
  type Cell,
  type Dictionary,
  type List,
  type Text,
  type Value,
} from '../../evaluate/values.ts';
import { CppClass } from '../classes.ts';
import { construct } from '../construct.ts';
import type { Context } from '../context.ts';
import { convert } from '../convert.ts';

type Method<Receiver> = (receiver: Receiver, call: Call, context: Context) => Value;
type Methods<Receiver> = Readonly<Record<string, Method<Receiver>>>;

/** A smart pointer, optional or atomic is not told apart from what it holds. These are its own methods. */
export function callPointerMethod(cell: Cell, name: string, call: Call, context: Context): Value | undefined {
  const { program } = context;
  const held = cell.type?.kind === 'type' && cell.type.name?.endsWith('.optional') && cell.type.args[0];
  if (held && name === 'emplace') {
    program.machine.assign(cell, soften(construct(held, call, context)));
    return valueIn(cell);
  }
  if (!/^(get|lock|value|load|release|reset|store|has_value|value_or|expired)$/.test(name) || call.typeArgs)
    return undefined;
  const [value, [argument]] = [valueIn(cell), call.args];
  const isPointer = cell.type?.kind === 'type' && cell.type.of === 'pointer';
  if (!isPointer && value.kind === 'object' && value.class instanceof CppClass && value.class.method(name))
    return undefined;
  if (name === 'has_value') return not(not(value));
  if (name === 'expired') return not(value);
  if (name === 'value_or') return value.kind === 'none' ? argument : value;
  if (name !== 'reset' && name !== 'store') return argument ? undefined : value;
  if (argument && argument.kind !== 'none') program.machine.assign(cell, soften(argument));
  return UNKNOWN;
}

const textVariables = new WeakMap<Value, Cell>();

/** An iterator over a variable's text, through which an algorithm may change it. */
export function startOf(variable: Cell, held: Text): Text {
  const iterator = copyWith(held, {});
  textVariables.set(iterator, variable);
  return iterator;
}

export function variableBehind(iterator: Value): Cell | undefined {
  return textVariables.get(iterator);
}

export function callStandardMethod(
  cell: Cell,
  name: string,
  call: Call,
  context: Context,
): Value | undefined {
  const value = valueIn(cell);
  if (value.kind === 'list') return (own(OF_LISTS, name) ?? own(OF_CONTAINERS, name))?.(value, call, context);
  if (value.kind === 'map') return (own(OF_MAPS, name) ?? own(OF_CONTAINERS, name))?.(value, call, context);
  if (/^(c_str|str|data|string|toStdString)$/.test(name) && call.args.length === 0)
    return value.kind === 'object' ? undefined : value;
  // A list parameter with no default.
  if (value.kind === 'unknown' && itemsOf(value).from !== undefined && value.type?.kind === 'type')
    return own(OF_CONTAINERS, name)?.(itemsOf(value), call, context);
  if (value.kind === 'unknown' && /^(at|front|back)$/.test(name)) return itemAt(value, UNKNOWN);
  const type = value.kind === 'unknown' ? value.type : undefined;
  const isText =
    value.kind === 'text' || value.kind === 'either' || (type?.kind === 'type' && type.of === 'text');
  // What is given a text's range, such as std::transform, may change the text.
  if (value.kind === 'text' && name === 'begin') {
    context.program.machine.assign(cell, derived(value, value));
    return startOf(cell, value);
  }
  const [read, change] = isText ? [own(OF_TEXTS, name), own(CHANGES_OF_TEXTS, name)] : [];
  const apply = read ?? change;
  const result =
    apply &&
    mapOptions(value.kind === 'text' ? value : concat(value), (option) =>
      option.kind === 'text' ? apply(option, call, context) : UNKNOWN,
    );
  if (change && result) context.program.machine.assign(cell, result);
  return result;
}

const OF_CONTAINERS: Methods<List | Dictionary | Text> = {
  size: sizeOf,
  length: sizeOf,
  empty: not,
  at: (self, { args }) => itemAt(self, args[0] ?? UNKNOWN),
  count: (self, { args }) => cast(contains(self, args[0] ?? UNKNOWN), basicType('int')),
  contains: (self, { args }) => contains(self, args[0] ?? UNKNOWN),
  front: (self) => itemAt(self, int(0)),
  back: (self) => itemAt(self, int(-1)),
  // A range is the container, and the end of it is null.
  begin: (self) => self,
  cbegin: (self) => self,
  end: () => NONE,
  cend: () => NONE,
};

function add(self: List, item: Value, { site }: Call, context: Context): Value {
  const converted = convert(item, self.itemType, { context, site });
  append(self, converted, context.program.machine.path.conditionAtBest);
  if (converted.kind === 'object') branchesAround.set(converted, context.program.machine.branches);
  return converted;
}

/** How many undecided branches an object was added to its list in. */
const branchesAround = new WeakMap<Value, number>();

/** Every arm of `if (…) list.push_back(a); else list.push_back(b);` is followed, and either may be the last. */
function back(self: List, _: Call, { program }: Context): Value {
  const settled = self.items.findLastIndex(
    (item) => (branchesAround.get(item) ?? 0) <= program.machine.branches,
  );
  const rivals = self.items.slice(settled + 1);
  return rivals.length > 1 ? join(rivals) : itemAt(self, int(-1));
}

const OF_LISTS: Methods<List> = {
  back,
  push_back: (self, call, context) => add(self, call.args[0] ?? UNKNOWN, call, context),
  emplace_back: (self, call, context) =>
    add(self, construct(self.itemType ?? UNKNOWN, call, context), call, context),
  insert(self, call, context) {
    const [first = UNKNOWN, second] = call.args;
    for (const item of second?.kind === 'list' ? itemsOf(second).items : [second ?? first])
      add(self, item, call, context);
    return UNKNOWN;
  },
  find: (self, { args: [item = UNKNOWN] }, { program }) =>
    choose(
      program.machine,
      contains(self, item),
      () => item,
      () => NONE,
    ),
  fill(self, { args: [item = UNKNOWN], site }, context) {
    self.items.fill(convert(item, self.itemType, { context, site }));
    return UNKNOWN;
  },
  assign(self, call, context) {
    const { items, isOpen } = itemsOf(
      construct(basicType('list', [self.itemType ?? UNKNOWN]), call, context),
    );
    // A list is not put back after a branch, so there it keeps what it has.
    if (self.items.length === 0 || context.program.machine.branches === 0)
      Object.assign(self, { items, isOpen });
    return UNKNOWN;
  },
  resize(self, call, context) {
    const [length, { itemType = UNKNOWN }] = [knownNumber(call.args[0]), self];
    if (length === undefined || length > RESIZED_ITEMS) self.isOpen = true;
    else
      while (self.items.length < length)
        append(self, call.args[1] ?? construct(itemType, { args: [], site: call.site }, context));
    return UNKNOWN;
  },
};

function emplace(self: Dictionary, { args, site }: Call, context: Context): Value {
  const [first = UNKNOWN] = args;
  const isPiecewise = first.kind === 'external' && first.path.endsWith('piecewise_construct');
  const [key = UNKNOWN, ...rest] = isPiecewise ? args.slice(1).flatMap((each) => itemsOf(each).items) : args;
  const [value] = rest;
  const { itemType } = self;
  // A node is an argument of the item's constructor, and not the item.
  const isItem =
    rest.length === 1 &&
    !(itemType instanceof CppClass && value?.kind === 'object' && value.class !== itemType);
  if (!value) putPair(self, key);
  else if (isItem || !itemType || (value.kind === 'list' && value.braces))
    entryCell(self, key).value = convert(value, itemType, { context, site });
  else entryCell(self, key).value = construct(itemType, { args: rest, site }, context);
  return UNKNOWN;
}

const OF_MAPS: Methods<Dictionary> = {
  insert(self, { args: [pair = UNKNOWN] }) {
    putPair(self, pair);
    return UNKNOWN;
  },
  emplace,
  try_emplace: emplace,
  insert_or_assign: emplace,
  find(self, { args: [key = UNKNOWN] }) {
    const found = findEntry(self, key);
    if (!found) return soften(NONE);
    const entry = list([key, found]);
    return found.kind === 'unknown' ? { kind: 'unknown', entry } : entry;
  },
};

/** `std::string::npos` is -1 here. */
function search(find: (whole: string, part: string) => number): Method<Text> {
  return (self, { args: [part, start] }) => {
    const [whole, sought] = [knownText(self), knownText(part)];
    if (whole === undefined || sought === undefined || !part || (start && knownNumber(start) !== 0))
      return unknownOf(basicType('int'));
    return derived(int(find(whole, sought)), self, part);
  };
}

/** Applies an operation on a stretch, given by its start and length. */
function stretch(
  change: (value: string, start: number, end: number, replacement: string) => string,
): Method<Text> {
  return (self, { args: [from = int(0), length = int(-1), replacement = text('')] }) => {
    const [start, count, other] = [knownNumber(from), knownNumber(length), knownText(replacement)];
    if (start === undefined || count === undefined || other === undefined || knownText(self) === undefined)
      return text(HOLE);
    return changeText(self, (value) => change(value, start, count < 0 ? value.length : start + count, other));
  };
}

const OF_TEXTS: Methods<Text> = {
  ...OF_CONTAINERS,
  find: search((whole, part) => whole.indexOf(part)),
  rfind: search((whole, part) => whole.lastIndexOf(part)),
  find_first_of: search((whole, part) => Array.from(whole).findIndex((each) => part.includes(each))),
  find_last_of: search((whole, part) => Array.from(whole).findLastIndex((each) => part.includes(each))),
  starts_with: (self, { args }) =>
    knownText(self) === undefined
      ? UNKNOWN
      : derived(bool(self.value.startsWith(knownText(args[0]) ?? HOLE)), self),
  compare: (self, { args }) =>
    args.length === 1 ? cast(operate('!=', self, args[0] ?? UNKNOWN), basicType('int')) : UNKNOWN,
  substr: stretch((value, start, end) => value.slice(start, end)),
};

const CHANGES_OF_TEXTS: Methods<Text> = {
  append: (self, { args }) => concat(self, args.length === 1 ? (args[0] ?? UNKNOWN) : UNKNOWN),
  clear: () => text(''),
  push_back: (self, { args }) => concat(self, ...args),
  pop_back: (self) => changeText(self, (value) => value.replace(/[^\uE000]$/, '')),
  assign: (_, { args }) => concat(args.length === 1 ? (args[0] ?? UNKNOWN) : UNKNOWN),
  str: (_, { args }) => concat(...args),
  insert: (self, { args: [at, part = UNKNOWN] }) => (knownNumber(at) === 0 ? concat(part, self) : text(HOLE)),
  // Room is made in a text to fill it with what is known only when it runs.
  resize(self, { args: [size] }) {
    const length = knownNumber(size);
    const isCut = length !== undefined && length <= self.value.length && !self.value.includes(HOLE);
    return isCut ? changeText(self, (value) => value.slice(0, length)) : concat(self, UNKNOWN);
  },
  erase: stretch((value, start, end) => value.slice(0, start) + value.slice(end)),
  replace: stretch((value, start, end, other) => value.slice(0, start) + other + value.slice(end)),
};
