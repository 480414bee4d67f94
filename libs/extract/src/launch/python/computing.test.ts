import { catalogOf, gapsOf, resolve, systemsOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { opaque } from '../testing/opaque.ts';
import { importSample } from '../testing/sample.ts';

describe('a condition on an argument holds exactly where Python finds it true', () => {
  it.each([
    ['eval(a.title())', 'false', ['true', 'True', 'TRUE', '1'], ['False', '0']],
    ['ast.literal_eval(a)', 'True', ['True', '2'], ['False', '0']],
    ['yaml.safe_load(a)', 'false', ['true', 'True'], ['false']],
    ['json.loads(a.lower())', 'False', ['TRUE'], ['false']],
    ["a == 'true'", 'False', ['true'], ['True', '1', 'False']],
    ["a.lower() in ('yes', 'true')", 'no', ['YES', 'True'], ['no', '1']],
    ["not a.startswith('sim')", 'real', ['real', 'asim'], ['sim_2']],
    ["'cam' in a", 'lidar', ['left_cam'], ['lidar']],
    ['a', 'r1', ['r1', 'false'], ['']],
    ['len(a) > 2', '', ['abc'], ['', 'ab']],
    ['0 < float(a) * 2 <= 3', '5', ['1.5'], ['5', '0']],
    ['int(a) % 2', '4', ['7'], ['4', '10']],
    ["{'x': True, 'y': False}.get(a, True)", 'y', ['x', 'z'], ['y']],
    ["any([a == 'p', a == 'q'])", 'r', ['p', 'q'], ['r', 's']],
    ["f'{a}_1' != 'r_1'", 'r', ['s'], ['r']],
  ])('%s', async (condition, usual, yes, no) => {
    const { started } = await opaque({ a: usual }, [`if ${condition}: out.append(node('n'))`]);
    expect([...yes, ...no].map((value) => started(`a:=${value}`))).toEqual([
      ...yes.map(() => ['n']),
      ...no.map(() => []),
    ]);
    expect(started()).toEqual(yes.includes(usual) ? ['n'] : []);
  });
});

it('calculates values from arguments', async () => {
  const { started } = await opaque({ a: '2', b: 'false', c: 'Left' }, [
    "out.append(node(c.lower(), twice=int(a) * 2, half=float(a) / 2, on=eval(b.title()), off=not eval(b.title()), v=eval(a), s=c or 'none'))",
  ]);
  expect(started()).toEqual(['left half=1.0 off=true on=false s="Left" twice=4 v=2']);
  expect(started('a:=7 b:=true c:=UP')).toEqual(['up half=3.5 off=false on=true s="UP" twice=14 v=7']);
});

it('is exact for every combination of arguments', async () => {
  const { started } = await opaque({ a: 'false', b: 'false', c: ['x', 'y', 'z'] }, [
    "p, q = a == 'true', eval(b.title())",
    "if p and q: out.append(node('both'))",
    "elif p != q and c != 'y': out.append(node('one', which='a' if p else 2))",
    'if a == b: out.append(node(c))',
  ]);
  for (const a of [false, true])
    for (const b of [false, true])
      for (const c of ['x', 'y', 'z'])
        expect(started(`a:=${a} b:=${b} c:=${c}`)).toEqual([
          ...(a && b ? ['both'] : a !== b && c !== 'y' ? [`one which=${a ? '"a"' : 2}`] : []),
          ...(a === b ? [c] : []),
        ]);
});

it('gives a command line the words of its path', async () => {
  const { graph, nodes } = await opaque({ a: 'false' }, [
    "words = ['x'] + (['--ros-args', '-r', 'in:=out'] if a == 'true' else [])",
    "out.append(Node(package='demo', executable='x', arguments=words))",
  ]);
  expect([nodes(), nodes('a:=true'), graph().nodes.length]).toEqual([
    ['demo/x /_'],
    ['demo/x /_ in:=out'],
    1,
  ]);
});

it('starts as many nodes as an argument counts, and says where it stops', async () => {
  const { started, system } = await opaque({ count: '2' }, [
    "for i in range(int(count)): out.append(GroupAction([PushRosNamespace(f'r{i}'), node('n')]))",
  ]);
  expect(['', 'count:=0', 'count:=3'].map(started)).toEqual([['r0/n', 'r1/n'], [], ['r0/n', 'r1/n', 'r2/n']]);
  expect(started('count:=16')).toHaveLength(16);
  expect(started('count:=40').slice(16)).toEqual(['and more']);
  expect(Object.values(system.nodes).at(-1).if).toBe(`$(eval "int('$(var count)') > 15")`);
});

it.each([
  ["a.split(',')", 'p,q'],
  ['ast.literal_eval(a)', "['p', 'q']"],
  ['yaml.safe_load(a)', '[p, q]'],
  ["json.loads(a)['all']", '{"all": ["p", "q"], "none": null}'],
  ["yaml.safe_load(open(get_package_share_directory('demo') + '/' + a))", 'a.yaml'],
])('knows the items of %s at the default, and says that others are unknown', async (items, usual) => {
  const { started } = await opaque({ a: usual }, [`for name in ${items}: out.append(node(name))`], {
    'a.yaml': '[p, q]',
  });
  expect(started()).toEqual(['p', 'q']);
  expect(started('a:=other')).toEqual(['* ?', 'and more']);
});

it('says what it has not followed where there are too many paths', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `f${index}`);
  const { started } = await opaque(Object.fromEntries(names.map((name) => [name, 'false'])), [
    ...names.map((name) => `if ${name} == 'true': out.append(node('${name}'))`),
    "if context.environment.get('DEBUG') == '1': out.append(SetLaunchConfiguration('level', 'debug'))",
    "out.append(node('always'))",
  ]);
  expect([started(), started('f7:=true')]).toEqual([['always'], ['always', 'f7']]);
  expect(started('f1:=true f7:=true')).toEqual(['always ?', 'f1 ?', 'f7 ?', 'and more']);
});

