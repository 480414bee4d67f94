import { Double } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { cppPackage, interfaceOf, manifest, readSample } from './sample.ts';

const STRING = 'std_msgs/msg/String';

/** A node whose constructor has this body. */
const node = (body, { before = '', members = '', files = {} } = {}) =>
  cppPackage(
    2,
    `#include <rclcpp/rclcpp.hpp>
    using Text = std_msgs::msg::String;
    ${before}
    class Demo : public rclcpp::Node {
     public:
      Demo() : Node("demo") { ${body} }
      ${members}
    };
    int main(int argc, char ** argv) {
      rclcpp::init(argc, argv);
      rclcpp::spin(std::make_shared<Demo>());
    }`,
    files,
  );

describe('a node', () => {
  it('says which ports are named after it', async () => {
    const { artifacts } = await readSample(
      node(`
        create_publisher<Text>(get_name() + std::string("/alive"), 1);
        create_publisher<Text>(std::string(get_fully_qualified_name()) + "/state", 1);`),
    );
    expect(artifacts.demo.publishers).toMatchObject({
      'demo/alive': { nameFrom: '$(node)/alive' },
      '~/state': { nameFrom: undefined },
    });
  });

  it('has its name, all six kinds of port, and the line of each', async () => {
    const { artifacts, findings } = await readSample(
      node(`
        create_publisher<Text>("said", 7);
        create_subscription<Text>("heard", rclcpp::SensorDataQoS(), [](Text::SharedPtr) {});
        create_service<std_srvs::srv::Empty>("reset", nullptr);
        create_client<std_srvs::srv::Trigger>("poke");
        rclcpp_action::create_server<demo::action::Dock>(this, "dock", nullptr, nullptr, nullptr);
        rclcpp_action::create_client<demo::action::Dock>(this, "go");`),
    );
    expect(findings).toEqual([]);
    expect(artifacts).toEqual({
      demo: {
        node: 'demo',
        at: 'src/main.cpp:6',
        publishers: { said: { type: STRING, qos: { depth: 7 }, at: 'src/main.cpp:7' } },
        subscribers: { heard: { type: STRING, qos: { profile: 'sensor_qos' }, at: 'src/main.cpp:8' } },
        serviceservers: { reset: { type: 'std_srvs/srv/Empty', at: 'src/main.cpp:9' } },
        serviceclients: { poke: { type: 'std_srvs/srv/Trigger', at: 'src/main.cpp:10' } },
        actionservers: { dock: { type: 'demo/action/Dock', at: 'src/main.cpp:11' } },
        actionclients: { go: { type: 'demo/action/Dock', at: 'src/main.cpp:12' } },
      },
    });
  });

  it.each([
    [
      'rclcpp::QoS(1).transient_local().reliable()',
      { depth: 1, reliability: 'reliable', durability: 'transient_local' },
    ],
    ['rclcpp::QoS(rclcpp::KeepLast(3)).best_effort()', { depth: 3, reliability: 'best_effort' }],
    ['rclcpp::QoS{rclcpp::KeepAll()}', { history: 'keep_all' }],
    ['whatever()', undefined],
  ])('has the QoS %s', async (code, qos) => {
    const { artifacts } = await readSample(node(`auto qos = ${code}; create_publisher<Text>("a", qos);`));
    expect(artifacts.demo.publishers.a.qos).toEqual(qos);
  });

  it("has each parameter's description, range and read-only flag", async () => {
    const { artifacts } = await readSample(
      node(`
        rcl_interfaces::msg::ParameterDescriptor about;
        about.description = "Turns per second";
        about.read_only = true;
        about.floating_point_range.resize(1);
        about.floating_point_range[0].from_value = 0.5;
        about.floating_point_range[0].to_value = 20;
        declare_parameter("rate", 2.5, about);`),
    );
    expect(artifacts.demo.parameters.rate).toEqual({
      type: 'Double',
      default: new Double(2.5),
      description: 'Turns per second',
      readOnly: true,
      range: { min: new Double(0.5), max: new Double(20) },
      at: 'src/main.cpp:13',
    });
  });

  it('records which parameter names a port', async () => {
    const { artifacts } = await readSample(
      node(`
        auto camera = declare_parameter<std::string>("camera", "left");
        create_publisher<Text>(camera + "/label", 1);
        create_publisher<Text>(declare_parameter<std::string>("out"), 1);`),
    );
    expect(artifacts.demo.publishers).toMatchObject({
      'left/label': { nameFrom: '$(param camera)/label' },
      '*': { nameFrom: '$(param out)', at: 'src/main.cpp:9' },
    });
  });

  it('keeps what cannot be known as *, with its line', async () => {
    const { artifacts } = await readSample(
      node(`
        create_publisher<Text>(serial_number() + "/state", 1);
        create_generic_publisher("raw", lookup_type(), 1);`),
    );
    expect(artifacts.demo.publishers).toMatchObject({
      '*/state': { type: STRING, at: 'src/main.cpp:7' },
      raw: { type: '*', at: 'src/main.cpp:8' },
    });
  });

  it('has every type that it may choose at run time, the default first', async () => {
    const { artifacts } = await readSample(
      node(`
        if (declare_parameter("stamped", false)) create_publisher<geometry_msgs::msg::TwistStamped>("cmd", 1);
        else create_publisher<geometry_msgs::msg::Twist>("cmd", 1);`),
    );
    expect(artifacts.demo.publishers.cmd).toMatchObject({
      type: 'geometry_msgs/msg/Twist',
      otherTypes: ['geometry_msgs/msg/TwistStamped'],
    });
  });

  it('may be a lifecycle node, with ports made when it is configured', async () => {
    const { artifacts } = await readSample(
      cppPackage(
        2,
        `struct Motor : rclcpp_lifecycle::LifecycleNode {
          Motor() : LifecycleNode("motor") {}
          CallbackReturn on_configure(const rclcpp_lifecycle::State &) override {
            create_publisher<std_msgs::msg::String>("state", 1);
          }
        };
        int main() { auto motor = std::make_shared<Motor>(); }`,
      ),
    );
    expect(artifacts.demo).toMatchObject({
      node: 'motor',
      lifecycle: true,
      publishers: { state: { type: STRING } },
    });
    expect(artifacts.demo.publishers.state.conditional).toBeUndefined();
  });

  it('may share its process with another', async () => {
    const { artifacts } = await readSample(
      cppPackage(
        2,
        `int main() {
          auto a = rclcpp::Node::make_shared("left");
          auto b = std::make_shared<rclcpp::Node>("right");
          a->create_publisher<std_msgs::msg::String>("out", 1);
          b->declare_parameter("gain", 1);
        }`,
      ),
    );
    expect(artifacts).toMatchObject({
      demo: { node: 'left', publishers: { out: {} } },
      right: { node: 'right', executable: 'demo', parameters: { gain: {} } },
    });
    expect(artifacts.demo.parameters).toBeUndefined();
  });

  it('may be a component that is registered inside its namespace', async () => {
    const files = cppPackage(
      2,
      `namespace demo::parts {
        struct Part : rclcpp::Node { Part(const rclcpp::NodeOptions & options) : Node("part", options) {} };
        RCLCPP_COMPONENTS_REGISTER_NODE(Part)
      }`,
      {
        'CMakeLists.txt': `add_library(parts SHARED src/main.cpp)
          rclcpp_components_register_node(parts PLUGIN "Part" EXECUTABLE part_node)`,
      },
    );
    expect((await readSample(files)).artifacts.part_node).toMatchObject({ node: 'part', plugin: 'Part' });
  });

  it('may be a component with no main', async () => {
    const { artifacts } = await readSample({
      'package.xml': manifest('demo', 2),
      'CMakeLists.txt': `add_library(parts SHARED part.cpp)
        rclcpp_components_register_node(parts PLUGIN "demo::Part" EXECUTABLE part_node)`,
      'part.cpp': `namespace demo {
        struct Part : rclcpp::Node {
          explicit Part(const rclcpp::NodeOptions & options) : Node("part", options) { declare_parameter("n", 1); }
        };
        }
        RCLCPP_COMPONENTS_REGISTER_NODE(demo::Part)`,
    });
    expect(artifacts).toMatchObject({
      part_node: { node: 'part', plugin: 'demo::Part', parameters: { n: {} } },
    });
  });
});

