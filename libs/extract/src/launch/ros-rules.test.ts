import { describe, expect, it } from 'vitest';
import { importSample } from './testing/sample.ts';

// What Humble lacks, or what needs a process to start. The rest is among the cases that real launch is asked about.

const describing = (actions, others = {}, distro = undefined, imports = '') =>
  importSample(
    2,
    {
      'launch/a.launch.py': `\n${imports}\ndef generate_launch_description():\n  return LaunchDescription([\n${actions}])`,
      ...others,
    },
    distro,
  );
const xml = (body, others = {}, distro = undefined) =>
  importSample(2, { 'launch/a.launch.xml': `<launch>\n${body}</launch>`, ...others }, distro);

it('starts what an event handler holds outside its group, but in the container that it names', async () => {
  const { nodes, graph } = await importSample(2, {
    'launch/a.launch.py': `
      def generate_launch_description():
        box = ComposableNodeContainer(package='demo', executable='box', name='box', namespace='')
        load = LoadComposableNodes(target_container=box, composable_node_descriptions=[ComposableNode(package='demo', plugin='demo::A', name='a')])
        later = RegisterEventHandler(OnProcessStart(target_action=box, on_start=[load]))
        return LaunchDescription([GroupAction([PushRosNamespace('east'), later, box], condition=IfCondition(LaunchConfiguration('on', default='true')))])`,
  });
  expect(nodes()).toEqual(['demo/box /east/box', 'demo/demo::A /a']);
  expect(graph().nodes.map(({ container }) => container)).toContain('/east/box');
  expect(nodes('on:=false')).toEqual([]);
});

it('gives no node use_sim_time for SetUseSimTime', async () => {
  expect((await describing(`SetUseSimTime(True), Node(package='demo', executable='a')`)).nodes()).toEqual([
    'demo/a /_',
  ]);
  expect((await xml('<set_use_sim_time value="true"/><node pkg="demo" exec="a"/>')).nodes()).toEqual([
    'demo/a /_',
  ]);
});

it.each([
  ['humble', 'gain=0.001 mode=false serial=891.0'],
  ['kilted', 'gain="1e-3" mode=false serial="0891"'],
  [undefined, 'gain="1e-3" mode=false serial="0891"'],
])('on %s, gives a process %s', async (distro, values) => {
  const params = Object.entries({ gain: '1e-3', mode: 'off', serial: '0891' });
  const { nodes } = await xml(
    `${params.map(([name, value]) => `<arg name="${name}" default="${value}"/>`).join('')}
    <node pkg="demo" exec="a">${params.map(([name]) => `<param name="${name}" value="$(var ${name})"/>`).join('')}</node>`,
    {},
    distro,
  );
  expect(nodes()).toEqual([`demo/a /_ ${values}`]);
});

it('works out the newer substitutions, and takes any other for unknown', async () => {
  const { nodes } = await xml(`
    <node pkg="demo" exec="a" namespace="$(string-join / north east)"/>
    <node pkg="demo" exec="b"><param name="folder" value="$(log_dir)/b"/><param name="x" value="$(of-acme 1)"/></node>
    <node pkg="demo" exec="c" if="$(eval 'math.floor(1.5) == 2' 'math')"/>`);
  expect(nodes()).toEqual(['demo/a /north/east/_', 'demo/b /_ folder="*/b" x="*"']);
});

