import { spawnSync } from 'node:child_process';

/** NODE_EXTRA_CA_CERTS and the like slow down a bare `node`, which would flatter every ratio. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
);

const REPORT_MEMORY = `data:text/javascript,
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Arguments for `node`. They are asked for anew in each run, so that each may have a folder of its own. */
export type Command = () => readonly string[];

/** A yardstick that is no Node program. */
export interface ShellCommand {
  shell: string;
}

/** One line of the results. */
export interface Figure {
  what: string;
  milliseconds?: number;
  value?: { amount: number; unit: 'times' | 'MB' | 'kB' | 'files'; limit?: number };
}

/**
 * The median wall time of each command, in milliseconds. They take turns, so that a busy moment on the
 * machine slows them all alike.
 */
export function medianTimes(commands: readonly (Command | ShellCommand)[], rounds: number): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) {
      const [program, args] =
        'shell' in command ? ['sh', ['-ec', command.shell]] : [process.execPath, command()];
      const start = performance.now();
      run(args, program);
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(each.length / 2)] ?? NaN);
}

export function peakMegabytes(command: Command): number {
  const kibibytes = Number(run(['--import', REPORT_MEMORY, ...command()]));
  return (kibibytes * 1024) / 1e6;
}

/** Gives what the process wrote to its fourth stream. */
export function run(args: readonly string[], program = process.execPath): string {
  const { status, output } = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${output[2]?.slice(-2000) ?? ''}`);
  return output[3] ?? '';
}
