import { graphName } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { launched } from './launched.ts';
import { cppPackage, manifest, pythonPackage, readSample } from './sample.ts';

const main = (body, before = '') =>
  cppPackage(
    2,
    `using Text = std_msgs::msg::String;\n${before}\nint main(int argc, char ** argv) { rclcpp::init(argc, argv); ${body} }`,
  );
const artifactsOf = async (files) => (await readSample(files)).artifacts;
const component = (members, before = '') => ({
  'package.xml': manifest('demo', 2),
  'CMakeLists.txt':
    'project(demo)\nadd_library(parts src/a.cpp)\nrclcpp_components_register_nodes(parts "Pump")',
  'src/a.cpp': `using Text = std_msgs::msg::String;\n${before}\nstruct Pump : rclcpp::Node { ${members} };`,
});

describe('where a node runs', () => {
  it("is its constructor's namespace, which launch may replace", async () => {
    const { demo } = await artifactsOf(main('rclcpp::spin(std::make_shared<rclcpp::Node>("pump", "east"));'));
    expect([demo.namespace, demo.keepsName, demo.if]).toEqual(['/east', undefined, undefined]);
  });

  it('is told by keywords in Python', async () => {
    const { demo } = await artifactsOf(
      pythonPackage(
        2,
        `import rclpy\nrclpy.create_node('pump', namespace='/east', use_global_arguments=False)`,
      ),
    );
    expect(demo).toMatchObject({ namespace: '/east', optionsFrom: 'none' });
  });

  it('is below its owner where its own command line says so', async () => {
    const before = `
      std::string below(const std::string & top, const std::string & sub) {
        if (!top.empty() && top.back() == '/') { return top + sub; }
        return top + "/" + sub;
      }
      struct Map : rclcpp::Node {
        Map(const std::string & name, const std::string & top) : Node(name, "", rclcpp::NodeOptions().arguments(
          {"--ros-args", "-r", "other:__ns:=/wrong", "-r", "__ns:=" + below(top, name), "-r", name + ":__node:=" + name})) {}
      };`;
    const { near } = await artifactsOf(
      component(
        'Pump(const rclcpp::NodeOptions & o) : Node("pump", o) { m = std::make_shared<Map>("near", get_namespace()); } std::shared_ptr<Map> m;',
        before,
      ),
    );
    expect(near).toMatchObject({
      owner: 'Pump',
      executable: null,
      namespace: '$(namespace)/near',
      keepsName: true,
    });
    expect([near.plugin, near.if, near.optionsFrom]).toEqual([undefined, undefined, undefined]);
  });

  it.each([
    ['o', 'owner'],
    ['get_node_options()', 'owner'],
    ['rclcpp::NodeOptions().use_global_arguments(false)', 'none'],
    ['rclcpp::NodeOptions()', undefined],
  ])('says whose arguments a node made with %s gets', async (options, optionsFrom) => {
    const { valve } = await artifactsOf(
      component(`Pump(const rclcpp::NodeOptions & o) : Node("pump", o) {
        v = std::make_shared<rclcpp::Node>("valve", ${options}); v->create_publisher<Text>("a", 1); } rclcpp::Node::SharedPtr v;`),
    );
    expect([valve.owner, valve.optionsFrom]).toEqual(['Pump', optionsFrom]);
  });
});

it("a node's own remappings rename its ports", async () => {
  const { demo } = await artifactsOf(
    main(`auto node = std::make_shared<rclcpp::Node>("pump", rclcpp::NodeOptions().arguments({"-r", "a:=b", "-p", "c:=d"}));
      node->create_publisher<Text>("a", 1); node->create_publisher<Text>("c", 1);`),
  );
  expect(Object.keys(demo.publishers)).toEqual(['b', 'c']);
});

it('a singleton is one node, however often it is asked for', async () => {
  const artifacts = await artifactsOf(
    main(
      'Only::get()->create_publisher<Text>("a", 1); Only::get()->create_publisher<Text>("b", 1);',
      `struct Only : rclcpp::Node { Only() : Node("only_" + uuid()) {}
        static std::shared_ptr<Only> get() { static std::shared_ptr<Only> one; if (one == nullptr) { one = std::make_shared<Only>(); } return one; } };`,
    ),
  );
  expect(Object.keys(artifacts)).toEqual(['demo']);
  expect([artifacts.demo.node, Object.keys(artifacts.demo.publishers)]).toEqual(['only_*', ['a', 'b']]);
});

it('a container has the name that rclcpp gives it', async () => {
  const { demo } = await artifactsOf(
    main('rclcpp::spin(std::make_shared<rclcpp_components::ComponentManager>(executor));'),
  );
  expect(demo).toMatchObject({ node: 'ComponentManager', parameters: { thread_num: { type: 'Integer' } } });
});

it.each([
  ['controller_manager::ControllerManager>(executor, "arms", "east")', { node: 'arms', namespace: '/east' }],
  ['controller_manager::ControllerManager>(executor)', { node: 'controller_manager' }],
  ['acme::Driver>("port")', { node: '*', unread: [expect.stringContaining('acme::Driver')] }],
])('a node of a class from another repository is partial: %s', async (made, facts) => {
  const { demo } = await artifactsOf(main(`auto node = std::make_shared<${made}; rclcpp::spin(node);`));
  expect(demo).toMatchObject({ ...facts, partial: true });
});

