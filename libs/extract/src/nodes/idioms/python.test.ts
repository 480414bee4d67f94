import { describe, expect, it } from 'vitest';
import { dedent, interfaceOf, manifest, pythonPackage, readSample } from './sample.ts';

const STRING = 'std_msgs/msg/String';

const indented = (code, spaces) => dedent(code).replace(/^/gm, ' '.repeat(spaces));

/** An rclpy node whose constructor has this body. */
const node = (body, { before = '', methods = '', files = {} } = {}) =>
  pythonPackage(
    2,
    `import rclpy
from rclpy.node import Node
from std_msgs.msg import String
${dedent(before)}
class Demo(Node):
    def __init__(self):
        super().__init__('demo')
${indented(body, 8)}
${indented(methods, 4)}
if __name__ == '__main__':
    rclpy.init()
    rclpy.spin(Demo())`,
    files,
  );

describe('an rclpy node', () => {
  it('keeps a name that is not known, though a handler of errors clears it', async () => {
    const body = `
      self.topic = input()
      try:
          check(self.topic)
      except ValueError:
          self.topic = None
          return
      self.create_publisher(String, self.topic, 1)`;
    expect(await interfaceOf(node(body))).toEqual([`publisher * ${STRING}`]);
  });

  it('has all six kinds of port, given by position or keyword', async () => {
    const before = `
      from rclpy.action import ActionClient, ActionServer
      from std_srvs.srv import Empty
      from demo.action import Dock`;
    const body = `
      self.create_publisher(String, 'said', 1)
      self.create_subscription(msg_type=String, topic='heard', callback=print, qos_profile=1)
      self.create_service(Empty, 'reset', print)
      self.create_client(srv_name='poke', srv_type=Empty)
      ActionServer(self, Dock, 'dock', print)
      ActionClient(self, Dock, action_name='go')`;
    expect(await interfaceOf(node(body, { before }))).toEqual([
      'action client go demo/action/Dock',
      'action server dock demo/action/Dock',
      `publisher said ${STRING}`,
      'service client poke std_srvs/srv/Empty',
      'service server reset std_srvs/srv/Empty',
      `subscriber heard ${STRING}`,
    ]);
  });

  it('has QoS profiles and descriptors', async () => {
    const before = `
      from rclpy.qos import QoSProfile, DurabilityPolicy
      from rcl_interfaces.msg import ParameterDescriptor, IntegerRange`;
    const body = `
      self.create_publisher(String, 'a', QoSProfile(depth=2, durability=DurabilityPolicy.TRANSIENT_LOCAL))
      self.declare_parameter('n', 3, ParameterDescriptor(
          description='How many', read_only=True, integer_range=[IntegerRange(from_value=1, to_value=9, step=2)]))`;
    expect((await readSample(node(body, { before }))).artifacts.demo).toMatchObject({
      node: 'demo',
      publishers: { a: { qos: { depth: 2, durability: 'transient_local' } } },
      parameters: { n: { description: 'How many', readOnly: true, range: { min: 1, max: 9, step: 2 } } },
    });
  });

  it.each([
    ["f'{self.get_name()}/cam{1 + 1:02d}'", 'demo/cam02'],
    ["'%s/%s' % ('a', PREFIX)", 'a/base'],
    ["'{}/{side}'.format(PREFIX, side='left')", 'base/left'],
    ["'/'.join([PREFIX.upper(), 'x'])", 'BASE/x'],
    ["self.declare_parameter('out', 'speech').get_parameter_value().string_value", 'speech'],
    ["self.create_subscription(String, 'in', print, 1).topic_name + '/echo'", 'in/echo'],
    ['Side.LEFT.value', 'left'],
    ["input() + '/x'", '*/x'],
  ])('takes a name from %s', async (code, name) => {
    const lines = await interfaceOf(
      node(`self.create_publisher(String, ${code}, 1)`, {
        before: "PREFIX = 'base'\nclass Side(enum.Enum):\n  LEFT = 'left'",
      }),
    );
    expect(lines).toContain(`publisher ${name} ${STRING}`);
  });

  it.each([
    ['import sensor_msgs.msg', 'sensor_msgs.msg.Image'],
    ['import sensor_msgs.msg as sm', 'sm.Image'],
    ['from sensor_msgs import msg', 'msg.Image'],
    ['from sensor_msgs.msg import Image as Frame', 'Frame'],
    ['from nav_msgs.msg import *\nfrom sensor_msgs.msg import *', 'Image'],
  ])('takes a type through %j', async (before, type) => {
    expect(await interfaceOf(node(`self.create_publisher(${type}, 'a', 1)`, { before }))).toEqual([
      'publisher a sensor_msgs/msg/Image',
    ]);
  });

  it('takes a type that the stub of its package lacks', async () => {
    const files = {
      'kit/package.xml': manifest('kit', 2),
      'kit/msg/__init__.py': '',
      'kit/msg/Beep.msg': '',
    };
    expect(
      await interfaceOf(
        node("self.create_publisher(Beep, 'a', 1)", { before: 'from kit.msg import Beep', files }),
      ),
    ).toEqual(['publisher a kit/msg/Beep']);
  });

  it.each([
    [
      "self.declare_parameters('pid', [('p', 1.0), ('names', ['a'])])",
      ['pid.names Array[String] = ["a"]', 'pid.p Double = 1.0'],
    ],
    [
      "for k, v in {'a': 1, 'b': True}.items(): self.declare_parameter(k, v)",
      ['a Integer = 1', 'b Boolean = true'],
    ],
    ["[self.declare_parameter(f'k{i}', 'x') for i in range(2)]", ['k0 String = x', 'k1 String = x']],
    ["self.declare_parameter('a', float('-inf'))", ['a Double = -inf']],
    ["self.declare_parameter('a', rclpy.Parameter.Type.DOUBLE)", ['a Double']],
  ])('declares parameters by %s', async (body, lines) => {
    expect(await interfaceOf(node(body))).toEqual(lines.map((line) => `parameter ${line}`));
  });

  it('may be started by raise, and have a port made in __new__', async () => {
    const script = `
      import rclpy, std_msgs.msg
      class Shared:
          def __new__(cls, node, name):
              return node.create_publisher(std_msgs.msg.String, name, 1)
      def main():
          Shared(rclpy.create_node('demo'), 'a')
      raise SystemExit(main())`;
    expect(await interfaceOf(pythonPackage(2, script))).toEqual([`publisher a ${STRING}`]);
  });

  it('has the ports of its callbacks as conditional ones, and none of its decoys', async () => {
    const body = `
      """self.create_publisher(String, 'a', 1)"""
      # self.create_publisher(String, 'b', 1)
      if False:
          self.create_publisher(String, 'c', 1)
      self.out = None
      self.create_timer(1, self.tick)`;
    const methods = `
      def tick(self):
          if self.out is None:
              self.out = self.create_publisher(String, 'late', 1)`;
    expect(await interfaceOf(node(body, { methods }))).toEqual([`publisher late ${STRING} ?`]);
  });

  it.each([
    [
      'setup.py',
      "from setuptools import setup\nname = 'app'\nsetup(entry_points={'console_scripts': [f'go = {name}.run:main']})",
    ],
    ['setup.cfg', '[options.entry_points]\nconsole_scripts =\n  go = app.run:main'],
    ['pyproject.toml', '[project.scripts]\ngo = "app.run:main"'],
  ])("starts at an entry point in %s, and follows another package's base class", async (file, text) => {
    const { artifacts } = await readSample({
      'kit/package.xml': manifest('kit', 2),
      'kit/kit/__init__.py': 'from .base import Base',
      'kit/kit/base.py': dedent(`
        from rclpy.lifecycle import LifecycleNode
        class Base(LifecycleNode):
            def __init__(self, name, **options):
                super().__init__(name, **options)
            def setting(self, name, value):
                return self.declare_parameter(name, value).value`),
      'app/package.xml': manifest('app', 2),
      [`app/${file}`]: text,
      'app/app/__init__.py': '',
      'app/app/run.py': dedent(`
        import kit
        class App(kit.Base):
            def on_configure(self, state):
                self.setting('speed', 0.5)
        def main():
            App('app')`),
    });
    expect(artifacts).toMatchObject({
      go: { node: 'app', lifecycle: true, parameters: { speed: { type: 'Double', at: 'app/run.py:5' } } },
    });
  });
});