it('keeps the value that was read when an include sets the variable afterwards', async () => {
  const { started } = await opaque(
    { a: 'r' },
    [
      "out.append(IncludeLaunchDescription(get_package_share_directory('demo') + '/b.launch', launch_arguments={'a': a + '_2'}.items()))",
      "if a == 'r': out.append(node(a))",
    ],
    { 'b.launch': '<launch><node pkg="demo" exec="x" name="$(var a)"/></launch>' },
  );
  expect([started(), started('a:=s')]).toEqual([['r', 'r_2'], ['s_2']]);
});

it('ends on a text that evaluates itself', async () => {
  const { started } = await opaque({}, ['global T', "T = 'eval(T)'", "out.append(node('n', v=eval(T)))"]);
  expect(started()).toEqual(['n v="*"']);
});

it('opens the YAML file that another launch file gives it', async () => {
  const { started, entry } = await opaque(
    { a: '' },
    ["out.append(node('n', **(yaml.safe_load(open(a)) if a else {})))"],
    {
      'config/fast.yaml': 'rate: 50',
      'launch/b.launch': `<launch><include file="$(dirname)/a.launch.py">
      <arg name="a" value="$(find-pkg-share demo)/config/fast.yaml"/></include></launch>`,
    },
  );
  expect(started()).toEqual(['n']);
  const including = systemsOf(entry).find(({ name }) => name === 'b');
  expect([...resolve(including, new Map(), catalogOf([entry])).nodes[0].parameters]).toEqual([['rate', 50]]);
});

it('takes items out of lists and dictionaries', async () => {
  const { started } = await opaque({ a: 'q' }, [
    "names, values = ['p', 'q', 'r', 's'], {'x': 1, 'y': 2, 'z': 3}",
    "names.remove(a); names.pop(); values.pop('x'); del values['y']",
    'for name in names: out.append(node(name, **values))',
  ]);
  expect([started(), started('a:=p')]).toEqual([
    ['p z=3', 'r z=3'],
    ['q z=3', 'r z=3'],
  ]);
});

it('follows a function that calls itself over nested data', async () => {
  const { started } = await opaque({}, [
    "def flat(data, name=''): return [x for k, v in data.items() for x in flat(v, name=name + k)] if isinstance(data, dict) else [name]",
    "for name in flat({'a': {'b': {'c': {'d': {'e': {'f': 1}}}}}, 'g': 2}):",
    '  if not os.path.isabs(name): out.append(node(name))',
  ]);
  expect(started()).toEqual(['abcdef', 'g']);
});

it('takes a condition object for true, as Python does', async () => {
  const { started } = await opaque({ a: 'x' }, [
    "if LaunchConfigurationEquals('a', 'y'): out.append(node('n'))",
  ]);
  expect(started()).toEqual(['n']);
});

it('follows a function that tries to make a number or a boolean of each argument', async () => {
  const { started } = await opaque({ a: '3', b: 'true', c: 'word', d: 'ON' }, [
    'def typed(text):',
    '  try: return int(text)',
    '  except ValueError: pass',
    '  try: return float(text)',
    '  except ValueError: pass',
    "  return {'true': True, 'false': False}.get(text.lower(), text)",
    "out.append(node('n', a=typed(a), b=typed(b), c=typed(c), e=typed('0.5'), f=typed(d) == 'ON'))",
  ]);
  expect(started()).toEqual(['n a=3 b=true c="word" e=0.5 f=true']);
  expect(started('a:=1.5 b:=maybe c:=False')).toEqual(['n a=1.5 b="maybe" c=false e=0.5 f=true']);
});

it('joins the steps of a path as Python does', async () => {
  const { started } = await opaque({}, [
    "out.append(Node(package='demo', executable='x', name='n', remappings=[('a', PathJoinSubstitution(['/', LaunchConfiguration('ns', default=''), 'b']))]))",
  ]);
  expect([started(), started('ns:=r')]).toEqual([['n a:=/b'], ['n a:=/r/b']]);
});

describe('the environment', () => {
  const named = (graph) =>
    gapsOf(graph).flatMap(({ kind, name }) => (kind === 'environment variable' ? name : []));

  it('decides a node that is stored with its condition, and the graph names the variable', async () => {
    const { started, system, graph } = await opaque({}, [
      "if os.getenv('LIDAR', '') == 'urg': out.append(node('lidar'))",
    ]);
    expect(system.nodes.lidar.if).toBe("$(equals $(env LIDAR '') urg)");
    expect([started(), named(graph())]).toEqual([[], ['LIDAR']]);
  });

  it("is named where it gives an argument's default, unless the argument is given", async () => {
    const { graph } = await importSample(2, {
      'a.launch':
        '<launch><arg name="on" default="$(env GUI false)"/><node pkg="a" exec="b" if="$(var on)"/></launch>',
    });
    expect([named(graph()), named(graph('on:=false'))]).toEqual([['GUI'], []]);
  });

  it("has the catalog's distro", async () => {
    const {
      entry,
      started,
      graph: anywhere,
    } = await opaque({}, [
      "if os.environ['ROS_DISTRO'] == 'humble': out.append(node('old'))",
      "else: out.append(node('new'))",
    ]);
    const graph = resolve(systemsOf(entry)[0], new Map(), { ...catalogOf([entry]), distro: 'humble' });
    expect([graph.nodes.map(({ name }) => name), named(graph)]).toEqual([['old'], []]);
    expect([started(), named(anywhere())]).toEqual([['new'], ['ROS_DISTRO']]);
  });
});