describe('a name', () => {
  it.each([
    ['a constant', 'kTopic', 'fixed', 'constexpr char kTopic[] = "fixed";'],
    ['a macro', 'TOPIC(left)', 'left/raw', '#define TOPIC(side) #side "/raw"'],
    ['concatenation', 'std::string("a") + "/" + std::to_string(2)', 'a/2'],
    ['get_name()', 'get_name() + std::string("/") + "x"', 'demo/x'],
    [
      'a function',
      'topicOf(3)',
      'wheel3',
      'std::string topicOf(int n) { std::stringstream s; s << "wheel" << n; return s.str(); }',
    ],
    ['nothing that an iterator has moved to', '*(std::string("a").begin() + 1)', '*'],
    ['fmt', 'fmt::format(FMT_COMPILE("cam{}/{}"), 1, "raw")', 'cam1/raw'],
    ["a project's own printf", 'stringFormat("arm%d", 4)', 'arm4'],
    ['another port', 'std::string(create_publisher<Text>("base", 1)->get_topic_name()) + "/x"', 'base/x'],
  ])('comes from %s', async (_, code, name, before = '') => {
    const lines = await interfaceOf(node(`create_subscription<Text>(${code}, 1, nullptr);`, { before }));
    expect(lines.filter((line) => line.startsWith('subscriber'))).toEqual([`subscriber ${name} ${STRING}`]);
  });

  it('comes from a member, set in the class or by an initialiser', async () => {
    const members =
      'std::string a_ = "one"; const std::string b_{a_ + "/two"}; static constexpr auto c_ = "three";';
    expect(
      await interfaceOf(node('for (auto name : {a_, b_, c_}) create_publisher<Text>(name, 1);', { members })),
    ).toEqual([`publisher one ${STRING}`, `publisher one/two ${STRING}`, `publisher three ${STRING}`]);
  });

  it("is in a sub-node's namespace, unless it is private or global", async () => {
    expect(
      await interfaceOf(
        node(`auto arm = create_sub_node("arm");
          for (auto name : {"a", "~/b", "/c"}) arm->create_publisher<Text>(name, 1);`),
      ),
    ).toEqual([`publisher /c ${STRING}`, `publisher arm/a ${STRING}`, `publisher ~/b ${STRING}`]);
  });

  it('that a callback counts up is not known', async () => {
    const members = `int count_ = 0;
      void add() { create_publisher<Text>("robot" + std::to_string(++count_), 1); }`;
    expect(await interfaceOf(node('add(); create_wall_timer(1s, [this] { add(); });', { members }))).toEqual([
      `publisher robot* ${STRING} ?`,
      `publisher robot1 ${STRING}`,
    ]);
  });

  it('keeps its default where the command line may give another', async () => {
    expect(
      await interfaceOf(
        node(`std::string topic = "usual";
          if (rcutils_cli_option_exist(begin, end, "-t")) topic = rcutils_cli_get_option(begin, end, "-t");
          create_publisher<Text>(topic, 1);`),
      ),
    ).toEqual([`publisher usual ${STRING}`]);
  });
});

