import { LIMITS, compareText, own } from '@roscatalog/models';
import { MAX_ITEMS, dictionaryOf, itemAt, itemsOf, pairsOf, sizeOf } from '../evaluate/collections.ts';
import { exactFrom } from '../evaluate/configured.ts';
import {
  derived,
  fieldCell,
  isScalar,
  knownNumber,
  knownText,
  soften,
  truthOf,
  typeOf,
} from '../evaluate/inspect.ts';
import { configuredRange, lettersOrItemsOf, positionIn } from '../evaluate/loops.ts';
import type { Machine } from '../evaluate/machine.ts';
import { cast } from '../evaluate/operators.ts';
import { changeText, concat } from '../evaluate/text.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  basicType,
  bool,
  external,
  float,
  int,
  list,
  text,
  unknownOf,
  type BasicType,
  type Call,
  type Callable,
  type Value,
} from '../evaluate/values.ts';
import { attributeOf } from './attributes.ts';
import { callValue } from './calls.ts';
import { AUTO, iterable } from './enumerations.ts';
import type { Interpreter } from './interpreter.ts';
import { RECORD_FUNCTIONS } from './records.ts';

type Implementation = (call: Call, interpreter: Interpreter) => Value;

const TYPES: Readonly<Record<string, BasicType['of']>> = {
  bool: 'bool',
  int: 'int',
  float: 'float',
  str: 'text',
  list: 'list',
  set: 'list',
  frozenset: 'list',
  tuple: 'list',
  dict: 'map',
};

function decidedBy(decisive: boolean): Implementation {
  return ({ args: [collection = UNKNOWN] }) => {
    const { items, isOpen } = itemsOf(collection);
    const truths = items.map(truthOf);
    const isDecided = truths.includes(decisive);
    if (!isDecided && (isOpen || truths.includes(undefined))) return UNKNOWN;
    return soften(bool(isDecided === decisive));
  };
}

/** Objects are not copied. */
function copyOf(value: Value, depth: number, machine: Machine): Value {
  if (depth === 0 || (value.kind !== 'list' && value.kind !== 'map')) return value;
  const items = (value.kind === 'list' ? value : pairsOf(value)).items;
  machine.tick(1 + (items.length >> 2));
  const copies = items.map((item) => copyOf(item, value.kind === 'list' ? depth - 1 : depth, machine));
  return value.kind === 'list'
    ? { ...value, items: copies }
    : { ...value, entries: dictionaryOf(copies).entries };
}

