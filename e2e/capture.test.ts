import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { user } from './support/catalog.ts';
import { ROS1, needs, needsRos2 } from './support/needs.ts';
import { FIXTURES } from './support/ros.ts';
import { scratch } from './support/scratch.ts';

function start(file: string, args: string[], env) {
  const child = spawn(file, args, { env });
  const closed = once(child, 'close');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await closed;
  });
  return { child, ready: () => vi.waitFor(() => expect(log).toContain('ready'), { timeout: 60_000 }) };
}

async function unusedMaster() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  const env = {
    ...ROS1.env,
    ROS_HOME: scratch(),
    ROS_IP: '127.0.0.1',
    ROS_MASTER_URI: `http://127.0.0.1:${port}`,
  };
  return { port, env };
}

async function environmentOf(ros: number, context) {
  if (ros === 2) {
    needsRos2(context);
    // The graph has to be this test's alone, and other tests run beside it.
    return { ...process.env, ROS_LOCALHOST_ONLY: '1', ROS_DOMAIN_ID: '43', ROS_HOME: scratch() };
  }
  needs(context, 'ROS 1');
  const { port, env } = await unusedMaster();
  start('rosmaster', ['--core', '-p', String(port)], env);
  await vi.waitFor(
    async () => {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect');
      socket.destroy();
    },
    { timeout: 30_000 },
  );
  return env;
}

const LABEL = 'a: $(var b) #c';

const WRONG = (ros: number) => `name: wrong
ros: ${ros}
artifacts:
  gauge:
    partial: true
    publishers:
      level: { type: std_msgs/msg/Float64, qos: { durability: volatile } }
      lazy: { type: std_msgs/msg/Bool, conditional: true }
      lost: { type: std_msgs/msg/Empty }
    subscribers:
      orders: { type: std_msgs/msg/Int32 }
systems:
  plant:
    arguments: { rate: { default: 2.0 } }
    nodes:
      left: { from: wrong.gauge, namespace: tank, parameters: { rate: $(var rate) } }
      absent: { from: wrong.gauge }
`;

it.for([1, 2])(
  'captures and checks a running graph of ROS %i',
  { timeout: 180_000 },
  async (ros, context) => {
    const env = await environmentOf(ros, context);
    const source = join(FIXTURES, `live${ros}`);
    const gauge = (args: string[], more = {}) =>
      start(ros === 1 ? ROS1.python : 'python3', [join(source, 'scripts/gauge.py'), ...args], {
        ...env,
        ALARM_TOPIC: 'alarm',
        ...more,
      });
    const [rules, values] = [
      ['__name:=left', '__ns:=/tank', 'command:=orders', 'alarm:=/siren'],
      ['rate:=2.0', `label:="${LABEL}"`],
    ];
    const left = gauge(
      ros === 1
        ? [...rules, ...values.map((each) => `_${each}`)]
        : ['--ros-args', ...rules.flatMap((each) => ['-r', each]), ...values.flatMap((each) => ['-p', each])],
    );
    await left.ready();
    const { catalog, json, read, cwd } = user({ 'wrong.yaml': WRONG(ros) }, { env });

    const action = { type: ros === 1 ? 'nav_msgs/action/GetMap' : 'example_interfaces/action/Fibonacci' };
    const trigger = { type: 'std_srvs/srv/Trigger' };
    const { models, files, findings } = await json('capture', '--name', 'plant', '--out', 'models');
    expect(findings).toEqual([]);
    const [{ systems }, { artifacts }] = models;
    expect(systems.plant.nodes).toEqual({
      left: {
        from: 'gauges.gauge.py',
        namespace: '/tank',
        remap: { alarm: '/siren', command: 'orders' },
        parameters: { label: 'a: $(dollar)(var b) #c', rate: 2 },
      },
    });
    expect(read('models/plant.yaml')).toContain('rate: 2.0');
    const { publishers, subscribers, parameters, ...rest } = artifacts['gauge.py'];
    expect(Object.keys(publishers)).toEqual(['alarm', 'level']);
    expect(publishers.level).toMatchObject({
      type: 'std_msgs/msg/Float64',
      qos: { durability: 'transient_local' },
    });
    expect(Object.keys(subscribers)).toEqual(['command']);
    expect(rest).toEqual({
      serviceservers: { [ros === 1 ? '~reset' : '~/reset']: trigger },
      actionservers: { fill: action },
      actionclients: { drain: action },
      ...(ros === 2 && { lifecycle: true, serviceclients: { calibrate: trigger } }),
    });
    expect(parameters).toEqual({
      label: { type: 'String' },
      rate: { type: 'Double', ...(ros === 2 && { description: 'In Hz.', range: { min: 0, max: 50 } }) },
      ...(ros === 2 && { unset: { type: 'Integer' } }),
    });
    if (ros === 2) expect(subscribers.command.qos.reliability).toBe('best_effort');

    const paths = files.map(({ path }) => path);
    for (const command of [['validate'], ['generate', 'launch'], ['check', '--live']]) {
      const { code, all } = await catalog(...command, ...paths);
      expect(code, all).toBe(0);
    }

    const drift = await catalog('check', '--live', 'wrong.yaml', 'rate:=3.0', '--json');
    expect(drift.code).toBe(1);
    expect(
      JSON.parse(drift.stdout)
        .findings.map(({ rule, line }) => [rule, line])
        .sort(),
    ).toEqual([
      ['live-missing-node', 17],
      ['live-missing-port', 16],
      ['live-parameter', 16],
      ['live-qos', 16],
      ['live-type', 16],
    ]);

    await catalog('add', source);
    const overlay = `catalog/overlays/ros${ros}/gauges.yaml`;
    const written = '# Mine.\nartifacts:\n  gauge.py:\n    description: A gauge.   # Mine too.\n';
    mkdirSync(join(cwd, overlay, '..'), { recursive: true });
    writeFileSync(join(cwd, overlay), written);
    const filled = await catalog('capture', '--overlay');
    expect(filled.code, filled.all).toBe(0);
    expect(read(overlay)).toContain(written);
    const shown = await catalog('show', 'gauges/gauge.py');
    expect(shown.stdout).toMatch(/alarm +std_msgs\/msg\/Bool/);
    expect(read(overlay)).not.toMatch(/siren|orders|2\.0/);

    const deaf = gauge([], { DEAF: '1' });
    await deaf.ready();
    if (ros === 1) deaf.child.kill('SIGSTOP');
    const both = await json('capture', '--timeout', ros === 1 ? '1' : '3');
    expect(both.nodes).toContainEqual({ name: '/tank/left', from: 'gauges.gauge.py', inCatalog: true });
    expect(both.nodes.map(({ name }) => name)).toContain('/gauge');
    expect(both.findings).toContainEqual(
      expect.objectContaining({ rule: 'no-answer', message: expect.stringContaining('/gauge') }),
    );
  },
);

it('says so when there is no ROS, or no master', async (context) => {
  expect(await user().catalog('capture')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no ROS is sourced'),
  });
  needs(context, 'ROS 1');
  const { env } = await unusedMaster();
  expect(await user({}, { env }).catalog('capture')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`no ROS master answers at ${env.ROS_MASTER_URI}`),
  });
});
