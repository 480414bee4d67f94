import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { medianTimes } from './measure.ts';

const root = fileURLToPath(new URL('../../', import.meta.url));

/** Commands, and how many start-ups of a bare `node` each may take. */
const START_UPS = [
  { command: '--help', limit: 2 },
  { command: 'show sensor_msgs', limit: 4 },
  { command: 'show sensor_msgs/msg/Imu', limit: 4 },
];

const commands = START_UPS.map(({ command }) => [manifest.bin.catalog, ...command.split(' ')]);
const [bare = NaN, ...times] = medianTimes([['-e', ''], ...commands], 31, root);
const results = START_UPS.map(({ command, limit }, index) => ({
  command,
  limit,
  time: times[index] ?? NaN,
  ratio: (times[index] ?? NaN) / bare,
}));

console.log(`${'node'.padEnd(36)}${bare.toFixed(0).padStart(5)} ms`);
for (const { command, limit, time, ratio } of results) {
  console.log(
    `${`catalog ${command}`.padEnd(36)}${time.toFixed(0).padStart(5)} ms  ${ratio.toFixed(2)} times, limit ${limit}  ${ratio <= limit ? 'ok' : 'TOO SLOW'}`,
  );
}
process.exitCode = results.every(({ ratio, limit }) => ratio <= limit) ? 0 : 1;
