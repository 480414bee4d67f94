import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { literally } from '@roscatalog/models';
import { expect, onTestFinished, vi } from 'vitest';
import { execute } from './catalog.ts';
import { AWKWARD_STRINGS } from './samples.ts';
import { scratch } from './scratch.ts';

export const FIXTURES = join(import.meta.dirname, '../fixtures');

export const STRINGS = Object.fromEntries(AWKWARD_STRINGS.map((text, index) => [`text${index}`, text]));

/** Those as members of a flow mapping in a model. */
export const STRINGS_IN_YAML = Object.entries(STRINGS)
  .map(([name, text]) => `${name}: ${JSON.stringify(literally(text))}`)
  .join(', ');

export const LOOPBACK = {
  ROS_LOCALHOST_ONLY: '1',
  ROS_AUTOMATIC_DISCOVERY_RANGE: 'LOCALHOST',
  // Without multicast, Cyclone DDS has ports for only ten processes.
  CYCLONEDDS_URI:
    '<Discovery><ParticipantIndex>auto</ParticipantIndex><MaxAutoParticipantIndex>60</MaxAutoParticipantIndex></Discovery>',
};

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a program that has to succeed. */
export async function succeed(file: string, args: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const { code, stdout, all } = await execute(file, args, cwd, env);
  expect(code, all).toBe(0);
  return stdout;
}

/** The environment after a workspace's setup script. */
export async function sourced(script: string, env: NodeJS.ProcessEnv) {
  const text = await succeed('bash', ['-c', 'source "$0" && env -0', script], scratch(), env);
  return Object.fromEntries(text.split('\0').flatMap((line) => (line ? [line.split(/=(.*)/s, 2)] : [])));
}

/** Starts a launch, which is stopped when the test ends. */
export function launch(file: string, args: string[], env: NodeJS.ProcessEnv) {
  const out = scratch();
  const child = spawn(file, args, {
    cwd: out,
    env: { ...env, PROBE_OUT: out },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGINT');
    await closed;
  }, 60_000);
  return {
    log: () => log,
    /** What the node of this name writes down, once it has. */
    report: (name: string) =>
      vi.waitFor(
        () => {
          try {
            return JSON.parse(readFileSync(join(out, name), 'utf8'));
          } catch {
            throw new Error(`${name} reported nothing:\n${log}`);
          }
        },
        { timeout: 90_000, interval: 100 },
      ),
  };
}

/** The tags that relays added to a message, and their processes. */
export function relaysOf({ heard }: { heard: string }) {
  const lines = heard
    .split('\n')
    .slice(1)
    .map((line) => line.split(' '));
  return { tags: lines.map(([tag]) => tag), processes: lines.map(([, id]) => id) };
}
