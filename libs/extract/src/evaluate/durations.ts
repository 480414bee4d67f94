import { own } from '@roscatalog/models';
import { knownNumber } from './inspect.ts';
import { UNKNOWN, float, type Unknown, type Value } from './values.ts';

// A duration is no number to the code, so it is an unknown value that is labelled with its nanoseconds.

/** By the suffixes and the type names of std::chrono. */
const NANOSECONDS = {
  ns: 1,
  nanoseconds: 1,
  us: 1e3,
  microseconds: 1e3,
  ms: 1e6,
  milliseconds: 1e6,
  s: 1e9,
  seconds: 1e9,
  min: 6e10,
  minutes: 6e10,
  h: 3.6e12,
  hours: 3.6e12,
};

/** The sum of some amounts, each in its unit. One that a parameter may change is not known. */
export function duration(amounts: Readonly<Record<string, Value | undefined>>): Unknown {
  const total = Object.entries(amounts).reduce((sum, [unit, amount]) => {
    if (!amount) return sum;
    const count = 'isSoft' in amount && amount.isSoft ? undefined : knownNumber(amount);
    return sum + (count ?? NaN) * (own(NANOSECONDS, unit) ?? NaN);
  }, 0);
  return Number.isNaN(total) ? UNKNOWN : { ...UNKNOWN, label: float(Math.round(total)) };
}

/** How many of a unit it is. */
export function countOf(value: Value | undefined, unit: string): number | undefined {
  const [total, size] = [nanosecondsOf(value), own(NANOSECONDS, unit)];
  return total === undefined || size === undefined ? undefined : total / size;
}

export function nanosecondsOf(value: Value | undefined): number | undefined {
  return value?.kind === 'unknown' ? knownNumber(value.label) : undefined;
}
