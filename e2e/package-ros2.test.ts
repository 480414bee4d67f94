import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { user } from './support/catalog.ts';
import { needsRos2 } from './support/needs.ts';
import {
  FIXTURES,
  LOOPBACK,
  STRINGS,
  STRINGS_IN_YAML,
  launch,
  relaysOf,
  sourced,
  succeed,
} from './support/ros.ts';
import { scratch } from './support/scratch.ts';

// No machine that runs this has a core for each of the threads.
const MODEL = `
name: demo
systems:
  chain:
    arguments:
      robot: { default: '' }
      label: { default: '007' }
      tag: { default: a, choices: [a, b] }
      rate: { default: 2.5 }
      extra: { default: true }
    nodes:
      source: { from: rig.source.py, namespace: $(var robot)/front }
      first: { from: rig.relay, namespace: a, parameters: { tag: 'y', gain: 1 } }
      second: { from: rig.relay, namespace: $(var robot)/b, parameters: { tag: $(var label), gain: 1.0e-7 } }
      sink:
        from: rig.sink.py
        args: ['-d', "it's \\"a\\" $HOME; b", 'rate=$(var rate) Hz']
        parameters: { one: 1.0, tiny: 1.0e-7, count: -3, enabled: true, mixed: [1, 2.5], words: ['y', '008'], empty: [], pose: { x: 1.5 }, rate: $(var rate), label: $(str $(var label)), ${STRINGS_IN_YAML} }
      usual: { from: rig.server.py, if: $(equals $(var tag) a), namespace: x, parameters: { answer: 1 } }
      spare: { from: rig.server.py, if: $(not-equals $(var tag) a), namespace: $(var robot), parameters: { answer: 2 } }
      client: { from: rig.client.py }
      third: { from: rig.relay, if: $(var extra), namespace: c }
      box: { from: rclcpp_components.component_container, namespace: $(var robot) }
      loaded: { from: rig.relay, plugin: rig::Relay, container: $(var robot)/box, namespace: d, parameters: { tag: '008' } }
    subSystems:
      part: { from: rig.part, namespace: deep, arguments: { tag: from_$(var tag) }, parameterSources: [{ values: { gain: 3.0 } }] }
    processes:
      both: { nodes: [first, second, third], threads: 1000 }
    connections:
      - { from: source/~/words, to: first/in }
      - { from: first/out, to: second/in }
      - { from: second/out, to: part/inner/in }
      - { from: part/inner/out, to: loaded/in }
      - { from: loaded/out, to: sink/heard }
      - { from: usual/count, to: client/ask }
      - { from: spare/count, to: client/ask }
      - { from: usual/count, to: part/inner_client/ask }
      - { from: spare/count, to: part/inner_client/ask }
`;

const SECTIONS = {
  Subscribers: 'subscribers',
  Publishers: 'publishers',
  'Service Servers': 'serviceservers',
  'Service Clients': 'serviceclients',
  'Action Servers': 'actionservers',
  'Action Clients': 'actionclients',
};

/** What ROS gives every node, and so no model lists. */
const BUILT_IN = /: (rcl_interfaces|type_description_interfaces)\//;

/** ROS belongs to the system's Python, which need not be the first on PATH. */
const BUILD = ['build', '--cmake-args', '-DPython3_EXECUTABLE=/usr/bin/python3'];

let built;

/** The nodes are compiled once for all tests. */
async function buildRig() {
  const { catalog, cwd } = user();
  cpSync(join(FIXTURES, 'rig2'), join(cwd, 'src/rig'), { recursive: true });
  await catalog('add', 'src/rig');
  await succeed('colcon', BUILD, cwd, process.env);
  return { catalog: join(cwd, 'catalog'), env: await sourced(join(cwd, 'install/setup.bash'), process.env) };
}