describe('a type', () => {
  it.each([
    ['using', 'using sensor_msgs::msg::Image;', 'Image'],
    ['using namespace', '#include <sensor_msgs/msg/image.hpp>\nusing namespace sensor_msgs::msg;', 'Image'],
    ['typedef', 'typedef sensor_msgs::msg::Image Frame;', 'Frame'],
    ['a namespace alias', 'namespace sm = sensor_msgs::msg;', 'sm::Image'],
    [
      'a trait',
      'template<class T> struct Kind { using Message = T; };',
      'Kind<sensor_msgs::msg::Image>::Message',
    ],
    ['a TypeAdapter', '', 'rclcpp::TypeAdapter<cv::Mat, sensor_msgs::msg::Image>'],
    [
      'an adapted type',
      'RCLCPP_USING_CUSTOM_TYPE_AS_ROS_MESSAGE_TYPE(cv::Mat, sensor_msgs::msg::Image);',
      'cv::Mat',
    ],
  ])('comes through %s', async (_, before, type) => {
    expect(await interfaceOf(node(`create_publisher<${type}>("a", 1);`, { before }))).toEqual([
      'publisher a sensor_msgs/msg/Image',
    ]);
  });

  it("comes from a member's declaration", async () => {
    const members = 'message_filters::Subscriber<sensor_msgs::msg::Imu> imu_;';
    expect(await interfaceOf(node('imu_.subscribe(this, "imu");', { members }))).toEqual([
      'subscriber imu sensor_msgs/msg/Imu',
    ]);
  });

  it('is deduced by a template', async () => {
    const members = `rclcpp::Publisher<Text>::SharedPtr out_;
      template<class M> void open(std::shared_ptr<rclcpp::Publisher<M>> & port, const char * name) {
        port = create_publisher<M>(name, 1);
      }`;
    expect(await interfaceOf(node('open(out_, "a");', { members }))).toEqual([`publisher a ${STRING}`]);
  });
});

