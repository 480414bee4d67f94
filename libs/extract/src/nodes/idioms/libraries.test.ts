import { Double, graphName, portsOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { launched } from './launched.ts';
import { cppPackage, interfaceOf, manifest, pythonPackage, readSample } from './sample.ts';

const cpp = (body) =>
  cppPackage(
    2,
    `using Text = std_msgs::msg::String;
    int main(int argc, char ** argv) { rclcpp::init(argc, argv); auto node = std::make_shared<rclcpp::Node>("pump"); ${body}; }`,
  );
const python = (...lines) =>
  pythonPackage(
    2,
    [
      'import rclpy',
      'from rclpy.qos import *',
      'from rclpy.duration import Duration',
      'from std_msgs.msg import String',
      "node = rclpy.create_node('pump')",
      ...lines,
    ].join('\n'),
  );
const roscpp = (body) =>
  cppPackage(
    1,
    `int main(int argc, char ** argv) { ros::init(argc, argv, "pump"); ros::NodeHandle nh; ${body}; }`,
  );
const portsIn = async (files) => portsOf((await readSample(files)).artifacts.demo);
const namesIn = ({ nodes }) => nodes.flatMap(({ ports }) => ports.map(graphName)).sort();

describe('QoS', () => {
  it.each([
    ['rclcpp::QoS(5).reliability_best_available()', { depth: 5, reliability: 'best_available' }],
    [
      'rclcpp::QoS(5).durability(rclcpp::DurabilityPolicy::BestAvailable)',
      { depth: 5, durability: 'best_available' },
    ],
    [
      'rclcpp::SystemDefaultsQoS().keep_last(1)',
      { depth: 1, reliability: 'system_default', durability: 'system_default' },
    ],
    ['rclcpp::ClockQoS()', { depth: 1, reliability: 'best_effort' }],
    ['rclcpp::QoS(rclcpp::QoSInitialization::from_rmw(rmw_qos_profile_sensor_data))', { depth: 5 }],
    ['rclcpp::QoS(rclcpp::KeepLast(2), rmw_qos_profile_sensor_data)', { profile: 'sensor_qos', depth: 2 }],
    ['rclcpp::QoS(rclcpp::SensorDataQoS())', { profile: 'sensor_qos' }],
    ['rclcpp::QoS(rclcpp::KeepLast(2), look_up())', { depth: 2, reliability: '*', durability: '*' }],
    ['rclcpp::QoS(1).reliability(look_up())', { depth: 1, reliability: '*' }],
    ['rclcpp::QoS(1).deadline(rclcpp::Duration(1, 500))', { depth: 1, deadline: 1_000_000_500 }],
    ['rclcpp::QoS(1).deadline(100ms)', { depth: 1, deadline: 1e8 }],
    ['rclcpp::QoS(1).deadline(rclcpp::Duration(0, 0))', { depth: 1 }],
    ['rclcpp::QoS(1).deadline(look_up())', { depth: 1, deadline: '*' }],
    [
      'rclcpp::QoS(1).liveliness(RMW_QOS_POLICY_LIVELINESS_MANUAL_BY_TOPIC).liveliness_lease_duration(std::chrono::seconds(2))',
      { depth: 1, liveliness: 'manual_by_topic', lease: 2e9 },
    ],
  ])('of %s', async (written, qos) => {
    expect((await portsIn(cpp(`node->create_publisher<Text>("a", ${written})`)))[0].qos).toEqual(qos);
  });

  it.each([
    [
      'QoSProfile(depth=1, reliability=2, durability=1)',
      { depth: 1, reliability: 'best_effort', durability: 'transient_local' },
    ],
    ["rclpy.qos.QoSPresetProfiles.get_from_short_key('sensor_data')", { profile: 'sensor_qos' }],
    ['qos_profile_action_status_default', { depth: 1, durability: 'transient_local' }],
    ['QoSProfile(depth=1, deadline=Duration(seconds=0.5))', { depth: 1, deadline: 5e8 }],
  ])('of %s in Python', async (written, qos) => {
    expect((await portsIn(python(`node.create_publisher(String, 'a', ${written})`)))[0].qos).toEqual(qos);
  });

  it.each([
    ['image_transport::create_subscription(node.get(), "a", callback, "raw")', { profile: 'default_qos' }],
    ['message_filters::Subscriber<Text> in(node, "a")', { profile: 'default_qos' }],
    [
      'point_cloud_transport::create_subscription(node, "a", callback, "raw", rmw_qos_profile_sensor_data)',
      { profile: 'sensor_qos' },
    ],
    [
      'point_cloud_transport::PointCloudTransport t(node); t.advertise("a", 4)',
      { profile: 'sensor_qos', depth: 4 },
    ],
    ['tf2_ros::TransformBroadcaster b(node, rclcpp::QoS(3))', { depth: 3 }],
  ])('that a library gives: %s', async (code, qos) => {
    expect((await portsIn(cpp(code)))[0].qos).toEqual(qos);
  });
});

describe('what a library makes', () => {
  it.each([
    ['self_test::TestRunner r(node->get_node_base_interface())', ['pump/self_test']],
    [
      'tf2_ros::Buffer b(clock, time, node); tf2_ros::StaticTransformListener l(b, node)',
      ['/tf_static', 'tf2_frames'],
    ],
    ['tf2_ros::Buffer b(clock); tf2_ros::TransformListener l(b, true, true)', ['/tf_static']],
    ['rclcpp_action::create_client<demo::action::Go>(node->create_sub_node("arm"), "reach")', ['reach']],
    ['node->create_sub_node("arm")->create_publisher<Text>("ok", 1)', ['arm/ok']],
    ['rclcpp::create_generic_client(node, "ask", "std_srvs/srv/Empty")', ['ask']],
    ['camera_info_manager::CameraInfoManager m(node.get(), "lens", "", "left")', ['left/set_camera_info']],
  ])('%s', async (code, names) => {
    expect((await portsIn(cpp(code))).map(({ name }) => name).sort()).toEqual(names);
  });

  it("has the topics that Python's listener is given", async () => {
    const files = python(
      'import tf2_ros',
      "tf2_ros.TransformListener(tf2_ros.Buffer(node=node), node, tf_topic='tf', tf_static_topic='fixed')",
    );
    expect((await portsIn(files)).map(({ name }) => name).sort()).toEqual(['fixed', 'tf', 'tf2_frames']);
  });

  it.each([
    ['diagnostic_updater::Updater u(node)', 1],
    ['diagnostic_updater::Updater u(node, 0.25)', 0.25],
    ['node->declare_parameter("diagnostic_updater.period", 3.0); diagnostic_updater::Updater u(node)', 3],
  ])('includes the parameters of %s', async (code, period) => {
    expect((await readSample(cpp(code))).artifacts.demo.parameters).toMatchObject({
      'diagnostic_updater.period': { type: 'Double', default: new Double(period) },
      'diagnostic_updater.use_fqn': { type: 'Boolean', default: false },
    });
  });

  it.each([
    ['node', ['parameter frame String = base']],
    ['node, "other"', []],
  ])('includes what SyncParametersClient(%s) reads from its own node', async (args, lines) => {
    const code = `auto c = std::make_shared<rclcpp::SyncParametersClient>(${args}); c->get_parameter<std::string>("frame", "base")`;
    expect(await interfaceOf(cpp(code))).toEqual(lines);
  });

  it('includes the parameters of a module that setup.py generates', async () => {
    const files = {
      'package.xml': manifest('demo', 2).replace(
        '</package>',
        '<export><build_type>ament_python</build_type></export>$&',
      ),
      'setup.py': `import sys\nfrom setuptools import setup\nif len(sys.argv) >= 2:
    from generate_parameter_library_py.setup_helper import generate_parameter_module
    generate_parameter_module('frog_parameters', 'demo/frog.yaml')
setup(entry_points={'console_scripts': ['frog = demo.frog:main']})`,
      'demo/__init__.py': '',
      'demo/frog.yaml': 'frog:\n  rate: { type: double, default_value: 1.0 }',
      'demo/frog.py':
        "import rclpy\nfrom demo.frog_parameters import frog\ndef main():\n    frog.ParamListener(rclpy.create_node('frog'))",
    };
    expect(await interfaceOf(files)).toEqual(['parameter rate Double = 1.0']);
  });
});

describe("a dependency's alias", () => {
  it.each([
    ['#include <event_msgs/msg/event_packet.hpp>', 'event_msgs/msg/EventPacket'],
    ['void f(event_msgs::msg::EventPacket p);', 'event_msgs/msg/EventPacket'],
    ['void f(event_msgs::msg::EventPacket p, old_msgs::msg::EventPacket q);', '*'],
    ['', '*'],
  ])('is the one type of its name that the repository mentions: %s', async (other, type) => {
    const files = {
      ...cpp('node->create_publisher<codecs::EventPacket>("a", 1)'),
      'include/other.hpp': other,
    };
    expect((await portsIn(files))[0].type).toBe(type);
  });
});

describe('a name in the graph', () => {
  const camera = cpp(
    'image_transport::create_camera_publisher(node.get(), "image"); camera_info_manager::CameraInfoManager m(node.get())',
  );

  it.each([
    ['humble', ['/camera_info', '/front/image', '/set_camera_info']],
    ['jazzy', ['/camera_info', '/front/image', '/pump/set_camera_info']],
    ['kilted', ['/front/camera_info', '/front/image', '/pump/set_camera_info']],
  ])("is that of %s's libraries", async (distro, names) => {
    const node = '<node pkg="demo" exec="demo"><remap from="image" to="front/image"/></node>';
    expect(namesIn(await launched(camera, node, distro))).toEqual(names);
  });

  it.each([
    ['ros::NodeHandle tank("tank"); tank.advertise<std_msgs::Bool>("level", 1)', ['/east/level']],
    [
      'ros::NodeHandle tank(nh, "tank"); ros::NodeHandle top(tank, "top"); top.advertise<std_msgs::Bool>("level", 1)',
      ['/east/top/level'],
    ],
    ['nh.advertise<std_msgs::Bool>("tank/level", 1)', ['/tank/level']],
    ['ros::NodeHandle tank("tank"); tank.advertise<std_msgs::Bool>("/level", 1)', ['/level']],
    [
      'image_transport::ImageTransport it(nh); it.advertiseCamera("image", 1)',
      ['/front/camera_info', '/front/image'],
    ],
  ])('follows a remapping as roscpp does: %s', async (code, names) => {
    const node =
      '<node pkg="demo" type="demo" name="pump"><remap from="tank" to="east"/><remap from="image" to="front/image"/></node>';
    expect(namesIn(await launched(roscpp(code), node))).toEqual(names);
  });
});

it("knows Autoware's helpers where they are in another repository", async () => {
  const body = `
    autoware_utils::get_or_declare_parameter<double>(*node, "margin");
    autoware_utils::InterProcessPollingSubscriber<Text> route{node.get(), "~/input/route"};
    autoware::universe_utils::InterProcessPollingSubscriber<Text>::create_subscription(node.get(), "~/input/map")`;
  expect(await interfaceOf(cpp(body))).toEqual([
    'parameter margin Double',
    'subscriber ~/input/map std_msgs/msg/String',
    'subscriber ~/input/route std_msgs/msg/String',
  ]);
});

it("names Nav2's BasicNavigator, and says that its own ports are not read", async () => {
  const code =
    'import rclpy\nfrom nav2_simple_commander.robot_navigator import BasicNavigator\nrclpy.init()\nBasicNavigator()';
  const { artifacts } = await readSample(pythonPackage(2, code));
  expect(artifacts.demo).toMatchObject({ node: 'basic_navigator', partial: true });
});
