import { evaluateTemplate } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { cppPackage, readSample } from '../nodes/idioms/sample.ts';
import { linesOf, readPlugin } from '../plugins/sample.ts';
import { kindOf } from './index.ts';

// In every sample, the framework's own code is in another repository.

async function whole(ros, base, code) {
  const plugin = await readPlugin(ros, base, code);
  expect(plugin.unread).toBeUndefined();
  return plugin;
}

describe('Nav2', () => {
  const LAYER = 'nav2_costmap_2d::Layer';

  it("names a layer's topic by its own parameter, or else by its host's", async () => {
    const plugin = await whole(
      2,
      LAYER,
      `class Demo : public nav2_costmap_2d::Layer {
      void onInitialize() override {
        declareParameter("topic", rclcpp::ParameterValue(""));
        auto node = node_.lock();
        std::string own, shared, topic;
        node->get_parameter(name_ + ".topic", own);
        node->get_parameter("topic", shared);
        if (!own.empty()) { topic = own; } else { topic = shared; }
        node->create_subscription<sensor_msgs::msg::Range>(topic, 1, nullptr);
      }
    };`,
    );
    const nameAt = (values) =>
      evaluateTemplate(Object.values(plugin.subscribers)[0].nameFrom, {
        instance: 'a',
        valueOf: (name) => values[name],
      });
    expect([nameAt({ 'a.topic': '', topic: 'all' }), nameAt({ 'a.topic': 'one', topic: 'all' })]).toEqual([
      'all',
      'one',
    ]);
  });

  it("gives a layer its base class's node, name and helpers", async () => {
    const plugin = await whole(
      2,
      LAYER,
      `class Demo : public nav2_costmap_2d::CostmapLayer {
      void initialize() {}
      void onInitialize() override {
        declareParameter("radius", rclcpp::ParameterValue(0.5));
        declareParameter("topic", rclcpp::PARAMETER_STRING);
        auto node = node_.lock();
        nav2_util::declare_parameter_if_not_declared(node, name_ + ".limit", rclcpp::ParameterValue(3));
        std::string topic;
        node->get_parameter(getFullName("topic"), topic);
        node->create_subscription<sensor_msgs::msg::Range>(topic, 1, nullptr);
      }
      void activate() override { node_.lock()->create_publisher<nav_msgs::msg::OccupancyGrid>(getName() + "/dust", 1); }
    };`,
    );
    expect(linesOf(plugin)).toEqual([
      'parameter limit Integer = 3',
      'parameter radius Double = 0.5',
      'parameter topic String',
      'publisher */dust nav_msgs/msg/OccupancyGrid <- $(instance)/dust',
      'subscriber * sensor_msgs/msg/Range <- $(param $(instance).topic)',
    ]);
  });

  const derived = (first) => `class Demo : public nav2_costmap_2d::ObstacleLayer {
    void onInitialize() override { ${first} declareParameter("decay", rclcpp::ParameterValue(2)); } };`;

  it("lets a layer extend another repository's, if it runs that one's set-up", async () => {
    const plugin = await whole(2, LAYER, derived('ObstacleLayer::onInitialize();'));
    expect(plugin).toMatchObject({ extends: 'nav2_costmap_2d::ObstacleLayer', partial: true });
    expect(linesOf(plugin)).toEqual(['parameter decay Integer = 2']);
  });

  it('does not if the layer replaces it', async () => {
    const plugin = await readPlugin(2, LAYER, derived(''));
    expect(plugin.extends).toBeUndefined();
    expect(plugin.unread).toEqual([expect.stringContaining('set-up of nav2_costmap_2d::ObstacleLayer')]);
  });

  it('gives a costmap filter its topic of information', async () => {
    const plugin = await whole(
      2,
      LAYER,
      `class Demo : public nav2_costmap_2d::CostmapFilter {
      void initializeFilter(const std::string & topic) override {
        node_.lock()->create_subscription<nav2_msgs::msg::CostmapFilterInfo>(topic, 1, nullptr);
      } };`,
    );
    expect(linesOf(plugin)).toEqual([
      'parameter enabled Boolean = true',
      'parameter filter_info_topic String',
      'parameter transform_tolerance Double = 0.1',
      'service server */toggle_filter std_srvs/srv/SetBool <- $(instance)/toggle_filter',
      'subscriber * nav2_msgs/msg/CostmapFilterInfo <- $(param $(instance).filter_info_topic)',
    ]);
  });

  it('reads a controller that has a helper by `using`', async () => {
    const plugin = await whole(
      2,
      'nav2_core::Controller',
      `using nav2_util::declare_parameter_if_not_declared;
      class Demo : public nav2_core::Controller {
        void configure(const rclcpp_lifecycle::LifecycleNode::WeakPtr & parent, std::string name,
            std::shared_ptr<tf2_ros::Buffer>, std::shared_ptr<nav2_costmap_2d::Costmap2DROS>) override {
          declare_parameter_if_not_declared(parent.lock(), name + ".speed", rclcpp::ParameterValue(0.2));
        } };`,
    );
    expect(linesOf(plugin)).toEqual(['parameter speed Double = 0.2']);
  });

  it('gives a behaviour its action, and a velocity that Jazzy may stamp', async () => {
    const plugin = await whole(
      2,
      'nav2_core::Behavior',
      'class Demo : public nav2_behaviors::TimedBehavior<pond_msgs::action::Dive> {};',
    );
    expect(plugin.actionservers['*']).toMatchObject({
      type: 'pond_msgs/action/Dive',
      nameFrom: '$(instance)',
    });
    const typeOn = (distro, isStamped) =>
      plugin.publishers.cmd_vel.cases.find((each) =>
        evaluateTemplate(each.if, { distro, valueOf: () => isStamped }),
      ).type;
    expect([typeOn('humble', true), typeOn('jazzy', false), typeOn('jazzy', true)]).toEqual(
      ['Twist', 'Twist', 'TwistStamped'].map((name) => `geometry_msgs/msg/${name}`),
    );
  });

  it('gives a navigator the action that it names', async () => {
    const plugin = await whole(
      2,
      'nav2_core::NavigatorBase',
      `class Demo : public nav2_core::BehaviorTreeNavigator<pond_msgs::action::Tour> {
      std::string getName() override { return std::string("tour"); }
      std::string getDefaultBTFilepath(rclcpp_lifecycle::LifecycleNode::WeakPtr parent) override {
        return parent.lock()->declare_parameter<std::string>("default_tour_bt_xml", "tour.xml");
      } };`,
    );
    expect(linesOf(plugin)).toEqual([
      'action server tour pond_msgs/action/Tour',
      'parameter default_tour_bt_xml String = tour.xml',
    ]);
    expect(plugin.loads).toMatchObject([{ base: 'BT::TreeNode' }]);
  });

  it("puts a DWB critic's parameters below its controller's", async () => {
    const plugin = await whole(
      2,
      'dwb_core::TrajectoryCritic',
      `class Demo : public dwb_core::TrajectoryCritic {
      void onInit() override {
        nav_2d_utils::searchAndGetParam(node_.lock(), dwb_plugin_name_ + "." + name_ + ".reach", 0.3);
        nav_2d_utils::searchAndGetParam(node_.lock(), dwb_plugin_name_ + ".reach", 0.4);
      } };`,
    );
    expect([plugin.prefix, ...linesOf(plugin)]).toEqual([
      '$(host).$(instance).',
      'parameter reach (2) Double = 0.4 <- $(host).reach',
      'parameter reach Double = 0.3',
      'parameter scale Double = 1.0',
    ]);
  });

  it.each([
    ['GoalAlign', [], 'dwb_critics::GoalAlignCritic'],
    ['ReedCritic', ['pond'], 'pond::ReedCritic'],
    ['pond::Reed', [], 'pond::ReedCritic'],
  ])('completes the name of the DWB critic %s', (item, namespaces, expected) => {
    const valueOf = (name) => (name === 'Follow.default_critic_namespaces' ? namespaces : null);
    const [row] = kindOf('dwb_core::TrajectoryCritic', 2).loads;
    expect(evaluateTemplate(row.class, { instance: 'Follow', items: [item], valueOf })).toBe(expected);
  });

  it("reads an MPPI critic's getParam", async () => {
    const plugin = await whole(
      2,
      'mppi::critics::CriticFunction',
      `class Demo : public mppi::critics::CriticFunction {
      void initialize() override {
        auto getParam = parameters_handler_->getParamGetter(name_);
        getParam(weight_, "cost_weight", 5.0f);
        parameters_handler_->getParamGetter(parent_name_)(limit_, "vx_max", 0.5);
      }
      float weight_, limit_; };`,
    );
    expect(linesOf(plugin)).toEqual([
      'parameter cost_weight Double = 5.0',
      'parameter enabled Boolean = true',
      'parameter vx_max Double = 0.5 <- $(host).vx_max',
    ]);
  });

  it('reads a node that is built on nav2_util', async () => {
    const { artifacts } = await readSample(
      cppPackage(
        2,
        `struct Dock : nav2_util::LifecycleNode {
        Dock() : nav2_util::LifecycleNode("dock", "") {
          nav2_util::declare_parameter_if_not_declared(this, "reach", rclcpp::ParameterValue(0.1));
          server_ = std::make_unique<nav2_util::SimpleActionServer<pond_msgs::action::Dock>>(shared_from_this(), "dock", nullptr);
          velocity_ = std::make_unique<nav2_util::TwistPublisher>(shared_from_this(), "cmd_vel", 1);
        } };
      int main(int argc, char ** argv) { rclcpp::init(argc, argv); rclcpp::spin(std::make_shared<Dock>()); }`,
      ),
    );
    const { demo } = artifacts;
    expect([demo.node, demo.lifecycle, demo.partial]).toEqual(['dock', true, undefined]);
    expect(linesOf(demo)).toEqual(
      expect.arrayContaining([
        'action server dock pond_msgs/action/Dock',
        'parameter reach Double = 0.1',
        'publisher cmd_vel geometry_msgs/msg/Twist',
      ]),
    );
    expect(demo.parameters.autostart_node.if).toBe('$(since jazzy)');
  });
});