describe('a rospy node', () => {
  it('has ports and parameters, at the lines that name them', async () => {
    const files = pythonPackage(
      1,
      `
      import rospy, actionlib, tf
      from std_msgs.msg import String
      from demo.msg import DockAction
      def setting(name, value):
          return rospy.get_param('~' + name, value)
      rospy.init_node('talker', anonymous=True)
      rospy.Publisher(setting('out', 'said'), String, queue_size=1)
      rospy.Subscriber('~heard', String, print)
      actionlib.SimpleActionServer('dock', DockAction, auto_start=False)
      tf.TransformBroadcaster()
      print "Python 2"`,
    );
    expect(await interfaceOf(files)).toEqual([
      'action server dock demo/action/Dock',
      'parameter out String = said',
      'publisher /tf tf2_msgs/msg/TFMessage',
      `publisher said ${STRING}`,
      `subscriber ~/heard ${STRING}`,
    ]);
    expect((await readSample(files)).artifacts.demo).toMatchObject({
      node: 'talker',
      parameters: { out: { at: 'scripts/demo:9' } },
    });
  });
});

it("parameters that are named after a list's default items may have other names too", async () => {
  const body = `
    for joint in self.declare_parameter('joints', ['hip']).value:
        self.declare_parameter('limits.' + joint, 1)
    for side in ['left']:
        self.declare_parameter('gains.' + side, 2)`;
  const names = (await interfaceOf(node(body))).map((line) => line.split(' ')[1]);
  expect(names).toEqual(['gains.left', 'joints', 'limits.*', 'limits.hip']);
});
