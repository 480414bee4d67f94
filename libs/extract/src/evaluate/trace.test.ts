import { treeOf } from '@roscatalog/models';
import { expect, test } from 'vitest';
import { extract } from '../extract.ts';
import { GRAMMARS, cppPackage, pythonPackage } from '../nodes/idioms/sample.ts';

async function traceOf(files) {
  const programs = [];
  const traced = await extract(treeOf(files), { grammars: GRAMMARS, onTrace: (each) => programs.push(each) });
  const plain = await extract(treeOf(files), { grammars: GRAMMARS });
  expect(traced.drafts.map(({ model }) => model)).toEqual(plain.drafts.map(({ model }) => model));
  expect(programs.map(({ name }) => name)).toEqual(['demo']);
  return programs[0].events.map(({ depth, verb, subject, site, reason = '' }) =>
    `${' '.repeat(depth)}${verb} ${subject} :${site.line} ${reason}`.trimEnd(),
  );
}

test('C++: what is followed, found and skipped, each at its line', async () => {
  const code = `#include <rclcpp/rclcpp.hpp>
    void declared(rclcpp::Node::SharedPtr node);
    double sum(int n) { double s = 0; for (int i = 0; i < n; i++) s += i; return s; }
    void later() { int x = 1; }
    void setUp(rclcpp::Node::SharedPtr node) { node->declare_parameter("rate", 2.0); }
    int main() {
      auto node = std::make_shared<rclcpp::Node>("demo");
      setUp(node);
      sum(rand());
      declared(node);
      acme::attach(node);
      acme::beep(1);
      node->create_wall_timer(1, later);
    }\n`;
  expect(await traceOf(cppPackage(2, code))).toEqual([
    'follows main :6',
    ' finds rclcpp.Node("demo") :7',
    ' follows setUp :5',
    '  finds declare_parameter("rate") :5',
    ' skips sum :9 deadEnd',
    ' skips declared :10 noDefinition',
    ' skips acme.attach :11 handedOut',
    ' skips acme.beep :12 outside',
    'skips later :4 deadEnd',
  ]);
});

test('Python: recursion, idle runs and patience, with repeats left out', async () => {
  const code = `def walk(n):
    if n:
        walk(n)
def busy():
    for i in range(20):
        x = i
def long():
    for i in range(200):
        for j in range(50):
            x = j
walk(unknown)
for k in range(9):
    busy()
long()`;
  expect(await traceOf(pythonPackage(2, code))).toEqual([
    'follows walk :2',
    ' skips walk :4 recursion',
    'follows busy :5',
    'skips busy :14 idle',
    'follows long :8',
    ' skips the rest of a loop :8 patience',
  ]);
});

test('the step limit is the last event', async () => {
  const code = `import rclpy
node = rclpy.create_node('demo')
def declare(name):
    node.declare_parameter(name, 1)
for i in range(200):
    for j in range(200):
        declare(f'p{i}_{j}')`;
  expect((await traceOf(pythonPackage(2, code))).at(-1)).toBe('skips the rest of the program :4 stepLimit');
});

test('a callback that has found nothing on six objects is left out for the rest, unless it has found something', async () => {
  const code = (first) => `#include <rclcpp/rclcpp.hpp>
    struct Widget : acme::Base {
      Widget(rclcpp::Node::SharedPtr node, int id) : node_(node), id_(id) {}
      void draw() override { if (id_ == 0) node_->declare_parameter("shown", true); }
      rclcpp::Node::SharedPtr node_;
      const int id_;
    };
    int main() {
      auto node = std::make_shared<rclcpp::Node>("demo");
      ${Array.from({ length: 8 }, (_, index) => `Widget w${index}(node, ${first + index});`).join(' ')}
    }\n`;
  const skips = async (first) =>
    (await traceOf(cppPackage(2, code(first)))).filter((line) => line.endsWith('idle'));
  expect([await skips(1), await skips(0)]).toEqual([['skips draw :4 idle'], []]);
});
