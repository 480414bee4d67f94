import { expect, it } from 'vitest';
import { interfaceOf, manifest, rclpyScript, readSample } from './sample.ts';

const read = (code) => interfaceOf(rclpyScript(code));
const namesIn = async (code) => (await read(code)).map((line) => line.split(' ')[1]);

it.each([
  ['fields', '[(each.name, getattr(config, each.name)) for each in dataclasses.fields(config)]'],
  ['asdict', 'dataclasses.asdict(config).items()'],
  ['vars', 'vars(config).items()'],
  ['__dict__', 'config.__dict__.items()'],
])('declares the fields of a dataclass, through %s', async (_, pairs) => {
  const code = `
    import dataclasses
    @dataclasses.dataclass
    class Config:
        tries: int = 1
        gains: list = dataclasses.field(default_factory=lambda: [0.5])
    config = Config(tries=3)
    for name, value in ${pairs}:
        node.declare_parameter(name, value)`;
  expect(await read(code)).toEqual(['parameter gains Array[Double] = [0.5]', 'parameter tries Integer = 3']);
});

it("knows an enumeration's members, their names and their numbers", async () => {
  const code = `
    from enum import Enum, auto
    class Side(Enum):
        LEFT = auto()
        RIGHT = auto()
    for side in Side:
        node.declare_parameter(side.name.lower(), side.value)`;
  expect(await read(code)).toEqual(['parameter left Integer = 1', 'parameter right Integer = 2']);
});

it('takes names from named tuples, letters and products', async () => {
  const code = `
    import collections, itertools
    Topic = collections.namedtuple('Topic', 'name, type')
    said = Topic('said', String)
    node.create_publisher(said.type, said.name, 1)
    for gain, axis in itertools.product(['p'], 'xy'):
        node.declare_parameter(f'{gain}_{axis}', 0.0)
    for name, value in dict.fromkeys(['z'], 1).items():
        node.declare_parameter(name, value)`;
  expect(await namesIn(code)).toEqual(['p_x', 'p_y', 'z', 'said']);
});

it('finds declared parameters by their names', async () => {
  const code = `
    values = {each.name: each.value for each in node.declare_parameters('', [('topic', 'said')])}
    node.create_publisher(String, values['topic'], 1)`;
  expect(await namesIn(code)).toEqual(['topic', 'said']);
});

it("uses argparse's defaults, and leaves an option without one unknown", async () => {
  const code = `
    import argparse
    parser = argparse.ArgumentParser()
    parser.add_argument('-o', '--out-topic', default='said')
    parser.add_argument('--in-topic')
    parser.add_argument('--debug', action='store_true')
    args, _ = parser.parse_known_args()
    node.create_publisher(String, args.out_topic, 1)
    node.create_subscription(String, args.in_topic, print, 1)
    if args.debug:
        node.create_publisher(String, 'debug', 1)`;
  expect(await read(code)).toEqual([
    'publisher debug std_msgs/msg/String ?',
    'publisher said std_msgs/msg/String',
    'subscriber * std_msgs/msg/String',
  ]);
});

it('runs a generator', async () => {
  const code = `
    def flatten(tree, prefix=''):
        for key, value in tree.items():
            if isinstance(value, dict):
                yield from flatten(value, prefix + key + '.')
            else:
                yield prefix + key, value
    node.declare_parameters('', list(flatten({'pid': {'p': 1.0}, 'tries': 2})))`;
  expect(await read(code)).toEqual(['parameter pid.p Double = 1.0', 'parameter tries Integer = 2']);
});

it('filters the parts of a name', async () => {
  expect(
    await namesIn("node.create_publisher(String, '/'.join(filter(None, ['', 'arm', 'state'])), 1)"),
  ).toEqual(['arm/state']);
});

it('finds an entry point that setup.py has in a tuple of its own', async () => {
  const { artifacts } = await readSample({
    'package.xml': manifest('demo', 2).replace(
      '</package>',
      '<export><build_type>ament_python</build_type></export>$&',
    ),
    'setup.py':
      "from setuptools import setup\nsetup(entry_points={'console_scripts': [('pump=' 'demo.pump:main',)]})",
    'demo/__init__.py': '',
    'demo/pump.py': "import rclpy\ndef main():\n    rclpy.init()\n    rclpy.create_node('pump')",
  });
  expect(artifacts.pump?.node).toBe('pump');
});

it('counts through a while loop', async () => {
  const code = `
    wheel = 0
    while wheel < 2:
        node.declare_parameter(f'gain{wheel}', 1.0)
        wheel += 1`;
  expect(await namesIn(code)).toEqual(['gain0', 'gain1']);
});

it('calls the constructor of a base class that is given self by keyword', async () => {
  const code = `
    class Arm:
        def __init__(self, node):
            node.create_publisher(String, 'arm', 1)
    class Gripper(Arm):
        def __init__(self, node):
            Arm.__init__(self=self, node=node)
    Gripper(node)`;
  expect(await namesIn(code)).toEqual(['arm']);
});

it("calls a node's method through a variable, a partial or its class", async () => {
  const code = `
    import functools
    declare = node.declare_parameter
    declare('a', 1)
    functools.partial(node.declare_parameter, value=2)('b')
    rclpy.node.Node.declare_parameter(node, 'c', 3)`;
  expect(await read(code)).toEqual([
    'parameter a Integer = 1',
    'parameter b Integer = 2',
    'parameter c Integer = 3',
  ]);
});
