import { spawnSync } from 'node:child_process';

/** NODE_EXTRA_CA_CERTS and the like slow down a bare `node`, which would flatter every ratio. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/**
 * The median wall time of each command, in milliseconds. They take turns, so that a busy moment on the
 * machine slows them all alike.
 */
export function medianTimes(commands: readonly (readonly string[])[], rounds: number, cwd: string): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, args] of commands.entries()) {
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
      if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
      // The first round only warms the file cache.
      if (round > 0) times[index]?.push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(each.length / 2)] ?? NaN);
}
