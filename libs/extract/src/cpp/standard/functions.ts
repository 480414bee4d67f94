import { own } from '@roscatalog/models';
import { itemAt } from '../../evaluate/collections.ts';
import { derived, isType, knownText, valueIn } from '../../evaluate/inspect.ts';
import { calculate } from '../../evaluate/mathematics.ts';
import { cast, operate } from '../../evaluate/operators.ts';
import { remembered } from '../../evaluate/remembered.ts';
import { splitText } from '../../evaluate/split-text.ts';
import { concat, format, formatted, printf } from '../../evaluate/text.ts';
import {
  NONE,
  UNKNOWN,
  basicType,
  float,
  list,
  type Call,
  type Callable,
  type External,
  type Value,
} from '../../evaluate/values.ts';
import { callValue } from '../calls.ts';
import { construct } from '../construct.ts';
import type { Context } from '../context.ts';
import { convertExplicitly } from '../convert.ts';
import { ALGORITHMS } from './algorithms.ts';
import { LIMIT_NAMES, numericLimit } from './limits.ts';
import { standardType } from './types.ts';

export type Implementation = (call: Call, context: Context, callee: External) => Value;

const first: Implementation = ({ args }) => args[0] ?? UNKNOWN;

const make: Implementation = (call, context, callee) =>
  construct(callee.args[0] ?? UNKNOWN, { ...call, typeArgs: undefined }, context);

const castTo =
  (of: 'int' | 'float'): Implementation =>
  ({ args }) =>
    cast(args[0] ?? UNKNOWN, basicType(of));

const converted: Implementation = ({ args, site }, context, callee) =>
  convertExplicitly(args[0] ?? UNKNOWN, callee.args[0], { context, site, isReference: true });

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

/** Calls the function among its arguments with those that follow it. */
const invoke: Implementation = ({ args, site }, context) => {
  const rest = args.slice(args.findIndex(({ kind }) => kind === 'function'));
  return callValue(bind({ args: rest, site }, context), { args: [], site }, context);
};

/** By their names without `std::` or `boost::`. */
const FUNCTIONS: Readonly<Record<string, Implementation>> = {
  make_shared: make,
  make_unique: make,
  make_optional: (call, context, callee) => (callee.args[0] ? make : first)(call, context, callee),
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
  forward_as_tuple: ({ args }) => list([...args]),
  // A variant is not told apart from what it holds.
  get: ({ args: [whole = UNKNOWN] }, _context, { args: [key = UNKNOWN] }) =>
    isType(key) ? whole : itemAt(whole, key),
  end: () => NONE,
  bind,
  bind_front: bind,
  thread: bind,
  async: (call, context) =>
    bind({ ...call, args: call.args.slice(call.args.findIndex(({ kind }) => kind === 'function')) }, context),
  invoke,
  call_once: invoke,
  visit: invoke,
  to_string: ({ args: [value = UNKNOWN] }) => concat(formatted(value, value.kind === 'float' ? 'f' : '')),
  to_lower: tidy,
  to_upper: tidy,
  trim: tidy,
  'algorithm.to_lower': tidy,
  'algorithm.to_upper': tidy,
  'algorithm.trim': tidy,
  'rcpputils.split': ({ args: [whole = UNKNOWN, separator] }) => splitText(whole, separator) ?? UNKNOWN,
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
  ...ALGORITHMS,
  nan: () => float(NaN),
  ...Object.fromEntries(
    LIMIT_NAMES.map((name): [string, Implementation] => [
      `numeric_limits.${name}`,
      (_call, _context, { args }) => numericLimit(name, args[0]),
    ]),
  ),
};

const implementationOf = remembered((path: string): Implementation | undefined => {
  const name = path.replace(/^(std|boost|fmt)\./, '');
  return name !== path || /_cast$|printf$|^FMT_|^rcpputils\.|^(ato[if]|str(cmp|cpy))$/.test(name)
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
    // A callback that binds itself again would never end.
    isUntried: !program.machine.isInCallback && fixed.some(({ kind }) => kind === 'text'),
    isDeadEnd: callable.isDeadEnd,
    siteOf: callable.siteOf,
    parameterTypes: () =>
      (callable.parameterTypes?.() ?? []).filter((_, index) => !fixed[index] || places[index]),
    run(call) {
      bound.isUntried = false;
      const args = fixed.map((value, index) =>
        places[index] ? (call?.args[Number(places[index]) - 1] ?? UNKNOWN) : value,
      );
      return callable.run({ site: call?.site ?? site, args });
    },
  };
  // As an argument of this call it was deferred too, and would run without its text.
  if (bound.isUntried) program.machine.withdraw(callable);
  program.machine.defer([bound]);
  return bound;
}