describe('on real ROS 2, a generated package builds, and runs as inspect says', { timeout: 600_000 }, () => {
  const changed = ['robot:=r1', 'label:=true', 'tag:=b', 'rate:=4', 'extra:=false'];
  const usual = { tags: ['y', '007', 'from_a-own', '008'], answer: [1], rate: 'float 2.5', label: '007' };
  const other = { tags: ['y', 'true', 'from_b-own', '008'], answer: [2], rate: 'float 4.0', label: 'true' };

  it.for([
    ['python', 'ament_cmake', [], usual, 71],
    ['python', 'ament_python', changed, other, 72],
    ['xml', 'ament_python', [], usual, 73],
    ['xml', 'ament_cmake', changed, other, 74],
  ])('%s, %s, %j', async ([format, buildType, args, expected, domain], context) => {
    needsRos2(context);
    const rig = await (built ??= buildRig());
    const { catalog, json, cwd } = user({ 'demo.yaml': MODEL });
    const choices = ['--launch-format', format, '--build-type', buildType, '--catalog', rig.catalog];
    const generated = await catalog('generate', 'package', 'demo.yaml', '--out', 'src/demo', ...choices);
    expect(generated.stdout, generated.stderr).toContain('src/demo/config/chain.yaml');
    await succeed('colcon', BUILD, cwd, rig.env);

    const env = {
      ...(await sourced(join(cwd, 'install/setup.bash'), rig.env)),
      ...LOOPBACK,
      ROS_DOMAIN_ID: String(domain),
      ROS_LOG_DIR: scratch(),
    };
    const ros2 = (...words: string[]) =>
      succeed('ros2', [...words, '--no-daemon', '--spin-time', '2'], cwd, env);
    const running = launch(
      'ros2',
      ['launch', 'demo', `chain.launch.${format === 'xml' ? 'xml' : 'py'}`, ...args],
      env,
    );

    const sink = await running.report('sink');
    expect(sink.parameters).toEqual({
      ...STRINGS,
      one: 'float 1.0',
      tiny: 'float 1e-07',
      count: 'int -3',
      enabled: true,
      mixed: ['float 1.0', 'float 2.5'],
      words: ['y', '008'],
      'pose.x': 'float 1.5',
      rate: expected.rate,
      label: expected.label,
      use_sim_time: false,
      ...('start_type_description_service' in sink.parameters && { start_type_description_service: true }),
    });
    expect(sink.args).toEqual(['-d', `it's "a" $HOME; b`, `rate=${args.length > 0 ? 4 : 2.5} Hz`]);
    const { tags, processes } = relaysOf(sink);
    expect(tags).toEqual(expected.tags);
    expect([processes[0] === processes[1], processes[1] === processes[2]]).toEqual([true, false]);
    expect(await running.report('client')).toEqual(expected.answer);
    expect(await running.report('inner_client')).toEqual(expected.answer);
    expect(running.log()).toContain('component_container_mt');
    expect(running.log()).not.toMatch(/ERROR|Traceback/);

    const { nodes } = await json('inspect', 'demo.yaml', ...args, '--catalog', rig.catalog);
    // Discovery takes its time, so each question is asked until it has the whole answer.
    const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });
    await eventually(async () => {
      const names = (await ros2('node', 'list'))
        .split('\n')
        .filter((name) => /^\/(?!launch_ros_)/.test(name));
      expect(names.sort()).toEqual([...nodes.map(({ name }) => name), '/both'].sort());
    });
    await eventually(async () =>
      expect(await ros2('param', 'get', '/deep/idle', 'gain')).toContain('is: 3.0'),
    );
    for (const node of nodes) {
      await eventually(async () => {
        const info = await ros2('node', 'info', node.name);
        for (const [title, kind] of Object.entries(SECTIONS)) {
          const lines = new RegExp(`^  ${title}:\\n((?:    .*\\n)*)`, 'm').exec(info)[1].match(/\S.*/g) ?? [];
          expect(lines.filter((line) => !BUILT_IN.test(line)).sort(), `${node.name} ${kind}`).toEqual(
            node[kind].map(({ name, type }) => `${name}: ${type}`).sort(),
          );
        }
      });
    }
  });
});
