import { own } from '@roscatalog/models';
import { countOf, duration, nanosecondsOf } from '../../evaluate/durations.ts';
import { shortNameOf, typeOf } from '../../evaluate/inspect.ts';
import { UNKNOWN, external, float, int, lastStep, type Value } from '../../evaluate/values.ts';
import type { Library, Row, Use } from '../library.ts';

const isKnown: Row['when'] = ({ receiver }) => nanosecondsOf(receiver) !== undefined;

/** The periods that `std::chrono::duration` takes as its second argument. */
const PERIODS: Readonly<Record<string, string>> = { milli: 'ms', micro: 'us', nano: 'ns' };

/** The unit that a type of std::chrono counts in, and whether it has fractions of it. */
function tickOf(type: Value | undefined): { unit: string; isWhole: boolean } {
  if (type?.kind !== 'external' || lastStep(type.path) !== 'duration')
    return { unit: shortNameOf(type), isWhole: true };
  const [number, period] = type.args;
  return {
    unit: period ? (own(PERIODS, shortNameOf(period)) ?? '') : 's',
    isWhole: number?.kind === 'type' && number.of === 'int',
  };
}

function ticksOf({ receiver = UNKNOWN }: Use): Value | undefined {
  const { unit, isWhole } = tickOf(typeOf(receiver));
  const count = countOf(receiver, unit);
  if (count === undefined) return undefined;
  return isWhole ? int(Math.trunc(count)) : float(count);
}

/** A duration of a type of std::chrono, from a number of its ticks or from another duration. */
function durationAs(type: Value | undefined, given: Value | undefined): Value | undefined {
  const { unit, isWhole } = tickOf(type);
  const count = countOf(given, unit);
  const ticks = count === undefined ? given : float(isWhole ? Math.trunc(count) : count);
  return ticks && { ...duration({ [unit]: ticks }), type };
}

/** What a deadline, a lease or the default of a timeout is given as. */
export const durations: Library = {
  ros: 2,
  rows: [
    {
      calls: 'rclcpp.Duration',
      takes: 's ns',
      gives: ({ args }) => (args.ns ? duration(args) : args.s?.kind === 'unknown' ? args.s : undefined),
    },
    { calls: 'rclcpp.Duration.from_seconds', takes: 's', gives: ({ args }) => duration(args) },
    { calls: 'rclcpp.Duration.from_nanoseconds', takes: 'ns', gives: ({ args }) => duration(args) },
    { calls: 'rclpy.Duration', takes: 'seconds nanoseconds', gives: ({ args }) => duration(args) },
    {
      calls: '*.hours *.minutes *.seconds *.milliseconds *.microseconds *.nanoseconds std.chrono.duration',
      takes: 'count',
      gives: ({ callee, typeArgs, args }) => durationAs(external(callee, typeArgs), args.count),
    },
    {
      calls: '*.duration_cast',
      takes: 'value',
      gives: ({ typeArgs, args }) => durationAs(typeArgs[0], args.value),
    },
    { calls: '*:seconds', when: isKnown, gives: ({ receiver }) => float(countOf(receiver, 's') ?? NaN) },
    { calls: '*:nanoseconds', when: isKnown, gives: ({ receiver }) => int(countOf(receiver, 'ns') ?? 0) },
    { calls: '*:count', when: isKnown, gives: ticksOf },
  ],
};