describe('code that is given the node', () => {
  it('counts where it is a helper object, defined in another file', async () => {
    const files = {
      'include/demo/lamp.hpp': 'struct Lamp { Lamp(rclcpp::Node & node, std::string name = "lamp"); };',
      'src/lamp.cpp': `#include "demo/lamp.hpp"
        Lamp::Lamp(rclcpp::Node & node, std::string name) { node.declare_parameter(name + ".on", true); }`,
    };
    expect(
      await interfaceOf(
        node('Lamp a(*this); auto b = std::make_unique<Lamp>(*this, "beacon");', {
          before: '#include "demo/lamp.hpp"',
          files,
        }),
      ),
    ).toEqual(['parameter beacon.on Boolean = true', 'parameter lamp.on Boolean = true']);
  });

  it('counts where it keeps a reference to the node', async () => {
    const before = `struct Knob {
      explicit Knob(rclcpp::Node & node) : node_(node) { node_.declare_parameter(node_.get_name(), 1); }
      rclcpp::Node & node_;
    };`;
    expect(await interfaceOf(node('Knob knob(*this);', { before }))).toEqual(['parameter demo Integer = 1']);
  });

  it("counts where it is another package's base class, wrapper and action server", async () => {
    const { artifacts } = await readSample({
      'kit/package.xml': manifest('kit', 2),
      'kit/CMakeLists.txt': 'add_library(kit src/base.cpp)',
      'kit/include/kit/base.hpp': `namespace kit {
        struct Base : rclcpp::Node { explicit Base(const std::string & name); virtual void setUp() = 0; void start(); };
        template<class T, class N> T setting(N node, const std::string & name, const T & fallback) {
          if (!node->has_parameter(name)) node->declare_parameter(name, rclcpp::ParameterValue(fallback));
          return node->get_parameter(name).template get_value<T>();
        }
        template<class A> struct Server {
          Server(rclcpp::Node * node, std::string name) : name_(name) {
            rclcpp_action::create_server<A>(node->get_node_base_interface(), node->get_node_clock_interface(), name_, 0);
          }
          std::string name_;
        };
        }`,
      'kit/src/base.cpp': `#include "kit/base.hpp"
        namespace kit {
        Base::Base(const std::string & name) : Node(name) { declare_parameter("verbose", false); }
        void Base::start() { setUp(); }
        }`,
      'app/package.xml': manifest('app', 2),
      'app/CMakeLists.txt': 'add_executable(app main.cpp)',
      'app/main.cpp': `#include <kit/base.hpp>
        struct App : kit::Base {
          App() : Base("app") {}
          void setUp() override {
            setting(this, "speed", 0.5);
            kit::Server<app::action::Dock> server(this, "dock");
          }
        };
        int main() { App app; app.start(); }`,
    });
    expect(artifacts.app).toMatchObject({
      node: 'app',
      actionservers: { dock: { type: 'app/action/Dock', at: 'main.cpp:6' } },
      parameters: {
        speed: { type: 'Double', default: new Double(0.5), at: 'main.cpp:5' },
        verbose: { type: 'Boolean', default: false, at: '../kit/src/base.cpp:3' },
      },
    });
  });

  it.each([
    [
      'tf2_ros::TransformListener listener(buffer);',
      ['subscriber /tf tf2_msgs/msg/TFMessage', 'subscriber /tf_static tf2_msgs/msg/TFMessage'],
    ],
    ['std::make_unique<tf2_ros::TransformBroadcaster>(*this);', ['publisher /tf tf2_msgs/msg/TFMessage']],
    [
      'image_transport::create_camera_publisher(this, "left/image");',
      ['publisher left/camera_info sensor_msgs/msg/CameraInfo', 'publisher left/image sensor_msgs/msg/Image'],
    ],
    [
      'diagnostic_updater::Updater updater(this);',
      [
        'parameter diagnostic_updater.period Double = 1.0',
        'parameter diagnostic_updater.use_fqn Boolean = false',
        'publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray',
      ],
    ],
    [
      'camera_info_manager::CameraInfoManager info(this, "cam");',
      ['service server ~/set_camera_info sensor_msgs/srv/SetCameraInfo'],
    ],
  ])('is in the table of libraries: %s', async (code, lines) => {
    expect(await interfaceOf(node(code))).toEqual(lines);
  });
});

