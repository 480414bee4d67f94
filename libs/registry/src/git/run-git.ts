import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { LIMITS } from '@roscatalog/models';

export interface GitRun {
  /** `stalled` and `overflow` say why we ended it. */
  status: 'ok' | 'failed' | 'stalled' | 'overflow';
  stdout: Buffer;
  stderr: string;
}

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
  /** Seconds without output after which Git is stopped. */
  timeout?: number;
  onProgress?: (text: string) => void;
}

let isInstalled: boolean | undefined;

export function hasSystemGit(): boolean {
  return (isInstalled ??= spawnSync('git', ['--version']).status === 0);
}

/** Set when we are run from a Git hook, and would point Git at that repository. */
const REPOSITORY_VARIABLES =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NAMESPACE)$/;

export function startGit(
  args: readonly string[],
  env: GitOptions['env'],
  detached = false,
): ChildProcessWithoutNullStreams {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  return spawn('git', args, {
    detached,
    env: { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...env },
  });
}

export function runGit(
  args: readonly string[],
  { input, env, timeout, onProgress }: GitOptions = {},
): Promise<GitRun> {
  // In a group of its own, Git can be stopped together with its ssh. At a terminal, ssh must be able to ask.
  const detached = timeout !== undefined && !process.stdin.isTTY && process.platform !== 'win32';
  const git = startGit(args, env, detached);

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let [size, stderr] = [0, ''];
    const finish = (status: GitRun['status']): void => {
      clearTimeout(timer);
      resolve({ status, stdout: status === 'ok' ? Buffer.concat(chunks) : Buffer.alloc(0), stderr });
    };
    const stop = (status: GitRun['status']): void => {
      if (detached && git.pid !== undefined) process.kill(-git.pid);
      else git.kill();
      git.stdout.destroy();
      git.stderr.destroy();
      finish(status);
    };
    const timer = timeout === undefined ? undefined : setTimeout(stop, timeout * 1000, 'stalled');

    git.stdout.on('data', (chunk: Buffer) => {
      timer?.refresh();
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.downloadBytes) stop('overflow');
    });
    git.stderr.setEncoding('utf8').on('data', (text: string) => {
      timer?.refresh();
      stderr = (stderr + text).slice(-8192);
      const progress = /(Receiving|Unpacking) objects: +\d+%/.exec(text)?.[0];
      if (progress) onProgress?.(progress.toLowerCase());
    });
    git.on('error', reject).on('close', (code) => {
      finish(code === 0 ? 'ok' : 'failed');
    });
    // If Git exits before it has read everything, its exit code tells why.
    git.stdin.on('error', () => undefined).end(input);
  });
}