const FUNCTIONS: Readonly<Record<string, Implementation>> = {
  len: ({ args }) => sizeOf(args[0] ?? UNKNOWN),
  sorted({ args, named }) {
    const items = itemsOf(args[0] ?? UNKNOWN);
    const isPlain = !named?.size && items.items.every((item) => knownText(item) !== undefined);
    if (isPlain) items.items.sort((a, b) => compareText(knownText(a) ?? '', knownText(b) ?? ''));
    return items;
  },
  any: decidedBy(true),
  all: decidedBy(false),
  map({ args: [change = UNKNOWN, collection = UNKNOWN], site }, interpreter) {
    const items = itemsOf(collection);
    const changed = items.items.map((item) => callValue(change, { args: [item], site }, interpreter));
    return {
      ...items,
      itemType: undefined,
      from: undefined,
      isInexact: items.from !== undefined,
      items: changed,
    };
  },
  reversed({ args }) {
    const items = itemsOf(args[0] ?? UNKNOWN);
    return { ...items, items: items.items.toReversed() };
  },
  range,
  xrange: range,
  enumerate({ args: [collection = UNKNOWN, start], named }) {
    const [items, from] = [lettersOrItemsOf(collection), knownNumber(start ?? named?.get('start')) ?? 0];
    if (exactFrom(items) !== undefined && from === 0)
      return { ...items, view: (item) => list([positionIn(collection, item), items.view?.(item) ?? item]) };
    return {
      ...items,
      itemType: undefined,
      isInexact: items.from !== undefined,
      items: items.items.map((item, index) => list([int(Math.trunc(from) + index || 0), item])),
    };
  },
  zip({ args }) {
    const lists = args.map((arg) => lettersOrItemsOf(arg));
    const [first] = lists;
    if (first && lists.every((each) => exactFrom(each) !== undefined))
      return { ...first, view: (item) => list(lists.map((each) => itemAt(each, positionIn(first, item)))) };
    const known = lists.filter(({ isOpen }) => !isOpen);
    const length = known.length > 0 ? Math.min(...known.map(({ items }) => items.length)) : 0;
    const rows = Array.from({ length }, (_, index) =>
      list(lists.map(({ items }) => items[index] ?? UNKNOWN)),
    );
    return { ...list(rows), isOpen: known.length === 0, isSoft: lists.some(({ isSoft }) => isSoft) };
  },
  isinstance({ args: [value = UNKNOWN, type = UNKNOWN] }) {
    const [actual, wanted] = [typeOf(value), type.kind === 'list' ? type.items : [type]];
    if (actual?.kind !== 'type' || !wanted.every(({ kind }) => kind === 'type')) return UNKNOWN;
    return derived(bool(wanted.some((each) => each.kind === 'type' && each.of === actual.of)), value);
  },
  type: ({ args: [value = UNKNOWN] }) => typeOf(value) ?? UNKNOWN,
  getattr({ args: [owner = UNKNOWN, name, fallback], site }, interpreter) {
    const known = knownText(name);
    return (
      (known === undefined ? UNKNOWN : attributeOf(owner, known, site, interpreter)) ??
      (fallback && isScalar(fallback) ? soften(fallback) : UNKNOWN)
    );
  },
  setattr({ args: [owner, name, value = UNKNOWN] }, { machine }) {
    const known = knownText(name);
    if (owner?.kind === 'object' && known !== undefined) machine.assign(fieldCell(owner, known), value);
    return NONE;
  },
  round({ args: [value = UNKNOWN, digits] }) {
    const [number, places] = [knownNumber(value), digits ? knownNumber(digits) : 0];
    if (number === undefined || places === undefined) return digits ? UNKNOWN : unknownOf(basicType('int'));
    const scaled = number * 10 ** places;
    // Python rounds a half to the even number.
    const whole = Math.round(scaled) - Number(Math.abs(scaled % 1) === 0.5 && Math.round(scaled) % 2 !== 0);
    return Number.isFinite(whole)
      ? derived(digits ? float(whole / 10 ** places) : int(whole), value)
      : UNKNOWN;
  },
  'itertools.product'({ args }) {
    const lists = args.map((arg) => lettersOrItemsOf(arg));
    const count = lists.reduce((all, { items }) => all * items.length, 1);
    if (count > MAX_ITEMS || lists.some(({ isOpen }) => isOpen)) return UNKNOWN;
    const rows = lists.reduce<Value[][]>(
      (starts, { items }) => starts.flatMap((start) => items.map((item) => [...start, item])),
      [[]],
    );
    return derived(list(rows.map(list)), ...args);
  },
  filter({ args: [test = UNKNOWN, collection = UNKNOWN], site }, interpreter) {
    const { items, isOpen } = itemsOf(collection);
    const passes = (item: Value): Value =>
      test.kind === 'none' ? item : callValue(test, { args: [item], site }, interpreter);
    return derived(
      { ...list(items.filter((item) => truthOf(passes(item)) !== false)), isOpen },
      collection,
      ...items,
    );
  },
  'enum.auto': () => AUTO,
  'os.path.expanduser': ({ args: [path = UNKNOWN] }) =>
    changeText(path, (value) => value.replace(/^~/, HOLE)),
  'copy.copy': ({ args }, { machine }) => copyOf(args[0] ?? UNKNOWN, 1, machine),
  'copy.deepcopy': ({ args }, { machine }) => copyOf(args[0] ?? UNKNOWN, LIMITS.nesting, machine),
  'collections.OrderedDict': (call) => convertTo(basicType('map'), call),
  'collections.defaultdict': () => ({ ...dictionaryOf([]), isOpen: true }),
  'functools.partial': ({ args: [target = UNKNOWN, ...args], named, site }, interpreter) =>
    partial(target, { args, named, site }, interpreter),
  'threading.Thread': ({ named, site }, interpreter) =>
    partial(
      named?.get('target') ?? UNKNOWN,
      { args: itemsOf(named?.get('args') ?? UNKNOWN).items, site },
      interpreter,
    ),
  'os.path.join': ({ args }) =>
    concat(...args.flatMap((part, index) => (index > 0 ? [text('/'), part] : [part]))),
  // The environment is taken to be empty, as parameters are taken to have their defaults.
  'os.getenv': ({ args }) => (args[1] ? soften(args[1]) : UNKNOWN),
  'os.environ.get': ({ args }) => (args[1] ? soften(args[1]) : UNKNOWN),
  'importlib.import_module'({ args, site }, interpreter) {
    const name = knownText(args[0]);
    return name === undefined ? UNKNOWN : interpreter.import(name, site.path);
  },
};