describe('parameters', () => {
  it.each([
    [
      'a counting loop',
      'for (int i = 0; i < 2; ++i) declare_parameter("k" + std::to_string(i), i * 1.5);',
      ['k0 Double = 0.0', 'k1 Double = 1.5'],
    ],
    [
      'a list',
      'std::vector<std::string> axes{"x", "y"}; for (const auto & a : axes) declare_parameter(a + ".max", 3);',
      ['x.max Integer = 3', 'y.max Integer = 3'],
    ],
    [
      'a map',
      'std::map<std::string, int64_t> m{{"x", 1}, {"y", -1}}; declare_parameters("axis", m);',
      ['axis.x Integer = 1', 'axis.y Integer = -1'],
    ],
    [
      'structured bindings',
      'std::map<std::string, bool> m{{"a", true}}; for (auto & [k, v] : m) declare_parameter(k, v);',
      ['a Boolean = true'],
    ],
    [
      "another parameter's default",
      'for (auto s : declare_parameter("sides", std::vector<std::string>{"l"})) declare_parameter(s + ".on", true);',
      ['*.on Boolean = true', 'l.on Boolean = true', 'sides Array[String] = ["l"]'],
    ],
    [
      'a C array',
      'const char * n[] = {"a", "b"}; for (size_t i = 0; i < sizeof(n) / sizeof(n[0]); i++) declare_parameter(n[i], 1);',
      ['a Integer = 1', 'b Integer = 1'],
    ],
    [
      'an unnamed struct',
      'struct { struct { bool on = true; } lamp; } all; declare_parameter("on", all.lamp.on);',
      ['on Boolean = true'],
    ],
    [
      "a type's limit",
      'declare_parameter("far", std::numeric_limits<float>::max());',
      ['far Double = 3.4028234663852886e+38'],
    ],
    [
      'code that only an exception reaches',
      'try { load(); return; } catch (...) {} declare_parameter("a", 1);',
      ['a Integer = 1'],
    ],
    [
      'the node, and not one that it hosts',
      'declare_parameter("a", 1); rclcpp::Node(next_name()).declare_parameter("b", 2);',
      ['a Integer = 1'],
    ],
    [
      'a type with no default',
      'declare_parameter("a", rclcpp::PARAMETER_DOUBLE_ARRAY); declare_parameter<int>("b");',
      ['a Array[Double]', 'b Integer'],
    ],
    [
      'arithmetic',
      'const double turn = 2 * M_PI; declare_parameter("half", turn / turn / 2);',
      ['half Double = 0.5'],
    ],
  ])('are declared by %s', async (_, code, lines) => {
    expect(await interfaceOf(node(code))).toEqual(lines.map((line) => `parameter ${line}`));
  });

  it('are declared by generate_parameter_library, and name ports', async () => {
    const files = {
      'CMakeLists.txt':
        'add_executable(demo src/main.cpp)\ngenerate_parameter_library(demo_parameters src/demo.yaml)',
      'src/demo.yaml': `demo:
  out: { type: string, default_value: speech }
  pid: { p: { type: double, default_value: 1.5 } }`,
    };
    expect(
      await interfaceOf(
        node(
          `auto listener = std::make_shared<demo::ParamListener>(get_node_parameters_interface());
          create_publisher<Text>(listener->get_params().out, 1);`,
          { files },
        ),
      ),
    ).toEqual([
      'parameter out String = speech',
      'parameter pid.p Double = 1.5',
      `publisher speech ${STRING}`,
    ]);
  });
});

describe('a port is conditional', () => {
  it.each([
    [
      'behind a parameter that is off',
      'if (declare_parameter("debug", false)) create_publisher<Text>("a", 1);',
    ],
    ['in a callback', 'create_wall_timer(1s, std::bind(&Demo::open, this));'],
    [
      'when another port is matched',
      'rclcpp::PublisherOptions o; o.event_callbacks.matched_callback = [this](auto &) { open(); };',
    ],
    ['after an early return', 'if (!ready()) return; if (online()) open();'],
  ])('%s', async (_, code) => {
    const members = 'void open() { create_publisher<Text>("a", 1); }';
    expect(await interfaceOf(node(code, { members }))).toContain(`publisher a ${STRING} ?`);
  });
});

