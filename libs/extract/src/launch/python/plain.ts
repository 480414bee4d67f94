import { LIMITS, type PythonFunction, type PythonValue } from '@roscatalog/models';
import { boundedList, dictionaryOf, pairsOf } from '../../evaluate/collections.ts';
import { isScalar, knownText } from '../../evaluate/inspect.ts';
import { boundedText } from '../../evaluate/text.ts';
import { NONE, UNKNOWN, bool, float, int, list, type Value } from '../../evaluate/values.ts';
import type { Run } from './run.ts';
import { settled } from './symbols.ts';
import { ANY_OTHER } from './texts.ts';

// What `$(eval)` can calculate is also calculated for a launch file's own code, on the values of this run.

export function toPlain(given: Value, run: Run, depth = 0): PythonValue {
  run.machine.tick();
  const value = settled(given, run);
  if (value.kind === 'text') return value.value.includes(ANY_OTHER) ? undefined : knownText(value);
  if (isScalar(value)) return value.kind === 'none' ? null : value.value;
  if ((value.kind !== 'list' && value.kind !== 'map') || value.isOpen || depth > LIMITS.nesting / 16)
    return undefined;
  const items = (value.kind === 'list' ? value : pairsOf(value)).items.map((item) =>
    toPlain(item, run, depth + 1),
  );
  if (value.kind === 'list') return items;
  return items.includes(undefined) ? undefined : new Map(items as [PythonValue, PythonValue][]);
}

export function fromPlain(value: PythonValue): Value {
  if (Array.isArray(value)) return boundedList(value.map(fromPlain));
  if (value instanceof Map) return dictionaryOf([...value].map((pair) => list(pair.map(fromPlain))));
  switch (typeof value) {
    case 'string':
      return boundedText(value);
    case 'bigint':
      return int(value);
    case 'number':
      return float(value);
    case 'boolean':
      return bool(value);
    default:
      return value === null ? NONE : UNKNOWN;
  }
}

/** Undefined if it gives nothing that is known. */
export function callPlain(compute: PythonFunction, args: readonly Value[], run: Run): Value | undefined {
  const result = compute(args.map((arg) => toPlain(arg, run)));
  return result === undefined ? undefined : fromPlain(result);
}
