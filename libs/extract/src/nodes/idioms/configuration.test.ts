import { portsOf } from '@roscatalog/models';
import { describe, expect, test } from 'vitest';
import { cppPackage, pythonPackage, readSample } from './sample.ts';

const S = 'std_msgs::msg::String';
const pub = (name: string, qos = '1') => `create_publisher<${S}>(${name}, ${qos});`;
const flag = (name: string, initial = 'false') => `declare_parameter("${name}", ${initial})`;

const cpp = (body: string, members = '', base = 'Node("demo")', before = '') =>
  cppPackage(
    2,
    `${before}
     class Demo : public rclcpp::Node { public: Demo() : ${base} { ${body} }\n ${members} };
     int main() { rclcpp::spin(std::make_shared<Demo>()); }`,
  );
const AUTOMATIC = 'Node("demo", rclcpp::NodeOptions().automatically_declare_parameters_from_overrides(true))';

const python = (body: string, options = '') =>
  pythonPackage(
    2,
    `import rclpy, sys
from rclpy.node import Node
from std_msgs.msg import String
class Demo(Node):
    def __init__(self):
        super().__init__('demo'${options})
${body.replace(/^/gm, '        ')}
rclpy.spin(Demo())`,
  );

const ros1 = (body: string) =>
  cppPackage(
    1,
    `int main(int c, char **v) { ros::init(c, v, "demo"); ros::NodeHandle nh, own("~"); ${body} }`,
  );

async function nodeOf(files) {
  const { artifacts, findings } = await readSample(files);
  expect(findings).toEqual([]);
  return artifacts.demo;
}

/** Each port with its `each` and `if`. A `?` is a condition that no parameter has a say in. */
async function ports(files) {
  return portsOf(await nodeOf(files)).map((port) =>
    [
      port.nameFrom ?? port.name,
      port.each && `each ${port.each.join(', ')}`,
      port.if ? `if ${port.if}` : port.conditional && !port.each && '?',
    ]
      .filter(Boolean)
      .join(' '),
  );
}

