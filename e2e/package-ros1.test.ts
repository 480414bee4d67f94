import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { ROS1, needs } from './support/needs.ts';
import {
  FIXTURES,
  STRINGS,
  STRINGS_IN_YAML,
  freePort,
  launch,
  relaysOf,
  sourced,
  succeed,
} from './support/ros.ts';

const MODEL = `
name: demo
ros: 1
systems:
  chain:
    arguments:
      robot: { default: '' }
      label: { default: '007' }
      rate: { default: 2.5 }
      mode: { default: a, choices: [a, b] }
      extra: { default: true }
    nodes:
      source: { from: rig.source.py, namespace: $(var robot) }
      first: { from: rig.Relay, namespace: a, parameters: { tag: 'y' } }
      second: { from: rig.Relay, namespace: b, parameters: { tag: $(var label) } }
      sink:
        from: rig.sink.py
        args: ['-d', "it's \\"a\\" $HOME; b", 'rate=$(var rate) Hz']
        parameters: { one: 1.0, tiny: 1.0e-7, count: -3, enabled: true, words: ['y', '008'], pose: { x: 1.5 }, rate: $(var rate), ${STRINGS_IN_YAML} }
      in_a: { from: rig.sink.py, if: $(and $(var extra) $(equals $(var mode) a)), remap: { heard: a/out } }
      in_b: { from: rig.sink.py, if: $(equals $(var mode) b), remap: { heard: a/out }, parameters: { id: '008' } }
      box: { from: nodelet.nodelet, namespace: $(var robot) }
      loaded: { from: nodelet.nodelet, plugin: rig/Relay, container: $(var robot)/box, namespace: d, parameters: { tag: z } }
    subSystems:
      part: { from: rig.part, namespace: deep, arguments: { tag: $(var mode) } }
    processes:
      both: { nodes: [first, second], threads: 3 }
    connections:
      - { from: source/~/words, to: first/in }
      - { from: first/out, to: second/in }
      - { from: second/out, to: part/inner/in }
      - { from: part/inner/out, to: loaded/in }
      - { from: loaded/out, to: sink/heard }
`;

it(
  'a generated package builds with catkin, and runs under real roslaunch',
  { timeout: 400_000 },
  async (context) => {
    needs(context, 'catkin with roscpp');
    const { catalog, cwd, home } = user({ 'demo.yaml': MODEL });
    cpSync(join(FIXTURES, 'rig1'), join(cwd, 'src/rig'), { recursive: true });
    await catalog('add', 'src/rig');
    const generated = await catalog('generate', 'package', 'demo.yaml', '--out', 'src/demo');
    expect(generated.stdout, generated.stderr).toContain('src/demo/config/chain.yaml');

    await succeed('catkin_make', ['install', `-DPYTHON_EXECUTABLE=${ROS1.python}`], cwd, {
      ...ROS1.env,
      HOME: home,
    });
    // Whatever was not installed is now gone.
    for (const folder of ['src', 'devel']) rmSync(join(cwd, folder), { recursive: true });
    const env = await sourced(join(cwd, 'install/setup.bash'), { ...ROS1.env, HOME: home });

    async function run(...args: string[]) {
      const port = await freePort();
      const here = { ...env, ROS_IP: '127.0.0.1', ROS_MASTER_URI: `http://127.0.0.1:${port}` };
      const running = launch('roslaunch', ['--port', String(port), 'demo', 'chain.launch', ...args], here);
      const sink = await running.report('sink');
      const ask = (code: string) =>
        succeed(
          ROS1.python,
          ['-c', `import rosgraph; master = rosgraph.Master('/test'); print(${code})`],
          cwd,
          here,
        );
      return {
        ...running,
        sink,
        ask,
        nodes: () => ask('{n for k in master.getSystemState() for _, ns in k for n in ns}'),
      };
    }

    const usual = await run();
    expect(usual.sink.parameters).toEqual({
      ...STRINGS,
      one: 'float 1.0',
      tiny: 'float 1e-07',
      count: 'int -3',
      enabled: true,
      words: ['y', '008'],
      pose: { x: 'float 1.5' },
      rate: 'float 2.5',
    });
    expect(usual.sink.args).toEqual(['-d', `it's "a" $HOME; b`, 'rate=2.5 Hz']);
    const { tags, processes } = relaysOf(usual.sink);
    expect(tags).toEqual(['y', '007', 'a', 'z']);
    expect([processes[0] === processes[1], processes[1] === processes[2]]).toEqual([true, false]);
    expect(await usual.ask("master.getParam('/both/num_worker_threads')")).toBe('3\n');
    expect(relaysOf(await usual.report('in_a')).tags).toEqual(['y']);
    expect(await usual.nodes()).not.toContain('in_b');

    const other = await run('robot:=r1', 'label:=true', 'rate:=4', 'mode:=b');
    expect([relaysOf(other.sink).tags, other.sink.parameters.rate]).toEqual([
      ['y', 'true', 'b', 'z'],
      'float 4.0',
    ]);
    expect((await other.report('in_b')).parameters).toEqual({ id: '008' });
    expect(await other.nodes()).toContain("'/r1/source'");
    expect(await other.nodes()).not.toContain('in_a');
  },
);
