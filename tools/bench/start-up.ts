import { medianTimes, type Figure } from './measure.ts';

/** Commands, and how many start-ups of a bare `node` each may take. */
const START_UPS = [
  { command: '--help', limit: 2 },
  { command: 'show sensor_msgs', limit: 4 },
  { command: 'show sensor_msgs/msg/Imu', limit: 4 },
];

export function measureStartUp(cli: string): Figure[] {
  const commands = START_UPS.map(({ command }) => () => [cli, ...command.split(' ')]);
  const [bare = NaN, ...times] = medianTimes([() => ['-e', ''], ...commands], 31);
  return [
    { what: 'a bare node', milliseconds: bare },
    ...START_UPS.map(({ command, limit }, index): Figure => {
      const milliseconds = times[index] ?? NaN;
      return {
        what: `catalog ${command}`,
        milliseconds,
        value: { amount: milliseconds / bare, unit: 'times', limit },
      };
    }),
  ];
}