describe('a port that parameters turn on', () => {
  test.each([
    ['a flag', `if (${flag('a')}) ${pub('"x"')}`, ['x if $(param a)']],
    [
      'else',
      `if (${flag('a')}) ${pub('"x"')} else ${pub('"y"')}`,
      ['x if $(param a)', 'y if $(not $(param a))'],
    ],
    ['both arms', `if (${flag('a')}) ${pub('"x"')} else ${pub('"x"')}`, ['x']],
    ['&&', `if (${flag('a')} && !${flag('b')}) ${pub('"x"')}`, ['x if $(and $(param a) $(not $(param b)))']],
    ['||', `if (${flag('a', 'true')} || ${flag('b')}) ${pub('"x"')}`, ['x if $(or $(param a) $(param b))']],
    ['a text', `if (${flag('m', '"a"')} == "b c") ${pub('"x"')}`, ["x if $(equals $(param m) 'b c')"]],
    ['a number', `if (${flag('n', '0.0')} > 0) ${pub('"x"')}`, ['x if $(less 0 $(param n))']],
    ['at least', `if (${flag('n', '0')} >= 2) ${pub('"x"')}`, ['x if $(not $(less $(param n) 2))']],
    [
      'emptiness',
      `std::string t = ${flag('t', '""')}; if (t.size() > 0) ${pub('t')}`,
      ["$(param t) if $(not $(equals $(param t) ''))"],
    ],
    ['an early return', `if (${flag('a')}) return; ${pub('"x"')}`, ['x if $(not $(param a))']],
    ['a return at the defaults', `if (!${flag('a')}) return; ${pub('"x"')}`, ['x if $(param a)']],
    [
      'switch',
      `switch (${flag('n', '1')}) { case 1: case 2: ${pub('"x"')} break; default: ${pub('"y"')} }`,
      [
        'x if $(or $(equals $(param n) 1) $(equals $(param n) 2))',
        'y if $(and $(not $(equals $(param n) 1)) $(not $(equals $(param n) 2)))',
      ],
    ],
    [
      'a variable that a branch sets',
      `bool on = false; if (${flag('a')}) on = true; if (on) ${pub('"x"')}`,
      ['x if $(param a)'],
    ],
    [
      'an enumeration',
      `enum Mode { A, B }; Mode m = A; if (${flag('m', '"a"')} == "b") m = B; if (m == B) ${pub('"x"')}`,
      ['x if $(equals $(param m) b)'],
    ],
    [
      'a list that a branch adds to',
      `std::vector<std::string> all{"x"}; if (${flag('a')}) all.push_back("y"); for (auto t : all) ${pub('t')}`,
      ['x', 'y if $(param a)'],
    ],
    [
      'a name that a branch changes',
      `std::string t = "x"; if (${flag('a')}) t = "y"; ${pub('t')}`,
      ['$(if $(param a) y x)'],
    ],
    [
      'a flag and a device',
      `if (${flag('a')} && probe()) ${pub('"x"')}`,
      ['x if $(and $(param a) $(unknown))'],
    ],
    [
      'a flag or a device',
      `if (${flag('a')} || probe()) ${pub('"x"')}`,
      ['x if $(or $(param a) $(unknown))'],
    ],
    [
      'a flag that many checks may turn off',
      `bool on = ${flag('a')}; ${'if (on && probe()) on = false; '.repeat(12)} if (on) ${pub('"x"')}`,
      ['x if $(and $(param a) $(unknown))'],
    ],
    [
      'a text that is changed out of sight',
      `std::string m = ${flag('m', '"a"')}; std::transform(m.begin(), m.end(), m.begin(), ::tolower); if (m == "a") ${pub('"x"')}`,
      ['x ?'],
    ],
    ['a calculation', `if (${flag('n', '1')} * 2 > 5) return; ${pub('"x"')}`, ['x ?']],
    [
      'a throw that is caught',
      `try { if (${flag('a')}) throw 1; ${pub('"x"')} } catch (...) {} ${pub('"y"')}`,
      ['x if $(not $(param a))', 'y'],
    ],
  ])('%s', async (_, body, expected) => {
    expect(await ports(cpp(body))).toEqual(expected);
  });

  test('through a member, a getter and an object that is made only sometimes', async () => {
    const helper = `struct Helper { rclcpp::Node *n; Helper(rclcpp::Node *node) : n(node) {} void start() { n->${pub('"y"')} } };`;
    const body = `${flag('a')}; get_parameter("a", a_); if (wanted()) ${pub('"x"')}
      if (${flag('b')}) h_ = std::make_shared<Helper>(this);
      if (h_) h_->start();`;
    const members =
      'bool a_; std::shared_ptr<Helper> h_; bool wanted() { if (!a_) return false; return true; }';
    expect(await ports(cpp(body, members, undefined, helper))).toEqual([
      'x if $(param a)',
      'y if $(param b)',
    ]);
  });

  test.each([
    ['a throw', `if (${flag('n', '1')} < 0) throw std::runtime_error("no");`, ''],
    ['a throw at the defaults', `if (${flag('t', '""')} == "") throw std::runtime_error("no");`, ''],
    ['exit', `if (${flag('n', '1')} < 0) exit(1);`, ''],
    ['shutting down', `if (${flag('n', '1')} < 0) { rclcpp::shutdown(); return; }`, ''],
    ['has_parameter', `if (!has_parameter("a")) ${flag('a')};`, ''],
    ['a null check', 'auto self = shared_from_this(); if (!self) return;', ''],
    [
      'a function that reports its failure',
      'if (!check()) throw 1;',
      `bool check() { if (${flag('t', '""')} == "") { RCLCPP_ERROR(get_logger(), "no"); return false; } return true; }`,
    ],
  ])('is not made conditional by %s', async (_, guard, members) => {
    expect(await ports(cpp(`${guard} ${pub('"x"')}`, members))).toEqual(['x']);
  });

  test('nor by a failure that is reported and then passed up', async () => {
    const members = `bool check() { if (${flag('t', '"a"')} == "") { RCLCPP_ERROR(get_logger(), "no"); return false; } return true; }
      bool start() { if (!check()) return false; ${pub('"x"')} return true; }`;
    expect(await ports(cpp('start();', members))).toEqual(['x']);
  });

  test('but what the caller does about a failure is still listed', async () => {
    const members = `bool check() { if (${flag('t', '"a"')} == "") { RCLCPP_ERROR(get_logger(), "no"); return false; } return true; }`;
    expect(await ports(cpp(`if (!check()) ${pub('"x"')}`, members))).toEqual(['x ?']);
  });

  test('in Python', async () => {
    const body = `mode = self.declare_parameter('mode', 'a').value
on = self.declare_parameter('on', False).value
if mode in ('b', 'c') and on:
    self.create_publisher(String, 'x', 1)
if mode.lower() == 'z':
    sys.exit(1)
self.create_publisher(String, self.declare_parameter('t', '').value or 'y', 1)
if not on:
    return
self.create_publisher(String, 'z', 1)`;
    expect(await ports(python(body))).toEqual([
      'x if $(and $(contains $(list b c) $(param mode)) $(param on))',
      "$(if $(not $(equals $(param t) '')) $(param t) y)",
      'z if $(param on)',
    ]);
  });

  test('in ROS 1, where only the private parameters are the node’s own', async () => {
    const advertise = (name) => `nh.advertise<std_msgs::String>("${name}", 1);`;
    const body = `bool a; if (!own.getParam("a", a)) a = true; if (a) ${advertise('x')}
      if (own.hasParam("b")) ${advertise('y')}
      if (nh.hasParam("c")) ${advertise('z')}
      if (nh.param("d", false)) ${advertise('zz')}`;
    expect(await ports(ros1(body))).toEqual(['x if $(param a)', 'y if $(given b)', 'z ?', 'zz ?']);
  });
});

