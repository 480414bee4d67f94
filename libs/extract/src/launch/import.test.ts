import { Double } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { ROS1_CASES } from './testing/ros1-cases.ts';
import { ROS2_CASES } from './testing/ros2-cases.ts';
import { importSample } from './testing/sample.ts';

const python = (code, others = {}) => importSample(2, { 'launch/a.launch.py': code, ...others });
const describing = (actions, others = {}) =>
  python(`\ndef generate_launch_description():\n  return LaunchDescription([\n${actions}])`, others);
const xml = (ros, body, others = {}) =>
  importSample(ros, { 'launch/a.launch': `<launch>\n${body}</launch>`, ...others });

describe.each([
  [1, ROS1_CASES],
  [2, ROS2_CASES],
])('ROS %i', (ros, cases) => {
  it.each(cases)('$title', async ({ files, nodes: expected }) => {
    const { nodes, findings } = await importSample(ros, files);
    expect(findings).toEqual([]);
    expect(Object.fromEntries(Object.keys(expected).map((args) => [args, nodes(args)]))).toEqual(expected);
  });
});

it('keeps arguments and conditions in the model, with lines', async () => {
  const { system } = await describing(`
    DeclareLaunchArgument('side', default_value='left', description='Which eye', choices=['left', 'right']),
    GroupAction([PushRosNamespace(LaunchConfiguration('side')),
      Node(package='demo', executable='camera', name='eye', parameters=[{'gain': 2.0}]),
    ], condition=UnlessCondition(LaunchConfiguration('blind')))`);
  expect(system).toMatchObject({
    fromFile: 'demo/launch/a.launch.py',
    arguments: { side: { default: 'left', description: 'Which eye', choices: ['left', 'right'] }, blind: {} },
    nodes: {
      eye: {
        from: 'demo.camera',
        if: '$(not $(var blind))',
        namespace: '$(var side)',
        parameters: { gain: new Double(2) },
        at: 'launch/a.launch.py:7',
      },
    },
  });
});

it('counts what timers and event handlers start, but not what waits for the shutdown', async () => {
  const node = (name) => `Node(package='demo', executable='${name}')`;
  const { nodes } = await describing(`
    TimerAction(period=2.0, actions=[${node('late')}]),
    RegisterEventHandler(OnProcessExit(target_action=${node('target')}, on_exit=[${node('next')}])),
    RegisterEventHandler(OnProcessStart(on_start=lambda event, context: [${node('called')}])),
    RegisterEventHandler(OnShutdown(on_shutdown=[${node('last')}]))`);
  expect(nodes()).toEqual(['demo/called /_', 'demo/late /_', 'demo/next /_']);
});

it('tells each component and nodelet its container', async () => {
  const containers = ({ graph }) => graph().nodes.map(({ plugin, container }) => [plugin, container]);
  const ros2 = await xml(
    2,
    `<push-ros-namespace namespace="r"/>
    <node_container pkg="rclcpp_components" exec="component_container" name="box" namespace="">
      <composable_node pkg="demo" plugin="demo::A" name="a"/></node_container>
    <load_composable_node target="other"><composable_node pkg="demo" plugin="demo::B" name="b"/></load_composable_node>`,
  );
  expect(containers(ros2)).toEqual([
    [undefined, undefined],
    ['demo::A', '/r/box'],
    ['demo::B', '/other'],
  ]);
  const ros1 = await xml(
    1,
    `<arg name="how" value="load demo/A"/>
    <node ns="r" pkg="nodelet" type="nodelet" name="a" args="$(arg how) box in:=out _n:=1 --no-bond"/>`,
  );
  expect(containers(ros1)).toEqual([['demo/A', '/r/box']]);
  expect(ros1.nodes()).toEqual(['nodelet/nodelet /r/a in:=out n=1']);
});

it('applies the rewrites and the root key of a rewritten parameter file', async () => {
  const { nodes } = await python(
    `
    from nav2_common.launch import RewrittenYaml
    def generate_launch_description():
      file = RewrittenYaml(source_file=[FindPackageShare('demo'), '/config/a.yaml'], root_key='r', convert_types=True,
        param_rewrites={'sim': LaunchConfiguration('sim', default='true'), 'absent': '1', 'a.ros__parameters.n': '2'})
      return LaunchDescription([Node(package='demo', executable=x, name=x, namespace='r', parameters=[file]) for x in 'a b'.split()])`,
    { 'config/a.yaml': 'a:\n  ros__parameters: {inner: {sim: false}, n: 1}\nb:\n  ros__parameters: {n: 1}' },
  );
  expect(nodes()).toEqual(['demo/a /r/a inner.sim=true n=2', 'demo/b /r/b n=1']);
});

it('follows an include into another package, whose file is installed in another folder', async () => {
  const { nodes } = await xml(2, '<include file="$(find-pkg-share base)/base.launch.xml"/>', {
    'base/package.xml': '<package><name>base</name><version>1.0.0</version></package>',
    'base/launch/base.launch.xml': '<launch><node pkg="base" exec="wheels"/></launch>',
  });
  expect(nodes()).toEqual(['base/wheels /_']);
});