describe('ros2_control', () => {
  it.each(['ControllerInterface', 'ChainableControllerInterface'])('reads a %s as a node', async (name) => {
    const plugin = await whole(
      2,
      `controller_interface::${name}`,
      `class Demo : public controller_interface::${name} {
      CallbackReturn on_init() override { auto_declare<std::string>("mode", hardware_interface::HW_IF_EFFORT); }
      CallbackReturn on_configure(const rclcpp_lifecycle::State &) override {
        if (get_node()->get_parameter("joint").as_string().empty()) return CallbackReturn::ERROR;
        get_node()->create_subscription<std_msgs::msg::Float64>("~/command", 1, nullptr);
      }
      CallbackReturn on_activate(const rclcpp_lifecycle::State &) override {
        get_node()->create_publisher<std_msgs::msg::Float64>(get_node()->get_name() + std::string("/state"), 1);
      } };`,
    );
    expect([plugin.prefix, ...linesOf(plugin)]).toEqual([
      '',
      'parameter joint String',
      'parameter mode String = effort',
      'publisher ~/state std_msgs/msg/Float64',
      'subscriber ~/command std_msgs/msg/Float64',
    ]);
  });

  it('gives a controller what ForwardControllersBase makes', async () => {
    const plugin = await whole(
      2,
      'controller_interface::ControllerInterface',
      `class Demo : public forward_command_controller::ForwardControllersBase {
      void declare_parameters() override { auto_declare<int>("gain", 2); } };`,
    );
    expect([plugin.partial, ...linesOf(plugin)]).toEqual([
      undefined,
      'parameter gain Integer = 2',
      'subscriber ~/commands std_msgs/msg/Float64MultiArray',
    ]);
  });

  const HARDWARE = 'hardware_interface::SystemInterface';
  const hardware = (body) => `class Demo : public ${HARDWARE} {
    CallbackReturn on_init(const hardware_interface::HardwareInfo & info) override { ${body} } };`;

  it('lists hardware that has no ports', async () => {
    expect(await readPlugin(2, HARDWARE, hardware(''))).toEqual({
      class: 'pond::Demo',
      base: HARDWARE,
      prefix: '',
      at: 'src/demo.cpp:2',
    });
  });

  it('lists the ports of a node that hardware makes, with its name', async () => {
    const plugin = await readPlugin(
      2,
      HARDWARE,
      hardware('rclcpp::Node::make_shared("wheels")->create_publisher<std_msgs::msg::Bool>("stalled", 1);'),
    );
    expect(plugin.publishers.stalled.onHelper).toBe(true);
    expect(plugin.node).toBe('wheels');
  });
});

