import { expect, it } from 'vitest';
import { cppPackage, readSample } from '../nodes/idioms/sample.ts';

async function host(base, code, ros = 2) {
  const start =
    ros === 2
      ? 'rclcpp::init(argc, argv); auto node = std::make_shared<rclcpp::Node>("demo");'
      : 'ros::init(argc, argv, "demo"); ros::NodeHandle nh("~");';
  const main = `int main(int argc, char ** argv) { ${start}
    pluginlib::ClassLoader<${base}> loader("pond", "${base}"); ${code} }`;
  const { loads, unread, partial } = (await readSample(cppPackage(ros, main))).artifacts.demo;
  return { loads: loads?.map(({ at, ...load }) => load), unread, partial };
}

const LISTED = { each: ['$(param skills)'], instance: '$(item)', class: '$(param $(item).type)' };

it('derives the class that a parameter names, and does not count the plugin as unread code', async () => {
  const code =
    'loader.createSharedInstance(node->declare_parameter("kind", "pond/A"))->initialize(node, "only");';
  expect(await host('pond::Skill', code)).toEqual({
    partial: true,
    loads: [{ base: 'pond::Skill', class: '$(param kind)', instance: 'only' }],
  });
});

it.each([
  ['no', '{}'],
  ['some', '{"dive", "swim"}'],
])('derives one load for all items of a list with %s default items', async (_, items) => {
  const { loads } = await host(
    'pond::Skill',
    `for (const auto & id : node->declare_parameter("skills", std::vector<std::string>${items})) {
      auto skill = loader.createUniqueInstance(node->declare_parameter<std::string>(id + ".type"));
      skill->configure(node, id);
    }`,
  );
  expect(loads).toEqual([{ base: 'pond::Skill', ...LISTED }]);
});

it('keeps the condition under which a plugin is loaded', async () => {
  const code = 'if (node->declare_parameter("warm", false)) loader.createSharedInstance("pond/Heater");';
  expect((await host('pond::Skill', code)).loads).toEqual([
    { base: 'pond::Skill', class: 'pond/Heater', if: '$(param warm)' },
  ]);
});

it('does not state a fallback as certain, or a class that is not known', async () => {
  const code =
    'if (vendor::has()) loader.createInstance(vendor::kind()); else\n loader.createInstance("pond/A");';
  expect((await host('pond::Skill', code, 1)).loads).toEqual([
    { base: 'pond::Skill', class: '*' },
    { base: 'pond::Skill', class: 'pond/A', if: '$(unknown)' },
  ]);
});

it("names an instance after its class where the host asks the loader's getName", async () => {
  const code = `std::string kind; nh.param("planner", kind, std::string("pond/A"));
    loader.createInstance(kind)->initialize(loader.getName(kind));`;
  expect((await host('pond::Skill', code, 1)).loads).toEqual([
    { base: 'pond::Skill', class: '$(param planner)', instance: '$(short-name $(param planner))' },
  ]);
});

it("takes a framework's row where the code does not tell", async () => {
  const code =
    'node->declare_parameter("filters", std::vector<std::string>{}); loader.createSharedInstance(vendor::kind());';
  expect((await host('nav2_costmap_2d::Layer', code)).loads).toEqual([
    {
      base: 'nav2_costmap_2d::Layer',
      each: ['$(param filters)'],
      instance: '$(item)',
      class: '$(param $(item).plugin)',
    },
  ]);
});

it('leaves controllers to spawners, and hardware out', async () => {
  const code = 'loader.createSharedInstance(vendor::kind())->init(node);';
  expect((await host('controller_interface::ControllerInterface', code)).loads).toEqual([
    { base: 'controller_interface::ControllerInterface', class: '*' },
  ]);
  expect(await host('hardware_interface::SystemInterface', code)).toEqual({});
});

it('loads the numbered filters of a chain', async () => {
  const code = `filters::FilterChain<sensor_msgs::msg::LaserScan> chain("sensor_msgs::msg::LaserScan");
    chain.configure("front", node->get_node_logging_interface(), node->get_node_parameters_interface());`;
  expect((await host('pond::Skill', code)).loads).toEqual([
    {
      base: 'filters::FilterBase<sensor_msgs::msg::LaserScan>',
      each: ['$(numbered front.filter 1)'],
      instance: 'front.filter$(item)',
      class: '$(param front.filter$(item).type)',
    },
  ]);
});

it("counts a node on a behaviour tree's blackboard as loading the tree's nodes", async () => {
  expect(
    await host('pond::Skill', 'auto board = BT::Blackboard::create(); board->set("node", node);'),
  ).toEqual({
    partial: true,
    loads: [{ base: 'BT::TreeNode', class: '*' }],
  });
});