describe('the text of a file', () => {
  it('has decoys in comments, strings, #if 0 and code that nothing calls', async () => {
    expect(
      await interfaceOf(
        node(
          `// create_publisher<Text>("a", 1);
          /* create_publisher<Text>("b", 1); */
          log("create_publisher<Text>(\\"c\\", 1);", R"(create_publisher<Text>("d", 1);)");
          #if 0
          create_publisher<Text>("e", 1);
          #else
          create_publisher<Text>("real", 1);
          #endif
`,
          { members: 'void unused() { create_publisher<Text>("f", 1); }' },
        ),
      ),
    ).toEqual([`publisher real ${STRING}`]);
  });

  it('sets up whichever object it has just added to a list', async () => {
    const shape = (name) =>
      `struct ${name} : Shape { void setUp(rclcpp::Node * n) override { n->create_publisher<Text>("${name}", 1); } };`;
    const body = `std::vector<std::shared_ptr<Shape>> shapes;
      if (vendor::kind() == 1) shapes.push_back(std::make_shared<Circle>());
      else shapes.push_back(std::make_shared<Square>());
      shapes.back()->setUp(this);`;
    const before = `struct Shape { virtual void setUp(rclcpp::Node * n) = 0; }; ${shape('Circle')} ${shape('Square')}`;
    const { artifacts } = await readSample(node(body, { before }));
    expect(Object.keys(artifacts.demo.publishers).sort()).toEqual(['Circle', 'Square']);
  });

  it('parses only in part', async () => {
    expect(
      await interfaceOf(
        node(
          `create_publisher<Text>("before", 1);
          FOR_EACH_WHEEL(auto & wheel in wheels) { wheel @ spin; }
          create_publisher<Text>("after", 1);`,
          {
            before: 'VENDOR_BEGIN(x) int $$ = = 3;',
            members: 'Q_OBJECT public Q_SLOTS: DEMO_PUBLIC void stop();',
          },
        ),
      ),
    ).toEqual([`publisher after ${STRING}`, `publisher before ${STRING}`]);
  });
});

it.each([
  ['Publisher p(this, "out", loader, qos)', ['publisher out sensor_msgs/msg/Image']],
  ['Subscriber s(this, "in", callback, loader, "raw")', ['subscriber in sensor_msgs/msg/Image']],
  [
    'CameraPublisher p(this, "eye/out")',
    ['publisher eye/camera_info sensor_msgs/msg/CameraInfo', 'publisher eye/out sensor_msgs/msg/Image'],
  ],
  [
    'CameraSubscriber s{this, "in", callback, "raw"}',
    ['subscriber camera_info sensor_msgs/msg/CameraInfo', 'subscriber in sensor_msgs/msg/Image'],
  ],
  ['Publisher p(image_transport::create_publisher(this, "out"))', ['publisher out sensor_msgs/msg/Image']],
  ['CameraSubscriber s', []],
])('reads the ports of image_transport::%s', async (declaration, expected) => {
  expect(await interfaceOf(node(`image_transport::${declaration};`))).toEqual(expected);
});

it.each([
  ['name.size() + 8', 'sensor_*'],
  ['6', 'sensor'],
])('a name that is resized to %s is %s', async (size, name) => {
  const body = `std::string name = "sensor_"; name.resize(${size}); create_publisher<Text>(name, 1);`;
  expect(await interfaceOf(node(body))).toEqual([`publisher ${name} ${STRING}`]);
});

it('follows a template function with a loop into the node class that it is given', async () => {
  const code = `class Demo : public rclcpp::Node { public: Demo() : Node("demo") { declare_parameter("a", "\\U000000e9\\077"); } };
    template<class T> int run() { auto node = std::make_shared<T>(); while (rclcpp::ok()) {} return 0; }
    int main() { return run<Demo>(); }`;
  expect(await interfaceOf(cppPackage(2, code))).toEqual(['parameter a String = é?']);
});

it('a default that is a resolved name is that name', async () => {
  const body =
    'declare_parameter("title", rclcpp::expand_topic_or_service_name("image", get_name(), get_namespace()));';
  expect(await interfaceOf(node(body))).toEqual(['parameter title String = image']);
});
