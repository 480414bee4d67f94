import { expect, it } from 'vitest';
import { cppPackage, pythonPackage, readSample } from './sample.ts';

const cpp = (code) =>
  cppPackage(
    2,
    `int main(int argc, char ** argv) {
      rclcpp::init(argc, argv);
      auto node = std::make_shared<rclcpp::Node>("demo");
      ${code}
    }`,
  );
const python = (code) =>
  pythonPackage(2, `import rclpy, vendor\nrclpy.init()\nnode = rclpy.create_node('demo')\n${code}\n`);
const isPartial = async (files) => (await readSample(files)).artifacts.demo.partial;

it.each([
  ['loads a plugin', cpp('pluginlib::ClassLoader<Base> loader("a", "b"); loader.createSharedInstance("c");')],
  ['is handed to a library that is not known', cpp('vendor::Driver driver(node);')],
  ['is handed to a method of one', cpp('vendor::Driver driver; driver.attach(node);')],
  ['lists its parameters', python("node.get_parameters_by_prefix('')")],
  ['is handed to a Python module that is not known', python('vendor.attach(node)')],
])('a node that %s is partial', async (_, files) => {
  expect(await isPartial(files)).toBe(true);
});

it.each([
  ['an executor', cpp('rclcpp::executors::SingleThreadedExecutor pool; pool.add_node(node); pool.spin();')],
  ['a container', cpp('Pools pools; if (pools.count(node)) pools.erase(pools.find(node));')],
  ['a known library', cpp('image_transport::TransportHints hints(node.get()); rclcpp::spin(node);')],
  ['a timer', cpp('create_timer(node, node->get_clock(), 1s, [] {});')],
  ['a C library', cpp('g_signal_connect(sink, "new-sample", onSample, node.get());')],
  ['rclpy', python('rclpy.spin(node)')],
])('a node that is handed only to %s is not', async (_, files) => {
  expect(await isPartial(files)).toBeUndefined();
});

it('a node that is made out of sight is partial, and says so', async () => {
  const { artifacts } = await readSample(
    cppPackage(2, 'int main() { rclcpp::init(0, 0); vendor::run<Dock>(); }'),
  );
  expect(artifacts.demo).toMatchObject({
    node: '*',
    partial: true,
    unread: ['the code that makes the node was not found at src/main.cpp:1'],
  });
});
