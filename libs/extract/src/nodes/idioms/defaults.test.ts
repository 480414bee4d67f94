import { describe, expect, it } from 'vitest';
import { interfaceOf, pythonPackage, rclcppNode, rclpyScript } from './sample.ts';

describe('a default in C++', () => {
  it.each([
    ['std::numeric_limits<int>::max()', 'Integer = 2147483647'],
    ['std::numeric_limits<unsigned short>::max()', 'Integer = 65535'],
    ['std::numeric_limits<long>::min()', 'Integer = -9223372036854775808'],
    ['std::nan("")', 'Double = nan'],
    ['std::clamp(7, 1, 5)', 'Integer = 5'],
    ['static_cast<int>(RMW_QOS_POLICY_RELIABILITY_BEST_EFFORT)', 'Integer = 2'],
    ['static_cast<int>(vendor::Mode::FAST)', 'Integer'],
    ['sensor_msgs::image_encodings::MONO8', 'String = mono8'],
    ['rclcpp::Duration::from_seconds(0.5).seconds()', 'Double = 0.5'],
    ['(40ms).count()', 'Integer = 40'],
    ['std::chrono::milliseconds(250).count()', 'Integer = 250'],
    ['std::chrono::duration<double>(1500ms).count()', 'Double = 1.5'],
    ['std::chrono::duration<double, std::milli>(std::chrono::seconds(2)).count()', 'Double = 2000.0'],
    ['std::chrono::duration_cast<std::chrono::seconds>(2500ms).count()', 'Integer = 2'],
    ['boost::math::constants::half_pi<double>() / std::acos(-1)', 'Double = 0.5'],
    ['Sophus::Constants<double>::pi() / M_PI', 'Double = 1.0'],
    ['(std::filesystem::path("/dev") / "imu").string()', 'String = /dev/imu'],
  ])('may be %s', async (value, expected) => {
    expect(await interfaceOf(rclcppNode(`declare_parameter("p", ${value});`))).toEqual([
      `parameter p ${expected}`,
    ]);
  });
});

it('a default may be calculated from numbers by a loop', async () => {
  const before =
    'int power(int base, int times) { int result = 1; for (int i = 0; i < times; ++i) result *= base; return result; }';
  expect(await interfaceOf(rclcppNode('declare_parameter("size", power(2, 3));', { before }))).toEqual([
    'parameter size Integer = 8',
  ]);
});

describe('a default in Python', () => {
  it.each([
    ['round(2.5)', 'Integer = 2'],
    ['round(0.126, 2)', 'Double = 0.13'],
    ['os.getcwd()', 'String'],
    ["os.path.expanduser('~/maps')", 'String'],
  ])('may be %s', async (value, expected) => {
    const code = `import os\nnode.declare_parameter('p', ${value})`;
    expect(await interfaceOf(rclpyScript(code))).toEqual([`parameter p ${expected}`]);
  });
});

describe('a parameter that is never declared', () => {
  const options = '.automatically_declare_parameters_from_overrides(true)';
  const body = `
    double rate = 2; get_parameter("rate", rate);
    int tries; if (!get_parameter("tries", tries)) tries = 4;
    rclcpp::Parameter given; std::string topic;
    if (get_parameter("topic", given)) topic = given.as_string(); else topic = "said";
    create_publisher<Text>(topic, 1);`;

  it('has the default that the code falls back on', async () => {
    expect(await interfaceOf(rclcppNode(body, { options }))).toEqual([
      'parameter rate Double = 2.0',
      'parameter topic String = said',
      'parameter tries Integer = 4',
      'publisher said std_msgs/msg/String',
    ]);
  });

  it('has none in a node that needs declarations, since unread code may declare it', async () => {
    expect((await interfaceOf(rclcppNode(body))).slice(0, 3)).toEqual([
      'parameter rate Double',
      'parameter topic String',
      'parameter tries Integer',
    ]);
  });

  it("has the value in the node's own options", async () => {
    const overrides = '.parameter_overrides({{"tries", 4}, rclcpp::Parameter("frame", "map")})';
    expect(await interfaceOf(rclcppNode('', { options: options + overrides }))).toEqual([
      'parameter frame String = map',
      'parameter tries Integer = 4',
    ]);
    const script = `
      import rclpy
      from rclpy.parameter import Parameter
      rclpy.init()
      rclpy.create_node('demo', parameter_overrides=[Parameter('full', Parameter.Type.BOOL, False)],
                        automatically_declare_parameters_from_overrides=True)`;
    expect(await interfaceOf(pythonPackage(2, script))).toEqual(['parameter full Boolean = false']);
  });
});

it('a default stands where the node sets the parameter to something unknown', async () => {
  const body =
    'declare_parameter("port", 80); set_parameter(rclcpp::Parameter("port", vendor::bound_port()));';
  expect(await interfaceOf(rclcppNode(body))).toEqual(['parameter port Integer = 80']);
});

it('an empty default that would make a name invalid leaves that step unknown', async () => {
  const body = `auto robot = declare_parameter("robot", "");
    create_publisher<Text>("/" + robot + "/state", 1);
    create_publisher<Text>(robot + "/log", 1);`;
  expect(await interfaceOf(rclcppNode(body))).toEqual([
    'parameter robot String = ',
    'publisher /*/state std_msgs/msg/String',
    'publisher /log std_msgs/msg/String',
  ]);
});