describe('cases', () => {
  test('give the type that a flag chooses', async () => {
    const body = `if (${flag('stamped')}) create_publisher<geometry_msgs::msg::TwistStamped>("v", 1);
      else create_publisher<geometry_msgs::msg::Twist>("v", 1);`;
    const { v } = (await nodeOf(cpp(body))).publishers;
    expect([v.type, v.conditional]).toEqual(['geometry_msgs/msg/Twist', undefined]);
    expect(v.cases).toEqual([
      { if: '$(param stamped)', type: 'geometry_msgs/msg/TwistStamped' },
      { if: '$(not $(param stamped))', type: 'geometry_msgs/msg/Twist' },
    ]);
  });

  test.each([
    ['changes', `rclcpp::QoS q(5); if (${flag('a')}) q.transient_local();`],
    ['picks', `auto q = ${flag('a')} ? rclcpp::QoS(5).transient_local() : rclcpp::QoS(5);`],
  ])('give the QoS that a flag %s', async (_, body) => {
    const { x } = (await nodeOf(cpp(`${body} ${pub('"x"', 'q')}`))).publishers;
    expect(x.cases.map((each) => [each.if, each.qos.durability === 'transient_local'])).toEqual([
      ['$(param a)', true],
      ['$(not $(param a))', false],
    ]);
  });

  test('give the type of each item, where a template class makes the ports', async () => {
    const helper = `template <class T> struct Input { Input(rclcpp::Node *n, std::string t) { n->create_subscription<T>(t, 1, nullptr); } };`;
    const members = `template <class T> void listen() { for (auto group : list_parameters({"in"}, 9).prefixes)
      std::make_shared<Input<T>>(this, get_parameter(group + ".topic").as_string()); }`;
    const body = `if (!has_parameter("stamped")) ${flag('stamped', 'true')};
      if (get_parameter("stamped").as_bool()) listen<geometry_msgs::msg::TwistStamped>(); else listen<geometry_msgs::msg::Twist>();`;
    const { subscribers, parameters } = await nodeOf(cpp(body, members, AUTOMATIC, helper));
    expect(Object.values(subscribers)).toMatchObject([
      {
        each: ['$(keys in)'],
        cases: [
          { if: '$(param stamped)', type: 'geometry_msgs/msg/TwistStamped' },
          { if: '$(not $(param stamped))', type: 'geometry_msgs/msg/Twist' },
        ],
      },
    ]);
    expect([subscribers['*'].if, parameters.stamped.if]).toEqual([undefined, undefined]);
  });

  test('are left out where a device chooses', async () => {
    const body = `if (probe()) ${pub('"x"')} else create_publisher<std_msgs::msg::Bool>("x", 1);`;
    const { x } = (await nodeOf(cpp(body))).publishers;
    expect([x.cases, x.otherTypes]).toEqual([undefined, ['std_msgs/msg/Bool']]);
  });
});

