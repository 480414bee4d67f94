import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { portsOf } from '@roscatalog/models';
import { describe, expect, it, type TestContext } from 'vitest';
import { parse } from 'yaml';
import { user } from './support/catalog.ts';
import { graph, soon } from './support/graph.ts';
import { needs, needsRos2 } from './support/needs.ts';
import { FIXTURES } from './support/ros.ts';
import { writeFiles } from './support/scratch.ts';
import { workspace } from './support/workspace.ts';

const MODEL = readFileSync(join(FIXTURES, 'nodes/model.yaml'), 'utf8');

/** For `generate interfaces`. ROS 1 has a time of its own, and no bounds. */
const TYPES = `
name: kinds
msgs:
  Stamped: { message: { fields: [{ name: stamp, type: builtin_interfaces/msg/Time }, { name: few, type: 'uint8[<=3]' }] } }
`;

const TEXT = 'std_msgs/msg/String';
const PHASES = ['start', 'wake', 'rest', 'delete_activity'];

/** What a user writes in place of the subclass's calls of its base: each phase is told, and a goal is reached. */
function completed(source: string, ros: 1 | 2, pkg: string) {
  const isCpp = source.includes('#include');
  const bodyOf = (method: string) => {
    if (PHASES.includes(method))
      return isCpp
        ? `std_msgs::${ros === 2 ? 'msg::' : ''}String told; told.data = "${method}"; publish_phases(told);`
        : `import std_msgs.msg; self.publish_phases(std_msgs.msg.String(data='${method}'))`;
    if (method !== 'on_count_goal') return undefined;
    return {
      cpp1: `CountResult result; result.reached = goal.target; count_action_server_->setSucceeded(result);`,
      cpp2: `auto result = std::make_shared<action::Count::Result>(); result->reached = goal_handle->get_goal()->target; goal_handle->succeed(result);`,
      python1: `from ${pkg}.msg import CountResult; self.count_action_server.set_succeeded(CountResult(goal.target))`,
      python2: `from ${pkg}.action import Count; goal_handle.succeed(); return Count.Result(reached=goal_handle.request.target)`,
    }[`${isCpp ? 'cpp' : 'python'}${ros}`];
  };
  return source.replace(
    /(?:EchoBase::|(?:return )?super\(\)\.)(\w+)\(.*/g,
    (line, method) => bodyOf(method) ?? line,
  );
}

async function build(ros: 1 | 2) {
  const { generate, cwd, read, build } = workspace(ros, { 'model.yaml': MODEL, 'kinds.yaml': TYPES });
  await generate('interfaces', 'kinds.yaml', 'kinds');
  for (const language of ['cpp', 'python'])
    for (const name of ros === 2 ? [`demo_${language}`, `managed_${language}`] : [`demo_${language}`]) {
      const options = ['--language', language, ...(name.startsWith('managed') ? ['--lifecycle'] : [])];
      await generate('node', 'model.yaml', name, ...options);
      const inner = language === 'cpp' ? 'src/echo.cpp' : `${ros === 1 ? 'src/' : ''}${name}/echo.py`;
      const path = `src/${name}/${inner}`;
      writeFiles(cwd, { [path]: completed(read(path), ros, name) });
    }
  return build();
}

const builds = {};

/** One workspace is built for each ROS, and each test has a graph of its own. */
async function running(ros: 1 | 2, context: TestContext) {
  if (ros === 1) {
    if (process.env.NEEDS_ROS2) context.skip('this job is for ROS 2');
    needs(context, 'catkin with roscpp');
  } else needsRos2(context);
  return graph(await (builds[ros] ??= build(ros)));
}

const texts = (messages) => messages.map(({ data }) => data);

describe.for([1, 2])('on real ROS %i, a generated node', { timeout: 900_000 }, (ros) => {
  it.for(['cpp', 'python'])(
    'in %s runs its activities, with its parameters and its own types',
    async (language, context) => {
      const { start, listen, publish, call, goal, log } = await running(ros, context);
      const pkg = `demo_${language}`;
      const node = start(pkg, 'echo', '/a', { output: 'said', gain: '1.5' });
      const refused = start(pkg, 'echo', '/b', { mode: 'odd' });

      const said = await listen('/a/said', TEXT);
      await publish('/a/in', TEXT, { data: 'hello' });
      await soon(() => expect(texts(said), log()).toEqual([`"é' \\ ??/ %s\nhello`]));
      expect(await call('/a/scale', `${pkg}/srv/Scale`, { value: 3 })).toEqual({ scaled: 4.5 });
      expect(await goal('/a/count', `${pkg}/action/Count`, { target: 7 })).toEqual({ reached: 7 });
      const ticks = await listen('/a/ticks', 'std_msgs/msg/Empty');
      await soon(() => expect(ticks.length).toBeGreaterThan(2));

      // ROS 1 latches only the last message.
      const phases = await listen('/a/echo/phases', TEXT, { latched: true });
      await soon(() => expect(texts(phases)).toContain('wake'));
      expect(await node.stop(), log()).toBe(0);
      await soon(() => expect(texts(phases)).toEqual(PHASES.slice(ros === 1 ? 1 : 0)));

      expect(await refused.exit).not.toBe(0);
      expect(log()).toContain('mode allows only "fast", "slow"');
    },
  );
});

describe.for([1, 2])('on real ROS %i, generated behaviour', { timeout: 900_000 }, (ros) => {
  it.for(['cpp', 'python'])(
    'in %s calculates, changes state and keeps time, and capture gives its ports back',
    async (language, context) => {
      const { start, listen, publish, log, env } = await running(ros, context);
      const pkg = `demo_${language}`;
      start(pkg, 'gate', '/g');
      start(pkg, 'echo', '/g');
      const [told, status] = [await listen('/g/told', TEXT), await listen('/g/gate/_behaviour', TEXT)];
      const tells = (...lines) =>
        soon(() => expect(texts(told), log()).toEqual(lines)).then(() => told.splice(0));
      const reading = (value) => publish('/g/reading', `${pkg}/msg/Reading`, { value });

      await publish('/g/numbers', 'std_msgs/msg/Int16MultiArray', { data: [-7, 1] });
      await tells('-2 -3 4 0 0 1e+10', '-3 -inf 0 0.25 true true');

      // The guard refuses the first event, the filter drops a reading, and another changes nothing.
      for (const data of ['lock', 'open']) await publish('/g/command', TEXT, { data });
      await tells('open');
      for (const value of [-1, 0.25, 0.25]) await reading(value);
      await tells('at 0.25');
      const before = performance.now();
      await reading(2);
      await tells('at 2', 'leaving open', 'shut');
      expect(performance.now() - before).toBeGreaterThan(500);
      await soon(() =>
        expect(JSON.parse(status.at(-1).data)).toMatchObject({
          values: { distance: 2, small: 4 },
          machines: { door: 'shut' },
        }),
      );

      const { stdout, all } = await user({}, { env }).catalog(
        'capture',
        '--standalone',
        '--node',
        '/g/gate',
        '--node',
        '/g/echo',
        '--ros',
        String(ros),
      );
      const portsIn = (text) =>
        Object.entries(parse(text).artifacts).flatMap(([name, artifact]) =>
          // ROS 1 does not know of a service's clients.
          portsOf(artifact).flatMap((port) =>
            ros === 1 && port.kind === 'serviceclients'
              ? []
              : `${name} ${port.kind} ${port.name.replace('~/', '~')} ${port.type}`,
          ),
        );
      expect(portsIn(stdout).sort(), all).toEqual(portsIn(MODEL.replaceAll('demo/', `${pkg}/`)).sort());
    },
  );
});

describe('on real ROS 2, a generated lifecycle node', { timeout: 900_000 }, () => {
  it.for(['cpp', 'python'])(
    'in %s works only while it is active, and guards its parameters',
    async (language, context) => {
      const { start, listen, publish, call, goal, log } = await running(2, context);
      const pkg = `managed_${language}`;
      const node = start(pkg, 'echo', '/m', { prefix: 'x', frames: '[map]' });
      const [CONFIGURE, CLEAN_UP, ACTIVATE, DEACTIVATE] = [1, 2, 3, 4];
      const change = async (...ids) => {
        for (const id of ids)
          expect(
            await call('/m/echo/change_state', 'lifecycle_msgs/srv/ChangeState', { transition: { id } }),
            log(),
          ).toEqual({ success: true });
      };
      const [said, phases] = [await listen('/m/out', TEXT), await listen('/m/echo/phases', TEXT)];

      await change(CONFIGURE);
      await publish('/m/in', TEXT, { data: 'early' });
      expect(await goal('/m/count', `${pkg}/action/Count`, { target: 1 })).toBe('rejected');
      expect(await call('/m/scale', `${pkg}/srv/Scale`, { value: 3 })).toEqual({ scaled: 0 });
      await change(ACTIVATE, DEACTIVATE, CLEAN_UP, CONFIGURE, ACTIVATE);
      await publish('/m/in', TEXT, { data: 'now' });
      await soon(() => expect(texts(said)).toEqual(['xnow']));
      expect(await goal('/m/count', `${pkg}/action/Count`, { target: 2 })).toEqual({ reached: 2 });

      const { results } = await call('/m/echo/set_parameters', 'rcl_interfaces/srv/SetParameters', {
        parameters: [
          { name: 'gain', value: { type: 3, double_value: 5 } },
          { name: 'gain', value: { type: 3, double_value: -1 } },
          { name: 'output', value: { type: 4, string_value: 'other' } },
          { name: 'sizes', value: { type: 7, integer_array_value: [10] } },
        ],
      });
      expect(results.map(({ successful }) => successful)).toEqual([true, false, false, false]);
      expect(await call('/m/scale', `${pkg}/srv/Scale`, { value: 3 })).toEqual({ scaled: 15 });

      // Its publishers are silent while it is inactive.
      expect(await node.stop(), log()).toBe(0);
      await soon(() => expect(texts(phases)).toEqual(['wake', 'rest', 'wake', 'rest', 'delete_activity']));
    },
  );
});
