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
    [
      'a stream that is given one of two texts',
      'std::stringstream name; name << (vendor::isLeft() ? "left" : "right") << "_gain"; declare_parameter(name.str(), 1);',
      ['left_gain', 'right_gain'],
    ],
    [
      'rcpputils::split',
      `for (auto name : rcpputils::split("a,b", ',')) declare_parameter(name, 1);`,
      ['a', 'b'],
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

it('goes on after asking whether a loop has used up its tries', async () => {
  const body = `
    int tries = 0;
    for (; tries < 3; ++tries) if (vendor::open()) break;
    if (tries == 3) return;
    declare_parameter("baud", 9600);`;
  expect(await namesIn(body)).toEqual(['baud']);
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

describe('a table of parameters', () => {
  const before = 'struct Row { std::string name; int value; };';
  const declared = 'for (const auto & [name, value] : rows) declare_parameter(name, value);';

  it.each([
    ['a std::array in double braces', `std::array<Row, 2> rows{{{"a", 1}, {"b", 2}}}; ${declared}`],
    [
      'copies of one variable',
      `std::vector<Row> rows; Row row{"a", 1}; rows.push_back(row); row.name = "b"; row.value = 2; rows.push_back(row); ${declared}`,
    ],
    [
      'an array that a while loop counts through',
      `Row rows[] = {{"a", 1}, {"b", 2}}; size_t i = 0;
      while (i < std::size(rows)) { declare_parameter(rows[i].name, rows[i].value); ++i; }`,
    ],
  ])('may be %s', async (_, body) => {
    expect(await interfaceOf(rclcppNode(body, { before }))).toEqual([
      'parameter a Integer = 1',
      'parameter b Integer = 2',
    ]);
  });
});

it('sees what is changed in place', async () => {
  const body = `
    std::string name = "Arm.Left";
    std::transform(name.begin(), name.end(), name.begin(), [](unsigned char c) { return std::tolower(c); });
    std::replace(name.begin(), name.end(), '.', '_');
    std::vector<double> gains; gains.assign(2, 1.5); declare_parameter(name, gains);
    std::vector<double> limits(2); std::fill(limits.begin(), limits.end(), 7); declare_parameter("limits", limits);`;
  expect(await interfaceOf(rclcppNode(body))).toEqual([
    'parameter arm_left Array[Double] = [1.5, 1.5]',
    'parameter limits Array[Double] = [7.0, 7.0]',
  ]);
});

it('keeps the standard library where code seems to declare a part of it', async () => {
  const before = 'VENDOR_TABLE std::string(int);';
  expect(await namesIn('declare_parameter(std::string("a"), 1);', { before })).toEqual(['a']);
});

describe('the rest of a function is read after it checks', () => {
  it.each([
    ['what a lambda counts', 'int found = 0; vendor::scan([&] { ++found; }); if (found == 0) return;'],
    ['what a stream fills', 'int id = 0; file >> id; if (!id) throw std::runtime_error("no id");'],
    ['what a library writes to an array', 'int ids[2] = {0, 0}; vendor::scan(ids); if (ids[0] == 0) return;'],
    ['a list that a library fills', 'std::vector<int> ids; vendor::scan(ids); for (int id : ids)'],
  ])('%s', async (_, start) => {
    expect(await namesIn(`${start} declare_parameter("baud", 9600);`)).toEqual(['baud']);
  });

  it('but not after a constant has ruled it out', async () => {
    expect(
      await namesIn('constexpr bool on = false; if (!on) return; declare_parameter("baud", 9600);'),
    ).toEqual([]);
  });
});

it('has the entries of every table where a device decides which one applies', async () => {
  const before = `
    using Limits = std::map<std::string, int>;
    const std::map<std::string, Limits> MODELS{{{"old", {{"gain", 9}}}, {"new", {{"gain", 99}, {"offset", 5}}}}};`;
  const body = `
    Limits chosen;
    for (const auto & each : MODELS.at(vendor::model())) chosen.insert(Limits::value_type(each.first, each.second));
    for (const auto & [name, limit] : chosen) declare_parameter<int>(name, limit);`;
  expect(await interfaceOf(rclcppNode(body, { before }))).toEqual([
    'parameter gain Integer',
    'parameter offset Integer',
  ]);
});

it('calls the function that it finds in a map', async () => {
  const before = `
    struct Lamp { void start(rclcpp::Node * node) { node->declare_parameter("brightness", 1); } };
    const std::map<std::string, std::function<std::unique_ptr<Lamp>()>> MAKERS = {{"lamp", [] { return std::make_unique<Lamp>(); }}};`;
  expect(
    await namesIn('auto found = MAKERS.find("lamp"); found->second()->start(this);', { before }),
  ).toEqual(['brightness']);
});

it("calls one of Qt's slots later, and not where it is connected", async () => {
  const body = 'QObject::connect(button, SIGNAL(clicked()), this, SLOT(go())); topic_ = "goal";';
  const members = 'std::string topic_; void go() { create_publisher<Text>(topic_, 1); }';
  expect(await interfaceOf(rclcppNode(body, { members }))).toEqual(['publisher goal std_msgs/msg/String ?']);
});

it.each([
  ['std::set<std::string> fresh; for (auto id : all->ids) fresh.insert(id);', 'auto id'],
  ['std::map<std::string, int> fresh; for (auto id : all->ids) fresh[id] = 1;', 'auto [id, count]'],
])('a container that a skipped loop fills is not empty: %s', async (fill, item) => {
  const body = `vendor::watch([this](auto all) {
    ${fill}
    for (${item} : fresh) create_publisher<Text>("/tags/" + id, 1);
  });`;
  expect(await interfaceOf(rclcppNode(body))).toEqual(['publisher /tags/* std_msgs/msg/String ?']);
});

it('a parameter that is found in a map of them has the type that it is read as', async () => {
  const body = `std::map<std::string, rclcpp::Parameter> all;
    get_parameters("arm", all);
    auto found = all.find("reach");
    if (found != all.end()) found->second.as_double();`;
  expect(await interfaceOf(rclcppNode(body))).toContain('parameter arm.reach Double');
});

it.each([
  'std::map<std::string, int> all; vendor::fill(all); for (auto [id, count] : all)',
  'std::vector<std::string> all; std::copy(ids.begin(), ids.end(), std::back_inserter(all)); for (auto id : all)',
  `std::set<std::string> all;
  std::set_difference(ids.begin(), ids.end(), old.begin(), old.end(), std::inserter(all, all.end()));
  for (auto id : all)`,
])('a container that is filled out of sight is not empty: %s', async (loop) => {
  expect(await interfaceOf(rclcppNode(`${loop} create_publisher<Text>("/tags/" + id, 1);`))).toEqual([
    'publisher /tags/* std_msgs/msg/String ?',
  ]);
});

it.each(['std::bind(&Demo::open, this, side)', '[this, side] { open(side); }'])(
  'a callback is followed for each text that it carries: %s',
  async (callback) => {
    const body = `for (std::string side : {"left", "right"}) create_wall_timer(1s, ${callback});`;
    const members = 'void open(std::string side) { create_publisher<Text>(side + "/state", 1); }';
    expect(await interfaceOf(rclcppNode(body, { members }))).toEqual([
      'publisher left/state std_msgs/msg/String ?',
      'publisher right/state std_msgs/msg/String ?',
    ]);
  },
);
