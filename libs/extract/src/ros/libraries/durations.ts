import { countOf, duration, nanosecondsOf } from '../../evaluate/durations.ts';
import { shortNameOf, typeOf } from '../../evaluate/inspect.ts';
import { UNKNOWN, external, float, int, lastStep, type Value } from '../../evaluate/values.ts';
import type { Library, Row, Use } from '../library.ts';

const isKnown: Row['when'] = ({ receiver }) => nanosecondsOf(receiver) !== undefined;

/** std::chrono counts in the unit of the duration's type. */
function ticksOf({ receiver = UNKNOWN }: Use): Value | undefined {
  const count = countOf(receiver, shortNameOf(typeOf(receiver)));
  return count === undefined ? undefined : int(Math.trunc(count));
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
      calls: '*.minutes *.seconds *.milliseconds *.microseconds *.nanoseconds',
      takes: 'count',
      gives: ({ callee, args }) =>
        args.count && { ...duration({ [lastStep(callee)]: args.count }), type: external(callee) },
    },
    { calls: '*:seconds', when: isKnown, gives: ({ receiver }) => float(countOf(receiver, 's') ?? NaN) },
    { calls: '*:nanoseconds', when: isKnown, gives: ({ receiver }) => int(countOf(receiver, 'ns') ?? 0) },
    { calls: '*:count', when: isKnown, gives: ticksOf },
  ],
};
