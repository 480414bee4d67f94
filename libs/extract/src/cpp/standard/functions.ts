import { own } from '@roscatalog/models';
import { contains, itemAt } from '../../evaluate/collections.ts';
import { choose } from '../../evaluate/control.ts';
import { derived, knownText, valueIn } from '../../evaluate/inspect.ts';
import { forEach } from '../../evaluate/loops.ts';
import { calculate } from '../../evaluate/mathematics.ts';
import { cast, operate } from '../../evaluate/operators.ts';
import { remembered } from '../../evaluate/remembered.ts';
import { concat, format, formatted, printf } from '../../evaluate/text.ts';
import {
  NONE,
  UNKNOWN,
  basicType,
  float,
  int,
  list,
  unknownOf,
  type Call,
  type Callable,
  type External,
  type Value,
} from '../../evaluate/values.ts';
import { callValue } from '../calls.ts';
import { construct } from '../construct.ts';
import type { Context } from '../context.ts';
import { convert } from '../convert.ts';
import { standardType } from './types.ts';

type Implementation = (call: Call, context: Context, callee: External) => Value;

const first: Implementation = ({ args }) => args[0] ?? UNKNOWN;

const make: Implementation = (call, context, callee) =>
  construct(callee.args[0] ?? UNKNOWN, { ...call, typeArgs: undefined }, context);

const castTo =
  (of: 'int' | 'float'): Implementation =>
  ({ args }) =>
    cast(args[0] ?? UNKNOWN, basicType(of));

const converted: Implementation = ({ args, site }, context, callee) =>
  convert(args[0] ?? UNKNOWN, callee.args[0], { context, site, isReference: true });

/** Writes into the buffer that is its first argument. */
const printTo =
  (templateAt: number): Implementation =>
  ({ args, cells }, { program }) => {
    if (cells?.[0])
      program.machine.assign(
        cells[0],
        printf(args[templateAt] ?? UNKNOWN, (key) => args[templateAt + 1 + Number(key)]),
      );
    return UNKNOWN;
  };

/** Boost's string algorithms leave a usual default as it is, but not every value that a parameter may have. */
const tidy: Implementation = ({ args: [value], cells }, { program }) => {
  if (cells?.[0] && value) program.machine.assign(cells[0], derived(value, value));
  return UNKNOWN;
};

/** `int` may stand for `long` or `unsigned` too, so its limits are not known. */
const limit =
  (values: Readonly<Record<string, Value>>): Implementation =>
  (_call, _context, { args: [type] }) =>
    own(values, type?.kind === 'type' ? (type.name ?? '').replace('std.', '') : '') ?? unknownOf(type);

const floats = (single: number, double = single): Record<string, Value> => ({
  float: float(single),
  double: float(double),
});

