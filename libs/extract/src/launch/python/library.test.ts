import { gapsOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { opaque } from '../testing/opaque.ts';
import { importSample } from '../testing/sample.ts';

const FILES = {
  'config/bow.yaml': 'depth: 2',
  'config/stern.yaml': 'depth: 3',
  'config/hull.urdf.xacro': '<robot/>',
  'config/fleet.json': '{"boats": 4}',
  'launch/common.py': 'PORT = 7',
};

/** What `v` is after the code, where the argument `a` is `pump_1`. */
async function valueAfter(code, args) {
  const body = ["config = os.path.join(get_package_share_directory('demo'), 'config')", ...code.split('\n')];
  const { started } = await opaque({ a: 'pump_1' }, [...body, "out.append(node('n', v=v))"], FILES);
  return started(args).join().replace('n v=', '');
}

describe('code gives what it gives in Python', () => {
  it.each([
    ["v = a.rsplit('_', 1)[0] + a.partition('_')[2].zfill(3)", '"pump001"'],
    ["v = 'x_y_z'.split('_', maxsplit=1)", '["x", "y_z"]'],
    ["v = a.startswith(('fan', 'pump'))", 'true'],
    ["v = 'at ' + str([1, None])", '"at [1, None]"'],
    ['v = sum([1, 2]) + min([4, 3]) + divmod(7, 2)[1]', '7'],
    ["v = sorted(['bb', 'a', 'ccc'], key=len, reverse=True)", '["ccc", "bb", "a"]'],
    ["v = ''.join(a)", '"pump_1"'],
    [
      "v = [LaunchConfiguration('a') == 'pump_1', LaunchConfiguration('a') not in ['pump_1']]",
      '[false, true]',
    ],
    ["v = IfCondition('1')._predicate_func(context)", 'true'],
    ["v = [str(LaunchConfiguration('a')) == a, type(3) in (int, float)]", '[false, true]'],
    ["d = {}\nd.update([('k', [1])])\nd['k'].clear()\nv = len(d['k'])", '0'],
    [
      "d = LaunchDescription([LogInfo(msg='')])\nd.entities.append(DeclareLaunchArgument('b'))\n" +
        'v = [each.name for each in d.get_launch_arguments()]',
      '["b"]',
    ],
    ["v = LaunchConfigurationEquals('never_set', 'x').evaluate(context)", 'false'],
    ["v = yaml.safe_load(open(config + '/bow.yaml').read().replace('2', '5'))['depth']", '"*"'],
    [
      "import argparse, sys\np = argparse.ArgumentParser()\np.add_argument('-d', '--max-depth', type=int, default='4')\n" +
        'v = p.parse_known_args(sys.argv[4:])[0].max_depth',
      '4',
    ],
    ['v = [-7 // 2, -7 % 2]', '[-4, 1]'],
    ['v = [3, 1]\nv.sort()', '[1, 3]'],
    ['def add(some): some += [2]\nv = [1]\nadd(v)', '[1, 2]'],
    ["v = [LaunchConfiguration('b', default='1.5'), 2.0]", '[1.5, 2.0]'],
    ["v = LaunchConfiguration('b', default=' 3 # metres')", '3'],
    [
      "from typing import List\nv = ParameterValue([[LaunchConfiguration('b', default='1')]], value_type=List[str])",
      '["1"]',
    ],
    ["v = list(filter(None, 'x,,y'.split(',')))", '["x", "y"]'],
    ["v = next((x for x in ['p'] if x == 'q'), 'none')", '"none"'],
    ['def some():\n  yield 1\n  yield from itertools.chain([2], [3])\nv = list(some())', '[1, 2, 3]'],
    ["try: v = {'x': 1}[a]\nexcept KeyError: v = 2", '2'],
    ["def check(): raise RuntimeError('no')\ntry: check(); v = 1\nexcept RuntimeError: v = 2", '2'],
    ["v = os.path.splitext(os.path.basename(config + '/bow.yaml'))[0]", '"bow"'],
    ["v = [p.stem for p in Path(config).glob('*.yaml')]", '["bow", "stern"]'],
    ['v = [len(os.listdir(config)), len(glob.glob(config + "/s*"))]', '[4, 1]'],
    [
      "v = [os.path.isdir(config), os.path.isfile(config), os.path.exists(config + '/mine.yaml')]",
      '[true, false, false]',
    ],
    ["try: open(config + '/mine.yaml'); v = 1\nexcept OSError: v = 2", '2'],
    ["v = json.load(open(config + '/fleet.json'))['boats']", '4'],
    [
      "spec = importlib.util.spec_from_file_location('m', Path(__file__).parent / 'common.py')\n" +
        'm = importlib.util.module_from_spec(spec)\nspec.loader.exec_module(m)\nv = m.PORT',
      '7',
    ],
    ["v = DeclareLaunchArgument('b', default_value='in').default_value[0].text", '"in"'],
    ["v = [isinstance(x, Substitution) for x in (a, LaunchConfiguration('a'))]", '[false, true]'],
    ["v = [hasattr(x, 'perform') for x in (a, LaunchConfiguration('a'))]", '[false, true]'],
    ["context.launch_configurations['b'] = a + 'x'\nv = LaunchConfiguration('b')", '"pump_1x"'],
  ])('%s', async (code, value) => {
    expect(await valueAfter(code)).toBe(value);
  });

  it.each(["v = os.path.exists(config + '/hull.urdf')", "v = os.path.exists('/dev/ttyUSB0')"])(
    'but %s is unknown, since it may be made later',
    async (code) => {
      expect(await valueAfter(code)).toBe('"*"');
    },
  );

  it('joins a name without the slash after an empty step', async () => {
    const code = "v = os.path.join('/', a, 'scan')";
    expect([await valueAfter(code), await valueAfter(code, 'a:=')]).toEqual(['"/pump_1/scan"', '"/scan"']);
  });
});

describe('the environment', () => {
  it.each([
    ["v = os.getenv('HULL') or 'flat'", '"flat"'],
    [
      "v = [os.environ.get('HULL') is None, 'HULL' in os.environ, 'HOME' in os.environ]",
      '[true, false, true]',
    ],
    ["try: v = os.environ['HULL']\nexcept KeyError: v = 'flat'", '"flat"'],
    ["v = os.environ['HULL']", '"*"'],
    [
      "h = os.getenv('HULL')\nv = [not h, h == 'flat', h != 'flat', h in ('a', 'b')]",
      '[true, false, true, false]',
    ],
    ["os.environ['HULL'] = a\nv = os.getenv('HULL')", '"pump_1"'],
    ["os.environ.setdefault('HULL', 'round')\nv = EnvironmentVariable('HULL')", '"round"'],
    ["v = [os.getenv('ROS_DISTRO')[0] <= 'e', os.environ['ROS_DISTRO'] >= 'iron']", '[false, true]'],
  ])('%s', async (code, value) => {
    expect(await valueAfter(code)).toBe(value);
  });

  it('leaves out the namespace that an unset variable would give', async () => {
    const { graph } = await opaque({}, [
      "out.append(Node(package='demo', executable='e', name='n', namespace=os.getenv('NS')))",
    ]);
    expect(graph().nodes.map(({ namespace }) => namespace)).toEqual(['/']);
  });

  it('asks whether a variable is set only where that makes a difference', async () => {
    const names = Array.from({ length: 8 }, (_, index) => `v${index}=os.getenv('V${index}')`);
    const { system } = await opaque({}, [`out.append(node('n', ${names.join(', ')}))`]);
    expect(JSON.stringify(system)).toContain('$(env V7)');
    expect(JSON.stringify(system)).not.toContain('$(unset)');
  });

  it('names a variable that would start a node if it were set', async () => {
    const { started, graph } = await opaque({}, ["if os.getenv('SONAR'): out.append(node('sonar'))"]);
    expect([started(), gapsOf(graph()).map(({ name }) => name)]).toEqual([[], ['SONAR']]);
  });

  it('holds what an action sets, under its condition and until its group ends', async () => {
    const { started } = await opaque({ a: 'true' }, [
      "hull = EnvironmentVariable('HULL', default_value='flat')",
      "setting = SetEnvironmentVariable('HULL', 'round', condition=IfCondition(LaunchConfiguration('a')))",
      "out += [GroupAction([setting, node('inner', v=hull)]), node('outer', v=hull)]",
    ]);
    expect([started(), started('a:=false')]).toEqual([
      ['inner v="round"', 'outer v="flat"'],
      ['inner v="flat"', 'outer v="flat"'],
    ]);
  });
});

it('reads a variable that <set_env> has set', async () => {
  const { nodes } = await importSample(2, {
    'a.launch.xml':
      '<launch><set_env name="HULL" value="round"/><node pkg="demo" exec="$(env HULL flat)"/></launch>',
  });
  expect(nodes()).toEqual(['demo/round /_']);
});

describe('conditions', () => {
  it.each([
    ["LaunchConfigurationEquals('a', 'True')", 'True', 'true'],
    ["launch.Condition(predicate=lambda c: LaunchConfiguration('a').perform(c) != 'off')", 'on', 'off'],
  ])('%s', async (condition, yes, no) => {
    const { started } = await opaque({ a: no }, [
      'import launch',
      `out.append(GroupAction([node('n')], condition=${condition}))`,
    ]);
    expect([started(), started(`a:=${yes}`)]).toEqual([[], ['n']]);
  });

  it('takes a process to succeed', async () => {
    const { started } = await opaque({}, [
      "out.append(ExecuteProcess(cmd=['check'], on_exit=lambda event, _: [node('failed' if event.returncode else 'next')]))",
    ]);
    expect(started()).toEqual(['next']);
  });
});

it('gives a node its dictionary and its remappings as they are when it is made', async () => {
  const { started } = await opaque({}, [
    'values, rules = {}, []',
    'for i in range(2):',
    "  values['id'] = i",
    "  out.append(Node(package='demo', executable='x', name=f'n{i}', parameters=[values], remappings=rules))",
    "  rules.append(('in', 'out'))",
  ]);
  expect(started()).toEqual(['n0 id=0', 'n1 in:=out id=1']);
});

it('takes a substitution for the name of a parameter', async () => {
  const { started } = await opaque({ a: 'left' }, [
    "side = LaunchConfiguration('a')",
    "out.append(Node(package='demo', executable='x', name='n', parameters=[{(side, '_gain'): 1, side: {'on': True}}]))",
  ]);
  expect(started('a:=right')).toEqual(['n right.on=true right_gain=1']);
});

it('follows a file for the arguments that a file of the repository includes it with', async () => {
  const { nodes } = await importSample(2, {
    'launch/fleet.launch.xml': `
      <launch>
        <arg name="boats" default="ada,bea"/>
        <include file="$(dirname)/boats.launch.py"><arg name="names" value="$(var boats)"/></include>
      </launch>`,
    'launch/boats.launch.py': `
      def setup(context):
        names = LaunchConfiguration('names').perform(context).split(',')
        return [Node(package='demo', executable='boat', name=name) for name in names]
      def generate_launch_description():
        return LaunchDescription([DeclareLaunchArgument('names', default_value='solo'), OpaqueFunction(function=setup)])`,
  });
  expect(nodes()).toEqual(['demo/boat /ada', 'demo/boat /bea']);
  expect(nodes('boats:=cleo').join()).not.toMatch(/ada|solo/);
});

it('stays certain, where an argument has no value, of what is the same for the values that includes give it', async () => {
  const { nodes } = await importSample(2, {
    'launch/boat.launch.py': `
      def setup(context):
        hull = LaunchConfiguration('model').perform(context).split('_')[0]
        motor = 'fake' if LaunchConfiguration('sim').perform(context) == 'true' else 'real'
        return [Node(package='demo', executable='motor', name='motor', parameters=[{'kind': motor, 'hull': hull}])]
      def generate_launch_description():
        arguments = [DeclareLaunchArgument('model'), DeclareLaunchArgument('sim', default_value='false')]
        return LaunchDescription([*arguments, OpaqueFunction(function=setup)])`,
    'launch/skiff.launch.xml':
      '<launch><include file="$(dirname)/boat.launch.py"><arg name="model" value="skiff_2"/></include></launch>',
  });
  expect([nodes(), nodes('model:=skiff_2')]).toEqual([
    ['demo/motor /motor hull="*" kind="real"'],
    ['demo/motor /motor hull="skiff" kind="real"'],
  ]);
});

it('leaves an argument that looks like a list a string in a param of ROS 1, but not in a rosparam', async () => {
  const { nodes } = await importSample(1, {
    'a.launch': `
      <launch>
        <arg name="ids" default="[1, 2]"/>
        <node pkg="demo" type="x" name="n">
          <param name="text" value="$(arg ids)"/>
          <rosparam param="list" subst_value="true">$(arg ids)</rosparam>
          <rosparam param="rows" subst_value="true">[{ids: $(arg ids)}]</rosparam>
        </node>
      </launch>`,
  });
  expect(nodes()).toEqual(['demo/x /n list=[1, 2] rows=[{ids: [1, 2]}] text="[1, 2]"']);
});
