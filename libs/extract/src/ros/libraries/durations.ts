import { duration } from '../../evaluate/durations.ts';
import { lastStep } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';

/** What a deadline or a lease is given as. */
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
      gives: ({ callee, args }) => args.count && duration({ [lastStep(callee)]: args.count }),
    },
  ],
};
