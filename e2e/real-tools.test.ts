import { chmodSync, readFileSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { execute, user } from './support/catalog.ts';
import { ROS1, needs, needsRos2 } from './support/needs.ts';
import { FIXTURES, STRINGS } from './support/ros.ts';
import { AWKWARD_STRINGS, packageXml } from './support/samples.ts';
import { scratch } from './support/scratch.ts';

const model = (ros: number) => `
name: rig
ros: ${ros}
artifacts:
  probe:
    node: probe
    publishers: { '~/status': { type: std_msgs/msg/String } }
    subscribers: { command: { type: std_msgs/msg/String } }
    actionservers: { dock: { type: rig/action/Dock } }
    actionclients: { go: { type: rig/action/Dock } }
    parameters:
      gain: { type: Double, default: 2 }
      answer: { type: String, default: 'n' }
      key: { type: Base64 }
actions:
  Dock: { goal: {}, result: {}, feedback: {} }
systems:
  pair:
    nodes:
      left:
        from: rig.probe
        namespace: a/b
        parameters:
          gain: 1
          tiny: 1.0e-7
          count: -3
          enabled: true
          mixed: [1, 2.5]
          words: ['y', '008', plain]
          pose: { x: 1.5, frame: map }
          key: aGk=
${Object.entries(STRINGS)
  .map(([name, text]) => `          ${name}: ${JSON.stringify(text.replaceAll('$(', '$(dollar)('))}`)
  .join('\n')}
      right: { from: rig.probe, parameters: { answer: '010' } }
    connections:
      - { from: left/~/status, to: right/command }
      - { from: left/dock, to: right/go }
`;

describe('in real roslaunch', () => {
  const load = async (python: string, cwd: string, ...args: string[]) => {
    const result = await execute(python, [join(FIXTURES, 'load_roslaunch.py'), ...args], cwd, ROS1.env);
    expect(result.stderr).toBe('');
    return JSON.parse(result.stdout);
  };

  it('a system loads, with every value as it was written', async (context) => {
    const python = needs(context, 'ROS 1');
    const { catalog, cwd } = user({ 'rig.yaml': model(1) });
    expect((await catalog('generate', 'launch', 'rig.yaml', '--out', '.')).code).toBe(0);

    const { nodes, parameters, errors } = await load(python, cwd, 'pair.launch');
    expect(errors).toEqual([]);
    expect(nodes['/right']).toMatchObject({
      runs: 'rig probe',
      remap: { command: 'a/b/left/status', 'go/goal': 'a/b/dock/goal', 'go/result': 'a/b/dock/result' },
    });
    const expected = {
      ...STRINGS,
      gain: 'float 1.0',
      tiny: 'float 1e-07',
      count: 'int -3',
      enabled: true,
      mixed: ['int 1', 'float 2.5'],
      words: ['y', '008', 'plain'],
      'pose/x': 'float 1.5',
      'pose/frame': 'map',
      key: 'bytes hi',
    };
    expect(parameters).toEqual({
      ...Object.fromEntries(Object.entries(expected).map(([name, value]) => [`/a/b/left/${name}`, value])),
      '/right/answer': '010',
    });
    expect((await load(python, cwd, 'probe.launch', 'namespace:=r1')).parameters).toEqual({
      '/r1/probe/gain': 'float 2.0',
      '/r1/probe/answer': 'n',
    });
  });

  it('a global parameter stays global, and a node of which little is known loads', async (context) => {
    const python = needs(context, 'ROS 1');
    const { catalog, cwd } = user({
      'rig.yaml': `name: rig
ros: 1
artifacts:
  Filter:
    node: '*'
    executable: null
    plugin: rig/Filter
    publishers: { '~status': { type: '*' }, '* (2)': { type: '*' } }
    parameters: { /robot: { type: String, default: a }, pid/p: { type: Double, default: 1 }, 'a-->b': { type: '*' } }
systems:
  all: { nodes: { f: { from: rig.Filter, namespace: x, parameters: { /robot: b, pid: { p: 2 } } } } }`,
    });
    await catalog('generate', 'launch', 'rig.yaml', '--out', '.');
    expect(await load(python, cwd, 'Filter.launch')).toEqual({
      errors: [],
      nodes: {
        '/Filter': { runs: 'nodelet nodelet standalone rig/Filter', remap: { '~status': '~status' } },
      },
      parameters: { '/Filter/pid/p': 'float 1.0' },
    });
    expect((await load(python, cwd, 'all.launch')).parameters).toEqual({
      '/robot': 'b',
      '/x/f/pid/p': 'float 2.0',
    });
  });

  it("MD5 sums are genmsg's, however a constant is spelled", async (context) => {
    const python = needs(context, 'ROS 1');
    const text =
      'float64 A=1\nfloat32 B = 1.50 # c\nint8 C=+3\nbool D=1\nbool E=True\nstring F= a # not a comment \nbyte G=-1\ntime[2] stamps\nchar c\n';
    const { catalog, json, cwd } = user({
      'odd/package.xml': packageXml('odd', '1.0.0', 'catkin'),
      'odd/msg/Odd.msg': text,
    });
    await catalog('add', 'odd');
    await catalog('generate', 'msg', 'odd', '--out', 'again');
    const script =
      'import genmsg,sys; c=genmsg.MsgContext.create_default(); print(genmsg.compute_md5(c, genmsg.msg_loader.load_msg_from_file(c, sys.argv[1], "odd/Odd")))';
    const { hash } = await json('show', 'odd/Odd');
    for (const file of ['odd/msg/Odd.msg', 'again/msg/Odd.msg']) {
      expect((await execute(python, ['-c', script, file], cwd, ROS1.env)).stdout).toBe(`${hash}\n`);
    }
  });
});

describe('on real ROS 2', () => {
  const FORMATS = [
    ['python', 'py'],
    ['xml', 'xml'],
  ];

  async function launch(cwd: string, ...args: string[]) {
    const prefix = scratch({
      'share/ament_index/resource_index/packages/rig': '',
      'share/rig/launch/inner.launch.xml':
        '<launch><arg name="word"/><arg name="name" default="inner"/><node pkg="rig" exec="probe" name="$(var name)"><param name="word" value="$(var word)"/></node></launch>',
      'lib/rig/probe': readFileSync(join(FIXTURES, 'probe.py')),
      'lib/rig/server': readFileSync(join(FIXTURES, 'lifecycle_probe.py')),
    });
    for (const name of ['probe', 'server']) chmodSync(join(prefix, 'lib/rig', name), 0o755);
    const out = scratch();
    const result = await execute('ros2', ['launch', ...args], cwd, {
      ...process.env,
      AMENT_PREFIX_PATH: prefix + delimiter + process.env.AMENT_PREFIX_PATH,
      ROS_LOCALHOST_ONLY: '1',
      ROS_AUTOMATIC_DISCOVERY_RANGE: 'LOCALHOST',
      ROS_LOG_DIR: scratch(),
      PROBE_OUT: out,
      PROBE_NAMES: 'command go/_action/feedback go/_action/send_goal',
    });
    expect(result.all).not.toMatch(/ERROR|Traceback/);
    return Object.fromEntries(
      readdirSync(out).map((name) => [name, JSON.parse(readFileSync(join(out, name), 'utf8'))]),
    );
  }

  it.for(FORMATS)(
    'in %s, every value reaches the running node with its type, and connections are remapped',
    async ([format, extension], context) => {
      needsRos2(context);
      const { catalog, cwd } = user({ 'rig.yaml': model(2) });
      expect(
        (await catalog('generate', 'launch', 'rig.yaml', '--out', '.', '--launch-format', format)).code,
      ).toBe(0);

      const nodes = await launch(cwd, `./pair.launch.${extension}`);
      expect(nodes['a.b.left'].parameters).toMatchObject({
        ...STRINGS,
        gain: 'float 1.0',
        tiny: 'float 1e-07',
        count: 'int -3',
        enabled: true,
        mixed: ['float 1.0', 'float 2.5'],
        words: ['y', '008', 'plain'],
        'pose.x': 'float 1.5',
      });
      expect(nodes.right).toMatchObject({
        parameters: { answer: '010' },
        names: {
          command: '/a/b/left/status',
          'go/_action/feedback': '/a/b/dock/_action/feedback',
          'go/_action/send_goal': '/a/b/dock/_action/send_goal',
        },
      });
      expect(
        (await launch(cwd, `./probe.launch.${extension}`, 'namespace:=r1'))['r1.probe'].parameters,
      ).toMatchObject({
        gain: 'float 2.0',
        answer: 'n',
      });
    },
  );

  it('a lifecycle node is configured and activated', async (context) => {
    needsRos2(context);
    const { catalog, cwd } = user({
      'rig.yaml': `name: rig
artifacts: { server: { node: '*', lifecycle: true } }
systems:
  all:
    arguments: { autostart: { default: false }, on: { default: true } }
    nodes: { main: { from: rig.server, if: $(var on) }, other: { from: rig.server, if: $(var autostart) } }`,
    });
    await catalog('generate', 'launch', 'rig.yaml', '--out', '.');
    const transitions = ['configure', 'activate'];
    expect(await launch(cwd, './server.launch.py', 'namespace:=r1')).toEqual({ 'r1.server': transitions });
    expect(await launch(cwd, './all.launch.py')).toEqual({ main: transitions });
  });

  it('a subsystem that is only a launch file is included, in its namespace and with only its own arguments', async (context) => {
    needsRos2(context);
    const { catalog, cwd } = user({
      'rig.yaml': `name: rig
systems:
  inner: { fromFile: rig/launch/inner.launch.xml }
  outer:
    arguments: { name: { default: hello } }
    subSystems: { part: { from: inner, namespace: deep, arguments: { word: $(var name) } } }`,
    });
    await catalog('generate', 'launch', 'rig.yaml', '--out', '.');
    expect((await launch(cwd, './outer.launch.py'))['deep.inner'].parameters.word).toBe('hello');
  });
});

describe('in real PlantUML', () => {
  it('every kind of diagram renders, and awkward names show as the text that they are', async (context) => {
    const plantuml = needs(context, 'PlantUML 1.2026 or later');
    const names = AWKWARD_STRINGS.filter((text) => /^\S.*\S$/.test(text) && !/[\t\n]/.test(text));
    const { catalog, cwd } = user({
      'rig.yaml': model(2).replace(
        '  pair:\n',
        '  outer: { subSystems: { part: { from: pair }, file: { from: file } } }\n  file: { fromFile: rig/a.launch.py }\n  pair:\n    processes: { both: { nodes: [left, right] } }\n',
      ),
      'odd.yaml': JSON.stringify({
        name: 'odd',
        artifacts: {
          odd: {
            publishers: Object.fromEntries(names.map((name) => [name, { type: 'std_msgs/msg/Bool' }])),
            machines: {
              m: {
                initial: 'end',
                exit: 'leave()',
                states: { state: { entry: names.join('\n') } },
                transitions: [
                  { from: 'state', event: 'go', if: 'x < 1', to: 'end' },
                  ...names.map((event) => ({ from: 'end', event, to: 'state' })),
                ],
              },
            },
          },
        },
        msgs: {
          Odd: {
            message: {
              constants: [{ name: 'A', type: 'string', value: '}\n@enduml\n!include /etc/hostname' }],
            },
          },
        },
      }),
    });
    await catalog('generate', 'plantuml', 'rig.yaml', 'odd.yaml', '--out', 'out');
    await catalog('generate', 'plantuml', 'sensor_msgs/msg/Imu', 'common_interfaces', '--out', 'out');
    const sources = readdirSync(join(cwd, 'out')).filter((name) => name.endsWith('.puml'));
    expect(sources).toHaveLength(10);

    const flags = ['-headless', '-charset', 'UTF-8', '-Playout=smetana', '-failfast2', '-tsvg'];
    const result = await execute(plantuml, [...flags, ...sources], join(cwd, 'out'));
    expect(result).toMatchObject({ code: 0 });
    expect(readdirSync(join(cwd, 'out')).filter((name) => name.endsWith('.svg'))).toHaveLength(10);

    const entities = { lt: '<', gt: '>', amp: '&', quot: '"' };
    const shownIn = (file) =>
      [...readFileSync(join(cwd, 'out', file), 'utf8').matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) =>
        text
          .replace(/&#(\d+);|&(\w+);/g, (_, code, name) =>
            code ? String.fromCodePoint(Number(code)) : entities[name],
          )
          .replaceAll('\u00a0', ' '),
      );
    expect(shownIn('odd.svg')).toEqual(expect.arrayContaining(names));
    const ofMachine = shownIn('odd.m.states.svg').map((text) => text.trim());
    expect(ofMachine).toEqual(expect.arrayContaining(['end', 'state', 'go [x < 1]', 'entry /', 'leave()']));
    // Once as an event, and once as an action.
    expect(names.filter((name) => ofMachine.filter((text) => text === name).length !== 2)).toEqual([]);
  });
});
