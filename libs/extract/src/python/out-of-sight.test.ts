import { expect, it } from 'vitest';
import { interfaceOf, pythonPackage } from '../nodes/idioms/sample.ts';

const program = (code) =>
  interfaceOf(
    pythonPackage(
      2,
      `import rclpy, toolkit
from rclpy.node import Node
from std_msgs.msg import Bool
class Link:
    def __init__(self):
        self.node = rclpy.create_node('demo')
    def open_outlet(self, name):
        return self.node.create_publisher(Bool, name, 1)
    def start(self, name):
        return self.node.create_publisher(Bool, name, 1)
class Entry:
    def __init__(self, kind):
        self.kind = kind
rclpy.init()
link = Link()
${code}
`,
    ),
  );

it('makes a class that an object was given', async () => {
  const code = `class Tab:
    def __init__(self):
        link.open_outlet('tab')
toolkit.show(Entry(Tab))`;
  expect(await program(code)).toEqual(['publisher tab std_msgs/msg/Bool ?']);
});

it('does not make a node of such a class', async () => {
  const code = `class Spare(Node):
    def __init__(self):
        super().__init__('spare')
        self.create_publisher(Bool, 'spare', 1)
Entry(Spare)`;
  expect(await program(code)).toEqual([]);
});

it('takes an unknown object to be the only one that has the method, unless that has a common name', async () => {
  const code = "toolkit.current().open_outlet('found')\ntoolkit.current().start('other')";
  expect(await program(code)).toEqual(['publisher found std_msgs/msg/Bool ?']);
});

it('does not choose between two objects that have the method', async () => {
  expect(await program("second = Link()\ntoolkit.current().open_outlet('found')")).toEqual([]);
});

it('keeps the unnamed port of a callback whose object is made by a method that a toolkit calls', async () => {
  const code = `class Form:
    def __init__(self):
        toolkit.connect(self.on_submit)
    def on_submit(self):
        link.open_outlet(toolkit.ask())
class Shell(toolkit.Application):
    def do_activate(self):
        self.form = Form()
Shell().run()`;
  expect(await program(code)).toEqual(['publisher * std_msgs/msg/Bool ?']);
});
