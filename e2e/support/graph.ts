import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished, vi } from 'vitest';
import { ROS1 } from './needs.ts';
import { LOOPBACK, freePort } from './ros.ts';
import { scratch } from './scratch.ts';
import type { Built } from './workspace.ts';

/** A running ROS graph on loopback, with a probe in it. Everything is stopped when the test ends. */
export async function graph({ ros, prefix, env: built }: Built) {
  const port = await freePort();
  const env =
    ros === 1
      ? { ...built, ROS_IP: '127.0.0.1', ROS_MASTER_URI: `http://127.0.0.1:${port}` }
      : { ROS_DOMAIN_ID: '75', ...built, ...LOOPBACK };
  let log = '';

  function run(file: string, args: string[]) {
    const child = spawn(file, args, { cwd: scratch(), env });
    child.stderr.on('data', (text) => (log += text));
    child.stdout.on('data', (text) => (log += text));
    const exit = once(child, 'close').then(([code]) => code);
    onTestFinished(async () => void (child.kill('SIGKILL'), await exit));
    return { child, exit, stop: () => (child.kill('SIGINT'), exit) };
  }

  if (ros === 1) run('rosmaster', ['--core', '-p', String(port)]);
  const probe = run(ROS1.python, [join(import.meta.dirname, 'probe.py'), String(ros)]);
  // What it prints is its answers, which are no log.
  probe.child.stdout.removeAllListeners('data');
  const heard = new Map();
  const waiting = [];
  createInterface(probe.child.stdout).on('line', (line) => {
    const { topic, message, ...reply } = JSON.parse(line.startsWith('{') ? line : '{"topic": "none"}');
    if (topic) heard.get(topic)?.push(message);
    else waiting.shift()(reply);
  });

  async function ask(...words: unknown[]) {
    probe.child.stdin.write(`${JSON.stringify(words)}\n`);
    const ended = probe.exit.then(() => ({ error: 'the probe ended' }));
    const { answer, error } = await Promise.race([new Promise((resolve) => waiting.push(resolve)), ended]);
    if (error) throw new Error(`${error}\n${log.slice(-4000)}`);
    return answer;
  }

  await ask('ready');
  return {
    env,
    log: () => log,
    /** Starts an installed node. Its `exit` and `stop()` give its exit code. */
    start(pkg: string, executable: string, namespace: string, parameters: Record<string, unknown> = {}) {
      const settings = Object.entries(parameters).map(([name, value]) => `${name}:=${value}`);
      const args =
        ros === 1
          ? [`__ns:=${namespace}`, ...settings.map((setting) => `_${setting}`)]
          : ['--ros-args', '-r', `__ns:=${namespace}`, ...settings.flatMap((setting) => ['-p', setting])];
      return run(join(prefix, 'lib', pkg, executable), args);
    },
    /** Waits for a publisher, and gives a list that grows with each message. */
    async listen(topic: string, type: string, { latched = false } = {}) {
      heard.set(topic, []);
      await ask('listen', topic, type, latched);
      return heard.get(topic);
    },
    /** Waits for a subscriber, the first time. */
    publish: (topic: string, type: string, fields: object = {}) => ask('publish', topic, type, fields),
    call: (service: string, type: string, fields: object = {}) => ask('call', service, type, fields),
    /** Gives the result, or `rejected`. */
    goal: (action: string, type: string, fields: object = {}) => ask('goal', action, type, fields),
  };
}

/** Waits until an assertion holds. */
export function soon(assertion: () => unknown) {
  return vi.waitFor(assertion, { timeout: 30_000, interval: 20 });
}