/** What these give is not known, but it is a text. */
const GIVES_TEXT =
  /^(os\.(getcwd|path\.(abspath|basename|dirname|expandvars|normpath|realpath))|socket\.gethostname|tempfile\.gettempdir)$/;

export function builtin(name: string): Value | undefined {
  const type = own(TYPES, name);
  if (type) return basicType(type);
  return own(FUNCTIONS, name) ||
    /^(vars|min|max|abs|pow|eval|open|staticmethod|classmethod|property)$/.test(name)
    ? external(name)
    : undefined;
}

export function callBuiltin(path: string, call: Call, interpreter: Interpreter): Value | undefined {
  if (GIVES_TEXT.test(path)) return unknownOf(basicType('text'));
  return (own(FUNCTIONS, path) ?? own<Implementation>(RECORD_FUNCTIONS, path))?.(call, interpreter);
}

export function convertTo(type: BasicType, { args: [value], named }: Call): Value {
  if (type.of === 'list') return value ? lettersOrItemsOf(iterable(value)) : list([]);
  if (type.of !== 'map') return cast(value ?? (type.of === 'text' ? text('') : int(0)), type);
  const given = value?.kind === 'map' ? pairsOf(value) : value ? itemsOf(value) : list([]);
  const map = dictionaryOf([
    ...given.items,
    ...[...(named ?? [])].map(([key, item]) => list([text(key), item])),
  ]);
  return { ...map, isOpen: map.isOpen ?? given.isOpen };
}

function range({ args }: Call): Value {
  const count =
    args.length === 2 && knownNumber(args[0]) === 0 ? args[1] : args.length === 1 ? args[0] : undefined;
  const configured = count && configuredRange(count);
  if (configured) return configured;
  const numbers = args.map(knownNumber);
  const [start, end, step = 1] = numbers.length === 1 ? [0, numbers[0]] : numbers;
  if (start === undefined || end === undefined || !step || !numbers.every(Number.isSafeInteger))
    return unknownOf(basicType('list', [basicType('int')]));
  const length = Math.max(0, Math.ceil((end - start) / step));
  const items = Array.from({ length: Math.min(length, MAX_ITEMS) }, (_, index) => int(start + index * step));
  return derived({ ...list(items), isOpen: length > MAX_ITEMS }, ...args);
}

function partial(target: Value, given: Call, interpreter: Interpreter): Value {
  const bound: Callable = {
    kind: 'function',
    name: 'partial',
    isDeadEnd: target.kind === 'function' ? target.isDeadEnd : undefined,
    code: target.kind === 'function' ? target.code : target,
    self: target.kind === 'function' ? target.self : undefined,
    run: (call) =>
      callValue(
        target,
        {
          site: call?.site ?? given.site,
          args: [...given.args, ...(call?.args ?? [])],
          named: new Map([...(given.named ?? []), ...(call?.named ?? [])]),
        },
        interpreter,
      ),
  };
  interpreter.machine.defer([bound]);
  return bound;
}