describe('each', () => {
  const names = (initial = '') =>
    `auto all = declare_parameter("names", std::vector<std::string>{${initial}});`;

  test.each([
    ['a list', `${names()} for (auto &n : all) ${pub('n + "/x"')}`, ['$(item)/x each $(param names)']],
    [
      'an index, with a default item',
      `${names('"a"')} for (size_t i = 0; i != all.size(); ++i) ${pub('all[i]')}`,
      ['a if $(contains $(param names) a)', '$(item) each $(param names)'],
    ],
    [
      'a list with no default',
      `declare_parameter("names", rclcpp::PARAMETER_STRING_ARRAY); std::vector<std::string> all; get_parameter("names", all);
       for (unsigned i = 0; i < all.size(); i++) { std::string n = all[i]; ${pub('n')} }`,
      ['$(item) each $(param names)'],
    ],
    [
      'words',
      `std::stringstream in(${flag('names', '""')}); std::string n; while (in >> n) ${pub('declare_parameter(n + ".topic", n)')}`,
      ['$(param $(item).topic) each $(words $(param names))'],
    ],
    [
      'items whose default name another port has',
      `${names()} ${pub('"scan"')} for (auto &n : all) ${pub('declare_parameter(n + ".topic", "scan")')}`,
      ['scan', '$(param $(item).topic) each $(param names)'],
    ],
    [
      'a count',
      `int count = ${flag('n', '0')}; for (int i = 0; i < count; i++) ${pub('"cam" + std::to_string(i)')}`,
      ['cam$(item) each $(range $(param n))'],
    ],
    [
      'items that are skipped',
      `${names()} for (auto &n : all) { if (!declare_parameter(n + ".on", true)) continue; ${pub('n')} }`,
      ['$(item) each $(param names) if $(param $(item).on)'],
    ],
    [
      'a search that stops',
      `${names()} for (auto &n : all) { ${pub('n')} if (n == "last") break; }`,
      ['$(item) each $(param names) if $(unknown)'],
    ],
    [
      'lists within lists',
      `${names()} for (auto &n : all) for (auto &m : declare_parameter(n + ".parts", std::vector<std::string>{})) ${pub('n + "/" + m')}`,
      ['$(item)/$(item 2) each $(param names), $(param $(item).parts)'],
    ],
    [
      'numbered parameters',
      `size_t i = 0; bool more; do { std::string n = "odom" + std::to_string(i++), t;
         declare_parameter(n, rclcpp::PARAMETER_STRING); more = get_parameter(n, t); if (more) ${pub('t')} } while (more);`,
      ['$(param odom$(item)) each $(numbered odom)'],
    ],
  ])('%s', async (_, body, expected) => {
    expect(await ports(cpp(body))).toEqual(expected);
  });

  test('a helper object for each item, which is started later', async () => {
    const helper = `struct Camera { rclcpp::Node *n; std::string prefix;
      Camera(rclcpp::Node *node, const std::string &name) : n(node) { prefix = name.empty() ? "" : name + "/"; }
      void start() { n->${pub('prefix + "image"')} } };`;
    const body = `${names()} std::vector<std::shared_ptr<Camera>> cameras;
      for (auto &n : all) cameras.push_back(std::make_shared<Camera>(this, n));
      for (auto &c : cameras) c->start();`;
    expect(await ports(cpp(body, '', undefined, helper))).toEqual(['$(item)/image each $(param names)']);
  });

  test('a default that is declared for the default items only', async () => {
    const body = `std::vector<std::string> ids{"Grid"}, types{"a::Grid"}; auto all = declare_parameter("ids", ids);
      if (all == ids) for (size_t i = 0; i < ids.size(); ++i) declare_parameter(ids[i] + ".plugin", types[i]);
      for (auto &id : all) if (!has_parameter(id + ".plugin")) declare_parameter(id + ".plugin", rclcpp::PARAMETER_STRING);`;
    expect((await nodeOf(cpp(body))).parameters).toMatchObject({
      'Grid.plugin': { default: 'a::Grid', if: '$(contains $(param ids) Grid)' },
      '*.plugin': { required: true, nameFrom: '$(item).plugin', each: ['$(param ids)'] },
    });
  });

  test('the groups that list_parameters finds, which leaves nothing unread', async () => {
    const body = `for (auto prefix : list_parameters({"topics"}, 10).prefixes) ${pub('get_parameter(prefix + ".topic").as_string()')}`;
    const files = cpp(body, '', AUTOMATIC);
    expect(await ports(files)).toEqual(['$(param topics.$(item).topic) each $(keys topics)']);
    const node = await nodeOf(files);
    expect([node.partial, node.takesUndeclared]).toEqual([undefined, true]);
  });

  test('but its full names are not understood', async () => {
    const node = await nodeOf(cpp('use(list_parameters({"topics"}, 10).names);'));
    expect(node.unread).toEqual([expect.stringContaining('lists its parameters')]);
  });

  test('a map of parameters', async () => {
    const body = `std::map<std::string, std::string> all; get_parameters("out", all); for (auto &[key, topic] : all) ${pub('topic')}`;
    expect(await ports(cpp(body, '', AUTOMATIC))).toEqual(['$(param out.$(item)) each $(names out)']);
  });

  test('in Python', async () => {
    const body = `names = self.declare_parameter('names', rclpy.Parameter.Type.STRING_ARRAY).value
for i, name in enumerate(names):
    self.create_publisher(String, f'{name}/a{i}', 1)
for key, topic in self.get_parameters_by_prefix('out').items():
    self.create_publisher(String, topic.value, 1)
self.all = [self.create_publisher(String, f'b/{n}', 1) for n in self.declare_parameter('csv', '').value.split(',')]`;
    expect(
      (await ports(python(body, ', automatically_declare_parameters_from_overrides=True'))).sort(),
    ).toEqual([
      '$(item)/a$(index $(param names) $(item)) each $(param names)',
      '$(param out.$(item)) each $(names out)',
      'b/$(item) each $(split $(param csv) ,)',
    ]);
  });

  test('numbered parameters in ROS 1', async () => {
    const body = `int i = 0; while (own.hasParam("in" + std::to_string(i))) {
      std::string t; own.getParam("in" + std::to_string(i), t); nh.advertise<std_msgs::String>(t, 1); i++; }`;
    expect(await ports(ros1(body))).toEqual(['$(param in$(item)) each $(numbered in)']);
  });

  test("generate_parameter_library's maps and flags", async () => {
    const body = `auto p = std::make_shared<demo::ParamListener>(get_node_parameters_interface())->get_params();
      for (auto &j : p.joints) if (p.out.joints_map.at(j).on) ${pub('j')}`;
    const files = cpp(body);
    const all = {
      ...files,
      'CMakeLists.txt': `${files['CMakeLists.txt']}\ngenerate_parameter_library(p src/p.yaml)`,
      'src/p.yaml':
        'demo:\n  joints: {type: string_array, default_value: []}\n  out:\n    __map_joints:\n      on: {type: bool, default_value: true}\n',
    };
    expect(await ports(all)).toEqual(['$(item) each $(param joints) if $(param out.$(item).on)']);
    expect((await nodeOf(all)).parameters['out.*.on']).toMatchObject({
      nameFrom: 'out.$(item).on',
      each: ['$(param joints)'],
    });
  });
});