describe('a loop', () => {
  const gaps = (graph) => graph.subsystems.map(({ file }) => file);

  it('is written out, and is unknown for other values than the default', async () => {
    const { nodes, graph } = await xml(`<arg name="robots" default="{n: e}; {n: f, k: 2}"/>
      <for_each values="$(var robots)"><for len="2" name="i">
        <node pkg="demo" exec="a" name="$(for-var n)$(for-var k 1)_$(index i)"/></for></for_each>`);
    expect(nodes()).toEqual(['demo/a /e1_0', 'demo/a /e1_1', 'demo/a /f2_0', 'demo/a /f2_1']);
    expect([gaps(graph()), nodes('robots:={}'), gaps(graph('robots:={}'))]).toEqual([[], [], ['*']]);
  });

  it('calls its function in Python', async () => {
    const { nodes } = await describing(`
      ForLoop('2', function=lambda i: [Node(package='demo', executable='a', name=f'n{i}')]),
      ForEach('{side: left}', function=lambda side: [Node(package='demo', executable='b', namespace=side)])`);
    expect(nodes()).toEqual(['demo/a /n0', 'demo/a /n1', 'demo/b /left/_']);
  });

  it('is unknown where it is too long', async () => {
    expect(gaps((await xml('<for len="100000" name="i"><node pkg="demo" exec="a"/></for>')).graph())).toEqual(
      ['*'],
    );
  });
});

it("starts the nodes of ros_gz's actions", async () => {
  const { nodes } = await xml(`<arg name="one" default="false"/>
    <gz_server world_sdf_file="a.sdf" use_composition="$(var one)" create_own_container="true"/>
    <ros_gz_bridge bridge_name="bridge" config_file="b.yaml" use_composition="$(var one)"/>`);
  expect(nodes()).toEqual([
    'ros_gz_bridge/bridge_node /bridge config_file="b.yaml"',
    'ros_gz_sim/gzserver /_ world_sdf_file="a.sdf"',
  ]);
  expect(nodes('one:=true')).toEqual([
    'rclcpp_components/component_container /ros_gz_container',
    'ros_gz_bridge/ros_gz_bridge::RosGzBridge /bridge config_file="b.yaml"',
    'ros_gz_sim/ros_gz_sim::GzServer /gz_server world_sdf_file="a.sdf"',
  ]);
  const python = await describing(
    `RosGzBridge(bridge_name='b', config_file='b.yaml', namespace='r', extra_bridge_params=[{'lazy': True}])`,
    {},
    undefined,
    'from ros_gz_bridge.actions import RosGzBridge',
  );
  expect(python.nodes()).toEqual(['ros_gz_bridge/bridge_node /r/b config_file="b.yaml" lazy=true']);
});

describe('an edited copy of a parameter file', () => {
  const FILES = {
    'config/a.yaml':
      'a:\n  ros__parameters: {topic: <robot>/scan, n: 1, deep: {n: 1}, old: &x 1e-3, same: *x}',
    'launch/inner.launch.xml':
      '<launch><node pkg="demo" exec="a" name="a" namespace="r"><param from="$(var file)"/></node></launch>',
  };
  const passing = (copy, distro = undefined) =>
    describing(
      `IncludeLaunchDescription([FindPackageShare('demo'), '/launch/inner.launch.xml'], launch_arguments={'file': ${copy}}.items())`,
      FILES,
      distro,
      `from nav2_common.launch import ReplaceString, RewrittenYaml\nFILE = [FindPackageShare('demo'), '/config/a.yaml']`,
    );

  it("keeps its changes through an include's argument", async () => {
    const { nodes, graph } = await passing(`RewrittenYaml(
      ReplaceString(FILE, {'<robot>': ('/', 'r')}, condition=IfCondition(LaunchConfiguration('own', default='true'))),
      {'n': LaunchConfiguration('n', default='2')}, root_key='r', key_rewrites={'old': 'new'}, convert_types=True)`);
    expect(nodes()).toEqual(['demo/a /r/a deep.n=2 n=2 new=0.001 same=0.001 topic="/r/scan"']);
    expect(nodes('own:=false n:=2.5')).toEqual([
      'demo/a /r/a deep.n=2.5 n=2.5 new=0.001 same=0.001 topic="<robot>/scan"',
    ]);
    expect(graph().parameterFiles).toMatchObject([{ file: 'demo/config/a.yaml', faults: [] }]);
  });

  it('is the same where the repository has the class, and the file performs it', async () => {
    const { nodes } = await describing(
      `IncludeLaunchDescription([FindPackageShare('demo'), '/launch/inner.launch.xml'], launch_arguments={'file': COPY}.items())`,
      FILES,
      undefined,
      [
        'class RewrittenYaml:',
        '  def __init__(self, source_file, param_rewrites, root_key, convert_types): pass',
        '  def perform(self, context): return tempfile.NamedTemporaryFile().name',
        "FILE = [FindPackageShare('demo'), '/config/a.yaml']",
        "COPY = RewrittenYaml(FILE, param_rewrites={'n': '2'}, root_key='r', convert_types=True).perform(LaunchContext())",
      ].join('\n'),
    );
    expect(nodes()[0]).toContain('/r/a deep.n=2 n=2 ');
  });

  it.each([
    ['humble', 'deep.n=1 n="2" old'],
    ['jazzy', 'added=true deep.n=1 n="2" old'],
  ])('on %s, has %s after rewrites of whole paths that convert no numbers', async (distro, values) => {
    const rewrites = `{'a.ros__parameters.n': '2', 'a.ros__parameters.added': 'True'}`;
    const { nodes } = await passing(
      `RewrittenYaml(source_file=FILE, root_key='r', param_rewrites=${rewrites})`,
      distro,
    );
    expect(nodes()[0]).toContain(`/r/a ${values}`);
  });
});