describe('what needs a machine to run on', () => {
  it('is unknown in a value, and makes a node uncertain in a condition', async () => {
    const { system, nodes } = await python(`
      def generate_launch_description():
        ld = LaunchDescription([Node(package='demo', executable='base', name='base_' + os.environ['MODEL'],
          namespace=os.getenv('NS', 'r'), parameters=[{'urdf': Command('xacro a')}])])
        gui = Node(package='demo', executable='gui')
        if os.path.exists('/dev/fb0'):
          ld.add_action(gui)
        return ld`);
    expect(nodes()).toEqual(['demo/base /r/base_* urdf="*"', 'demo/gui /_ ?']);
    expect(system.nodes.base).toMatchObject({ name: 'base_$(env MODEL)', at: 'launch/a.launch.py:3' });
  });

  it.each([
    [
      'a function from outside',
      () => python('\nimport other\ndef generate_launch_description():\n  return other.make()'),
      'launch/a.launch.py:3',
    ],
    ['a tag that another package adds', () => xml(2, '<acme_server world="a"/>'), 'launch/a.launch:2'],
  ])('stands as an unknown include for %s', async (_, read, at) => {
    const { system, findings } = await read();
    expect(Object.values(system.subSystems)).toMatchObject([{ fromFile: '$(unknown)', at }]);
    expect(findings).toEqual([]);
  });
});

it('gives a comment that silences a rule to the node below it, or else to the file', async () => {
  const { system } = await xml(
    1,
    `<!-- roscatalog: ignore no-source a bag plays it -->
    <node pkg="demo" type="a" name="a"/>
    <arg name="x" default=""/> <!-- roscatalog: ignore unused-remap: kept for old drivers -->`,
  );
  expect(system.nodes.a.ignore).toEqual({ 'no-source': 'a bag plays it' });
  expect(system.ignore).toEqual({ 'unused-remap': 'kept for old drivers' });
});

it('names systems after their files, and tells rivals apart', async () => {
  const empty = '<launch/>';
  const { entry } = await describing('', {
    'launch/a_launch.xml': empty,
    'demo/a.launch': empty,
    'launch/b c.launch': empty,
  });
  expect(Object.keys(entry.systems).sort()).toEqual(['a', 'a_demo', 'a_xml', 'b_c']);
});

it('passes over a launch file that is for the other version of ROS', async () => {
  const { system, findings } = await xml(2, '<node pkg="demo" type="old" name="old"/>');
  expect([system, findings]).toEqual([undefined, []]);
});

describe('bad input', () => {
  it.each([
    [1, '<node pkg="a" type="b"/>', 'launch/a.launch:2:1 warning this node has no name'],
    [1, '<param name="a" value="x" type="int"/>', 'launch/a.launch:2:1 warning x is not of type int'],
    [
      1,
      '<rosparam>\na: [1\n</rosparam>',
      expect.stringMatching(/^launch\/a.launch:4:1 warning not valid YAML/),
    ],
    [2, '<nod pkg="a" exec="b"/>', 'launch/a.launch:2:1 warning nod means nothing here'],
  ])('in ROS %i, %s costs only that element', async (ros, fault, finding) => {
    const { nodes, findings } = await xml(
      ros,
      `${fault}<node pkg="a" ${ros === 1 ? 'type' : 'exec'}="b" name="c"/>`,
    );
    expect([findings, nodes()]).toEqual([[finding], ['a/b /c']]);
  });

  it('says where Python cannot be parsed', async () => {
    const { findings } = await describing("Node(package='demo' executable='a')\n, = 3");
    expect(findings).toEqual([
      expect.stringMatching(/^launch\/a.launch.py:4:1 warning this is not valid Python/),
    ]);
  });

  const doubling = Array.from({ length: 40 }, () => '<let name="a" value="$(var a)$(var a)"/>').join('');
  it('takes a variable that doubles itself for unknown', async () => {
    const { nodes } = await xml(
      2,
      `<let name="a" value="x"/>${doubling}<node pkg="a" exec="b" name="$(var a)"/>`,
    );
    expect(nodes()).toEqual(['a/b /*']);
  });

  it.each([
    [
      'while True:\n  for i in range(999):\n    for j in range(999): pass',
      'takes over 500000 steps to follow',
    ],
    [
      "a = [SetRemap('x' + str(i), 'y') for i in range(999)] + [Node(executable='a') for i in range(999)]",
      'is too large once it is written out',
    ],
  ])('leaves out %j', async (code, reason) => {
    const { findings } = await python(
      `\n${code}\ndef generate_launch_description(): return LaunchDescription(a)`,
    );
    expect(findings).toEqual([
      `launch/a.launch.py:1:1 warning this launch file ${reason}, so it is left out`,
    ]);
  });

  it('refuses YAML whose aliases would fill the memory', async () => {
    const levels = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    const { findings } = await xml(1, '<rosparam file="$(find demo)/a.yaml"/>', {
      'a.yaml': ['a0: &a0 x', ...levels].join('\n'),
    });
    expect(findings).toEqual([
      'a.yaml:1:1 warning with its aliases written out, this has over 100000 values',
    ]);
  });
});

it.each([1, 2])('gives each group of a ROS %i file its own default of an argument', async (ros) => {
  const node = ros === 1 ? 'type="base" name="base_$(arg id)"' : 'exec="base" name="base_$(var id)"';
  const group = (id) => `<group><arg name="id" default="${id}"/><node pkg="demo" ${node}/></group>`;
  const { nodes } = await xml(ros, group('a') + group('b'));
  expect(nodes()).toEqual(['demo/base /base_a', 'demo/base /base_b']);
  expect(nodes('id:=c')).toEqual(['demo/base /base_c', 'demo/base /base_c']);
});