/** By their names without `std::` or `boost::`. */
const FUNCTIONS: Readonly<Record<string, Implementation>> = {
  make_shared: make,
  make_unique: make,
  make_optional: first,
  move: first,
  forward: first,
  ref: first,
  cref: first,
  begin: first,
  mem_fn: first,
  str: first,
  runtime: first,
  FMT_COMPILE: first,
  FMT_STRING: first,
  static_pointer_cast: first,
  dynamic_pointer_cast: first,
  const_pointer_cast: first,
  const_cast: first,
  dynamic_cast: converted,
  reinterpret_cast: converted,
  static_cast: converted,
  lexical_cast: converted,
  make_pair: ({ args }) => list([...args]),
  make_tuple: ({ args }) => list([...args]),
  get: ({ args }, _context, callee) => itemAt(args[0] ?? UNKNOWN, callee.args[0] ?? UNKNOWN),
  end: () => NONE,
  bind,
  bind_front: bind,
  thread: bind,
  async: (call, context) =>
    bind({ ...call, args: call.args.slice(call.args.findIndex(({ kind }) => kind === 'function')) }, context),
  invoke: (call, context) => callValue(bind(call, context), { args: [], site: call.site }, context),
  to_string: ({ args: [value = UNKNOWN] }) => concat(formatted(value, value.kind === 'float' ? 'f' : '')),
  to_lower: tidy,
  to_upper: tidy,
  trim: tidy,
  'algorithm.to_lower': tidy,
  'algorithm.to_upper': tidy,
  'algorithm.trim': tidy,
  stoi: castTo('int'),
  atoi: castTo('int'),
  stod: castTo('float'),
  atof: castTo('float'),
  sprintf: printTo(1),
  snprintf: printTo(2),
  format: ({ args }) => format(args[0] ?? UNKNOWN, (key) => args[1 + Number(key)]),
  strcmp: ({ args: [a = UNKNOWN, b = UNKNOWN] }) => cast(operate('!=', a, b), basicType('int')),
  strcpy({ args, cells }, { program }) {
    if (cells?.[0]) program.machine.assign(cells[0], args[1] ?? UNKNOWN);
    return valueIn(cells?.[0]);
  },
  find: ({ args: [items = UNKNOWN, , item = UNKNOWN] }, { program }) =>
    choose(
      program.machine,
      contains(items, item),
      () => item,
      () => NONE,
    ),
  for_each({ args: [items = UNKNOWN, , visit = UNKNOWN], site }, context) {
    forEach(context.program.machine, items, (item) => void callValue(visit, { args: [item], site }, context));
    return UNKNOWN;
  },
  'numeric_limits.max': limit({
    ...floats(3.4028234663852886e38, Number.MAX_VALUE),
    int32_t: int(2 ** 31 - 1),
    int64_t: int(2n ** 63n - 1n),
  }),
  'numeric_limits.lowest': limit(floats(-3.4028234663852886e38, -Number.MAX_VALUE)),
  'numeric_limits.min': limit(floats(2 ** -126, 2 ** -1022)),
  'numeric_limits.epsilon': limit(floats(2 ** -23, Number.EPSILON)),
  'numeric_limits.infinity': limit(floats(Infinity)),
  'numeric_limits.quiet_NaN': limit(floats(NaN)),
};

const implementationOf = remembered((path: string): Implementation | undefined => {
  const name = path.replace(/^(std|boost|fmt)\./, '');
  return name !== path || /_cast$|printf$|^FMT_|^(ato[if]|str(cmp|cpy))$/.test(name)
    ? own(FUNCTIONS, name)
    : undefined;
});

/** Projects wrap `vsnprintf` in ways that cannot be followed. Such a function is known by its name and its use. */
export function asFormatter(name: string, { args: [template, ...values] }: Call): Value | undefined {
  return template &&
    /(format|sprintf)(_?str(ing)?)?$/i.test(name) &&
    name !== 'sprintf' &&
    values.length > 0 &&
    /%[-\d.l]*[sdiu]/.test(knownText(template) ?? '')
    ? printf(template, (key) => values[Number(key)])
    : undefined;
}

export const isStandardName = remembered(
  (path: string): boolean =>
    (implementationOf(path) ?? (path.endsWith('Ptr') ? undefined : standardType(path, []))) !== undefined,
);

export function callStandardFunction(callee: External, call: Call, context: Context): Value | undefined {
  return implementationOf(callee.path)?.(call, context, callee) ?? calculate(callee.path, call.args);
}

/** Gives a function its first arguments, and defers it. `_1` and the like stand for those that come later. */
function bind({ args: [target = UNKNOWN, ...given], site }: Call, { program }: Context): Value {
  if (target.kind !== 'function') return UNKNOWN;
  const [object = UNKNOWN, ...others] = given;
  const [callable, fixed] = target.bind ? [target.bind(object), others] : [target, given];
  const places = fixed.map((value) =>
    value.kind === 'external' ? /(?:^|\.)_(\d)$/.exec(value.path)?.[1] : undefined,
  );
  const bound: Callable = {
    kind: 'function',
    name: callable.name,
    get code() {
      return callable.code;
    },
    self: callable.self,
    isDeadEnd: callable.isDeadEnd,
    siteOf: callable.siteOf,
    parameterTypes: () =>
      (callable.parameterTypes?.() ?? []).filter((_, index) => !fixed[index] || places[index]),
    run(call) {
      const args = fixed.map((value, index) =>
        places[index] ? (call?.args[Number(places[index]) - 1] ?? UNKNOWN) : value,
      );
      return callable.run({ site: call?.site ?? site, args });
    },
  };
  program.machine.defer([bound]);
  return bound;
}