describe('what launch or rcl refuses is stored', () => {
  it('for attributes', async () => {
    const { system } =
      await xml(`<node pkg="demo" exec="a" ns="east" outptu="log" on_exit="shutdown" colour="red">
      <param name="a" value="1,2" value-sep="," if="true"/></node><of_acme any="1"/>`);
    expect(
      system.unreadAttributes.map(({ attribute, meant, since, at }) => [
        attribute,
        meant ?? since,
        at.at(-1),
      ]),
    ).toEqual([
      ['ns', 'namespace', '2'],
      ['outptu', 'output', '2'],
      ['on_exit', 'iron', '2'],
      ['colour', undefined, '2'],
      ['if', '', '3'],
    ]);
  });

  it('for arguments that an include must pass', async () => {
    const { system } = await describing(`
      DeclareLaunchArgument('plain'), DeclareLaunchArgument('usual', default_value='a'),
      DeclareLaunchArgument('sometimes', condition=IfCondition(LaunchConfiguration('plain'))),
      OpaqueFunction(function=lambda context: [DeclareLaunchArgument('hidden')]),
      SetLaunchConfiguration('seen', 'a'), IncludeLaunchDescription('a.xml', launch_arguments={'given': 'b'}.items()),
      IncludeLaunchDescription('b.xml', launch_arguments=unheard_of())`);
    expect(Object.keys(system.arguments).filter((name) => system.arguments[name].required)).toEqual([
      'plain',
    ]);
    expect(Object.values(system.subSystems).map(({ passed }) => passed)).toEqual([['given'], ['*']]);
  });

  it.each([
    ['rate: 3.0\na:\n  ros__parameters: {rate: 2.0}', 'outside rate 1'],
    ['a:\n  ros_parameters:\n    rate: 2.0', 'outside rate 3'],
    ['ros__parameters: {rate: 2.0}', 'no-node ros__parameters 1'],
    ['a:\n  ros__parameters:\n    rate: &r 2.0\n    spare: *r', 'alias spare 4'],
    ['a:\n  ros__parameters:\n    rate: 1\n    spare:', 'no-value spare 4'],
    ['a:\n  ros__parameters:\n    gains: [0, 0.5]', 'mixed-list gains 3'],
    ['a:\n  ros__parameters:\n    gains: [[0], [1]]', 'nested-list gains 3'],
    ['a:\n  ros__parameters:\n    gains: [0.5, $(var x)]\n    text: ""\n    unused: &u 1', ''],
  ])('for the parameter file %j', async (text, fault) => {
    const { graph } = await xml(
      '<node pkg="demo" exec="a"><param from="$(find-pkg-share demo)/a.yaml"/></node>',
      { 'a.yaml': text },
    );
    expect(
      graph()
        .parameterFiles[0].faults.map(({ kind, key, line }) => `${kind} ${key} ${line}`)
        .join(),
    ).toBe(fault);
  });
});