describe('the further nodes of a process', () => {
  const classes = `struct A : rclcpp::Node { A(std::string name = "a") : Node(name) { create_publisher<Text>("both", 1); create_publisher<Text>("x", 1); } };
    struct B : rclcpp::Node { B(std::string name = "b") : Node(name) { create_publisher<Text>("both", 1); } };`;

  it.each([
    ['A a; B b;', false, false],
    ['if (ready()) { A a; B b; }', false, false],
    ['A a; if (ready()) { B b; }', false, true],
    ['if (ready()) { A a; } if (other()) { B b; }', false, true],
    ['if (ready()) { A a; } else { B b; }', true, true],
  ])('are certain only if every run makes them: %s', async (body, first, second) => {
    const { demo, b } = await artifactsOf(main(body, classes));
    expect([demo.if !== undefined, b.if !== undefined]).toEqual([first, second]);
  });

  it('do not include an alternative of the same name', async () => {
    const artifacts = await artifactsOf(main('if (ready()) { A a("pump"); } else { B b("pump"); }', classes));
    expect(Object.keys(artifacts)).toEqual(['demo']);
    const { both, x } = artifacts.demo.publishers;
    expect([artifacts.demo.if, both.conditional, x.conditional]).toEqual([undefined, undefined, true]);
  });

  it.each([
    'auto node = std::make_shared<A>("pump");',
    'auto node = std::make_shared<rclcpp::Node>("pump");',
  ])('do not include a temporary node before %s', async (real) => {
    const artifacts = await artifactsOf(
      main(
        `{ auto t = std::make_shared<rclcpp::Node>("early"); t->declare_parameter("stack", 4); } ${real} rclcpp::spin(node);`,
        classes,
      ),
    );
    expect(Object.keys(artifacts)).toEqual(['demo']);
    expect(artifacts.demo).toMatchObject({ node: 'pump', parameters: { stack: { default: 4 } } });
  });

  it('do not include a helper with a made-up name, whose ports are marked', async () => {
    const artifacts = await artifactsOf(
      main(
        'auto node = std::make_shared<rclcpp::Node>("pump"); node->create_publisher<Text>("own", 1); Waiter w(node);',
        `struct Waiter { Waiter(rclcpp::Node::SharedPtr n) {
          h = std::make_shared<rclcpp::Node>(std::string(n->get_name()) + "_wait"); h->create_publisher<Text>("aside", 1); }
          rclcpp::Node::SharedPtr h; };`,
      ),
    );
    expect(Object.keys(artifacts)).toEqual(['demo']);
    const { own, aside } = artifacts.demo.publishers;
    expect([own.onHelper, aside.onHelper]).toEqual([undefined, true]);
  });

  it.each([
    ['buffer', true],
    ['buffer, false', true],
    ['buffer, this', undefined],
  ])('do not include that of TransformListener(%s)', async (args, onHelper) => {
    const { Pump } = await artifactsOf(
      component(
        `Pump(const rclcpp::NodeOptions & o) : Node("pump", o) { tf2_ros::Buffer buffer(get_clock()); tf2_ros::TransformListener l(${args}); }`,
      ),
    );
    expect(Object.values(Pump.subscribers).map((port) => port.onHelper)).toEqual([onHelper, onHelper]);
  });
});

describe('in the graph', () => {
  const files = {
    ...component(
      `Pump(const rclcpp::NodeOptions & o) : Node("pump", o), listener(buffer) {
        if (declare_parameter("mapping", true)) m = std::make_shared<Map>(get_namespace(), declare_parameter<std::string>("out", "cells")); }
      std::shared_ptr<Map> m; tf2_ros::Buffer buffer; tf2_ros::TransformListener listener;`,
      `struct Map : rclcpp::Node {
        Map(const std::string & top, const std::string & out) : Node("map", rclcpp::NodeOptions().arguments(
          {"-r", "__ns:=" + top + "/near", "-r", "__node:=map"})) {
          create_publisher<Text>(declare_parameter<std::string>("in", (top == "/" ? "/" : top + "/") + "grid"), 1);
          create_publisher<Text>(out, 1);
          create_publisher<Text>(std::string(get_namespace()) + "/own", 1);
        } };`,
    ),
    'CMakeLists.txt':
      'project(demo)\nadd_library(parts src/a.cpp)\nrclcpp_components_register_node(parts PLUGIN Pump EXECUTABLE pump)',
  };
  const portsByNode = ({ nodes }) =>
    Object.fromEntries(
      nodes.map((node) => [
        `${node.namespace}/${node.name}`.replace('//', '/'),
        node.ports.map(graphName).sort(),
      ]),
    );

  it("a further node keeps its name, and uses its owner's namespace and parameters", async () => {
    const graph = await launched(
      files,
      '<node pkg="demo" exec="pump" name="big" namespace="east"><param name="out" value="squares"/><remap from="/tf" to="tf"/></node>',
    );
    expect(portsByNode(graph)).toEqual({
      '/east/big': ['/east/tf', '/tf_static'],
      '/east/near/map': ['/east/grid', '/east/near/own', '/east/near/squares'],
    });
  });

  it("a component's remappings do not reach its hidden listener", async () => {
    const graph = await launched(
      files,
      `<node_container pkg="rclcpp_components" exec="component_container" name="box" namespace="">
        <composable_node pkg="demo" plugin="Pump" name="pump" namespace="east"><remap from="/tf" to="tf"/></composable_node></node_container>`,
    );
    expect(portsByNode(graph)).toMatchObject({
      '/east/pump': ['/tf', '/tf_static'],
      '/east/near/map': expect.any(Array),
    });
  });

  it('a parameter decides whether a further node runs', async () => {
    const graph = await launched(
      files,
      '<node pkg="demo" exec="pump"><param name="mapping" value="false"/></node>',
    );
    expect(Object.keys(portsByNode(graph))).toEqual(['/pump']);
  });
});
