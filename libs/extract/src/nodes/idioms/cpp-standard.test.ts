import { describe, expect, it } from 'vitest';
import { interfaceOf, rclcppNode } from './sample.ts';

const namesIn = async (body, parts) =>
  (await interfaceOf(rclcppNode(body, parts))).map((line) => line.split(' ')[1]);

describe('a name comes from', () => {
  it.each([
    ['a constant in braces', 'constexpr auto name{"a"}; declare_parameter(name, 1);', ['a']],
    ['a list of one', 'auto names = {"a"}; for (auto name : names) declare_parameter(name, 1);', ['a']],
    [
      'characters',
      `for (char axis : {'x', 'y'}) declare_parameter(std::string("k") + axis, 1);`,
      ['kx', 'ky'],
    ],
    [
      'the letters of a text',
      'for (char axis : std::string("xy")) declare_parameter(std::string(1, axis), 1);',
      ['x', 'y'],
    ],
    [
      'std::tie',
      'std::string name; int n; std::tie(name, n) = std::make_pair("a", 1); declare_parameter(name, n);',
      ['a'],
    ],
    ['a QString', 'QString name("a"); declare_parameter(name.toStdString(), 1);', ['a']],
    [
      'std::transform',
      `std::vector<std::string> names{"a", "b"}; std::vector<int> values;
      std::transform(names.begin(), names.end(), std::back_inserter(values), [&](auto & name) { return declare_parameter(name, 1); });`,
      ['a', 'b'],
    ],
    [
      'a list of Parameters',
      `std::vector<rclcpp::Parameter> all = {rclcpp::Parameter("a", 1), {"b", true}};
      for (auto & each : all) declare_parameter(each.get_name(), each.get_parameter_value());`,
      ['a', 'b'],
    ],
  ])('%s', async (_, body, names) => {
    expect(await namesIn(body)).toEqual(names);
  });
});

it('constructs what is emplaced in an optional or a map', async () => {
  const before =
    'struct Lamp { Lamp(rclcpp::Node * node, std::string topic) { node->create_publisher<Text>(topic, 1); } };';
  const members =
    'std::optional<Lamp> one_; std::map<int, Lamp> all_; std::optional<tf2_ros::TransformBroadcaster> tf_;';
  const body = `
    one_.emplace(this, "a"); all_.try_emplace(1, this, "b"); tf_.emplace(*this);
    all_.emplace(std::piecewise_construct, std::forward_as_tuple(2), std::forward_as_tuple(this, "c"));`;
  expect(await namesIn(body, { before, members })).toEqual(['/tf', 'a', 'b', 'c']);
});

it('goes on after a loop that tries again, and gives up only in its last round', async () => {
  const before = `
    enum Result { OK, NO_PORT };
    Result open() {
      for (int attempt = 1; attempt <= 3; ++attempt) {
        if (vendor::open()) break;
        if (attempt == 3) return NO_PORT;
      }
      return OK;
    }`;
  expect(await namesIn('if (open() != OK) return; declare_parameter("baud", 9600);', { before })).toEqual([
    'baud',
  ]);
});

it("gives a C library's callback the object that it casts its data to", async () => {
  const members = `
    std::string topic_ = "frame";
    static void onFrame(void * data) { auto self = static_cast<Demo *>(data); self->create_publisher<Text>(self->topic_, 1); }`;
  expect(await namesIn('sdk::listen(&Demo::onFrame, this);', { members })).toEqual(['frame']);
});

it('reads a callback that has a calling convention', async () => {
  const before =
    'void SDK_CALLBACK onFrame(void * node) { static_cast<rclcpp::Node *>(node)->create_publisher<Text>("frame", 1); }';
  expect(await namesIn('sdk::listen(&onFrame, this);', { before })).toEqual(['frame']);
});