describe('a parameter', () => {
  const parameters = async (...args) => (await nodeOf(cpp(...args))).parameters;

  test('that is only read is undeclared', async () => {
    const found = await parameters(
      `double r; get_parameter_or("rate", r, 1.0); ${flag('a')}; get_parameter("a");`,
    );
    expect([found.rate.undeclared, found.rate.default.value, found.a.undeclared]).toEqual([
      true,
      1,
      undefined,
    ]);
  });

  test('may have been declared under a name that is not known', async () => {
    const found = await parameters('declare_parameter(std::string(probe()), 1); get_parameter("a");');
    expect(found.a.undeclared).toBeUndefined();
  });

  test('is another where a parameter gives another name', async () => {
    const found =
      await parameters(`std::string id = ${flag('id', '"wait"')}; declare_parameter("wait.plugin", "a::Wait");
      if (!has_parameter(id + ".plugin")) declare_parameter(id + ".plugin", rclcpp::PARAMETER_STRING);`);
    expect([found['wait.plugin'].default, found['wait.plugin'].nameFrom]).toEqual(['a::Wait', undefined]);
    expect(found['*.plugin']).toMatchObject({
      nameFrom: '$(param id).plugin',
      if: '$(not $(equals $(param id).plugin wait.plugin))',
      required: true,
    });
  });

  test('has the value that the node always sets as it starts', async () => {
    const found = await parameters(`${flag('a', '1')}; ${flag('b', '1')}; ${flag('c', '1')};
      set_parameter(rclcpp::Parameter("a", 2)); set_parameter(rclcpp::Parameter("b", vendor::LIMIT));
      if (probe()) set_parameter(rclcpp::Parameter("c", 2));`);
    expect([found.a.default, found.b.default, found.c.default]).toEqual([2, undefined, 1]);
  });

  test('may take any type', async () => {
    const body =
      'rcl_interfaces::msg::ParameterDescriptor d; d.dynamic_typing = true; declare_parameter("a", 1, d);';
    expect((await parameters(body)).a.dynamic).toBe(true);
  });

  test('may have another as its default, or a path in a package', async () => {
    const found = await parameters(`declare_parameter("b", ${flag('a', '"x"')});
      declare_parameter("tree", ament_index_cpp::get_package_share_directory("demo") + "/t.xml");`);
    expect([found.b.default, found.b.defaultFrom]).toEqual(['x', '$(param a)']);
    expect([found.tree.default, found.tree.defaultFrom]).toEqual([undefined, '$(find-pkg-share demo)/t.xml']);
  });

  test('is not named after an object that no usual run makes', async () => {
    const loader = `struct Loader { std::string name; Loader() {} Loader(std::string n) : name(n) {} std::string get() { return name; } };`;
    const body = `std::shared_ptr<Loader> l; if (!text_.empty()) l = std::make_shared<Loader>(); else l = std::make_shared<Loader>("robot");
      std::string n = l->get(); declare_parameter((n[0] == '.' ? n.substr(1) : n) + "_planning.pad", 1);`;
    expect(Object.keys(await parameters(body, 'std::string text_;', undefined, loader))).toEqual([
      'robot_planning.pad',
    ]);
  });
});
