import { PYTHON_FUNCTIONS, own } from '@roscatalog/models';
import { MAX_ITEMS } from '../../evaluate/collections.ts';
import { isScalar, knownNumber } from '../../evaluate/inspect.ts';
import { calculate } from '../../evaluate/mathematics.ts';
import { UNKNOWN, int, list, type Value } from '../../evaluate/values.ts';
import { callBuiltin } from '../../python/builtins.ts';
import type { Implementation } from './files.ts';
import { callPlain } from './plain.ts';
import type { Run } from './run.ts';
import { calculated, isSymbolic, kindOf, settled, settledWithin, tested, type Kind } from './symbols.ts';
import { templateOfText } from './texts.ts';

/** A loop over `range(count)` is written out up to this count, or to its default if that is higher. */
const MAX_COUNT = 16;

/** Whether there is a further round is a decision of its own, so each round gets the condition that it is reached. */
const range: Implementation = (call, run) => {
  const [start = UNKNOWN, end] = call.args.length === 1 ? [int(0), call.args[0]] : call.args;
  const first = isSymbolic(start) ? undefined : knownNumber(start);
  if (first === undefined || !end || !isSymbolic(end) || call.args.length > 2)
    return onPlainValues('range')(call, run);
  const most = Math.min(MAX_ITEMS, Math.max(MAX_COUNT, (knownNumber(end) ?? 0) - first));
  const items: Value[] = [];
  // A count from the environment is never given to a system.
  if (!isScalar(end) && templateOfText(end).includes('$(env ')) return { ...list(items), isOpen: true };
  for (;;) {
    const next = int(first + items.length);
    const goesOn = calculated([end, next], (x, y) => `${x} > ${y}`, 'bool', run);
    if (!goesOn) return onPlainValues('range')(call, run);
    if (knownNumber(tested(goesOn, run)) === 0) return list(items);
    if (items.length === most) break;
    items.push(next);
  }
  run.incompleteAt ??= call.site;
  return list(items);
};

function onPlainValues(path: string, prepare = settledWithin): Implementation {
  return (call, run) => {
    const args = call.args.map((arg) => prepare(arg, run));
    const result = callBuiltin(path, { ...call, args }, run.interpreter) ?? calculate(path, args) ?? UNKNOWN;
    const compute = result.kind === 'unknown' && !call.named?.size ? own(PYTHON_FUNCTIONS, path) : undefined;
    return (compute && callPlain(compute, args, run)) ?? result;
  };
}

function withTruths(value: Value, run: Run): Value {
  return value.kind === 'list' ? { ...value, items: value.items.map((item) => tested(item, run)) } : value;
}

/** A function that `$(eval)` has. */
function calculating(path: string, kind: Kind): Implementation {
  return (call, run) =>
    (call.args.some(isSymbolic)
      ? calculated(call.args, (code) => `${path}(${code})`, kind, run)
      : undefined) ?? onPlainValues(path, settled)(call, run);
}

/** Python's functions that look into their arguments. */
export function computingFunction(path: string): Implementation | undefined {
  if (path === 'range') return range;
  if (path === 'len') return calculating(path, 'int');
  if (path === 'any' || path === 'all') return onPlainValues(path, withTruths);
  if (/^math\.(radians|degrees|sqrt|sin|cos)$/.test(path)) return calculating(path, 'float');
  if (path === 'type')
    return onPlainValues(path, (value, run) => (kindOf(value) === 'any' ? settled(value, run) : value));
  const isNumerical =
    /^(min|max|abs|pow|sum|round|divmod|hex|chr|ord|repr)$/.test(path) ||
    (/^(math|numpy)\./.test(path) && calculate(path, []));
  return isNumerical ? onPlainValues(path) : undefined;
}