describe('a filter', () => {
  const filter = (more = '') => `class Demo : public filters::FilterBase<double> {
    bool configure() override {
      double low = 1.5;
      getParam("low", low);
      filters::FilterBase<double>::getParam("frame", frame_);
      ${more}
    }
    std::string frame_; int count_; };`;

  it('of ROS 2 declares its parameters with zeros, unless it gives a default', async () => {
    const plugin = await whole(
      2,
      'filters::FilterBase<double>',
      filter('getParam("count", count_, false, 4);'),
    );
    expect([plugin.prefix, ...linesOf(plugin)]).toEqual([
      '$(instance).params.',
      'parameter count Integer = 4',
      'parameter frame String = ',
      'parameter low Double = 0.0',
    ]);
  });

  it('of ROS 1 keeps what its variables hold', async () => {
    const plugin = await whole(
      1,
      'filters::FilterBase<double>',
      filter('ros::NodeHandle("~" + getName()).param("count", count_, 4);'),
    );
    expect(linesOf(plugin)).toEqual([
      'parameter count Integer = 4',
      'parameter frame String',
      'parameter low Double = 1.5',
    ]);
  });
});

describe('ROS 1', () => {
  const SETUP = 'nh.param("reach", reach_, 0.3); nh.advertise<nav_msgs::Path>("plan", 1);';

  it.each([
    ['costmap_2d::Layer', `void onInitialize() { ros::NodeHandle nh("~/" + name_); ${SETUP} }`, '~/'],
    [
      'nav_core::BaseGlobalPlanner',
      `void initialize(std::string name, Map * map, std::string frame) {}
      void initialize(std::string name, costmap_2d::Costmap2DROS *) { ros::NodeHandle nh("~/" + name); ${SETUP} }`,
      '~/',
    ],
    [
      'controller_interface::ControllerBase',
      `bool init(Joints *, ros::NodeHandle & root, ros::NodeHandle & nh) { ${SETUP} }`,
      '',
    ],
  ])('reads a %s in the namespace of its name', async (base, methods, start) => {
    const plugin = await whole(1, base, `class Demo : public ${base} { ${methods} double reach_; };`);
    expect([plugin.prefix, ...linesOf(plugin)]).toEqual([
      '$(instance)/',
      'parameter reach Double = 0.3',
      `publisher ${start}*/plan nav_msgs/msg/Path <- ${start ? '$(remapped ~/$(instance))' : '$(instance)'}/plan`,
    ]);
  });
});

it("gives RViz's display the topic of its base class, and those that its properties name", async () => {
  const code = `struct Demo : rviz_common::MessageFilterDisplay<sensor_msgs::msg::Range> {
    Demo() { topic_ = new rviz_common::properties::RosTopicProperty("Alarms", "alarms"); }
    void onInitialize() override {
      auto node = context_->getRosNodeAbstraction().lock()->get_raw_node();
      node->create_publisher<std_msgs::msg::Bool>(topic_->getTopicStd(), 1);
    }
    rviz_common::properties::RosTopicProperty * topic_;
  };`;
  expect(linesOf(await readPlugin(2, 'rviz_common::Display', code))).toEqual([
    'publisher alarms std_msgs/msg/Bool',
    'subscriber * sensor_msgs/msg/Range',
  ]);
});

it("says that one of rqt's Python plugins is not read", async () => {
  expect(await readPlugin(2, 'rqt_gui_py::Plugin', '')).toMatchObject({
    partial: true,
    unread: [expect.stringContaining("rqt's Python plugins")],
  });
});
