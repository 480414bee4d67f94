import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratch, type Files } from './scratch.ts';

export const ROOT = join(import.meta.dirname, '../..');

function start(file: string, args: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const child = spawn(file, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const done = once(child, 'close').then(([code]) => ({
    code,
    ...output,
    all: output.stderr + output.stdout,
  }));
  return { child, output, done };
}

/** Runs a program without blocking, since a server of the same test may have to answer it. */
export function execute(file: string, args: string[], cwd: string, env = process.env) {
  return start(file, args, cwd, env).done;
}

/** A user at a shell in a folder of their own, with a home of their own and the built command. */
export function user(
  files: Files = {},
  { git = true, env = {}, cli = join(ROOT, 'dist/cli/catalog.js') } = {},
) {
  const [cwd, home] = [scratch(files), scratch()];
  const fullEnv = { HOME: home, PATH: git ? process.env.PATH : home, GIT_CONFIG_NOSYSTEM: '1', ...env };
  const catalog = (...args: string[]) => execute(process.execPath, [cli, ...args], cwd, fullEnv);
  return {
    cwd,
    home,
    catalog,
    start: (...args: string[]) => start(process.execPath, [cli, ...args], cwd, fullEnv),
    /** Runs a shell script, in which `catalog` is the command. */
    script: (text: string, ...wrapper: string[]) => {
      const [file, ...args] = [
        ...wrapper,
        'sh',
        '-c',
        `catalog() { "${process.execPath}" "${cli}" "$@"; }\n${text}`,
      ];
      return execute(file, args, cwd, fullEnv);
    },
    read: (path: string) => readFileSync(join(cwd, path), 'utf8'),
    async json(...args: string[]) {
      return JSON.parse((await catalog(...args, '--json')).stdout);
    },
    /** The catalog's entries by name. */
    async entries() {
      const { entries } = JSON.parse((await catalog('export', '--format', 'json')).stdout);
      return Object.fromEntries(entries.map((entry) => [entry.name, entry]));
    },
    async serve(...args: string[]) {
      const { child, output, done } = start(
        process.execPath,
        [cli, 'serve', '--port', '0', ...args],
        cwd,
        fullEnv,
      );
      onTestFinished(() => void child.kill());
      await Promise.race([once(child.stdout, 'data'), done]);
      return { url: /http:\S+/.exec(output.stdout)?.[0], stop: () => (child.kill('SIGINT'), done) };
    },
  };
}
