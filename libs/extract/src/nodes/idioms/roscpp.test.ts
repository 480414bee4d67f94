import { Double } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { cppPackage, interfaceOf, manifest, readSample } from './sample.ts';

const STRING = 'std_msgs/msg/String';

const program = (body, before = '', files = {}) =>
  cppPackage(
    1,
    `#include <ros/ros.h>
    ${before}
    int main(int argc, char ** argv) {
      ros::init(argc, argv, "demo_node");
      ros::NodeHandle nh, own("~");
      ${body}
    }`,
    files,
  );

describe('a roscpp node', () => {
  it('has its name, queue sizes and latching', async () => {
    const { artifacts } = await readSample(program('nh.advertise<std_msgs::String>("said", 3, true);'));
    expect(artifacts).toEqual({
      demo: {
        node: 'demo_node',
        at: 'src/main.cpp:4',
        publishers: {
          said: { type: STRING, qos: { depth: 3, durability: 'transient_local' }, at: 'src/main.cpp:6' },
        },
      },
    });
  });

  it("puts names in their handle's namespace", async () => {
    expect(
      await interfaceOf(
        program(`ros::NodeHandle arm(nh, "arm"), wrist(own, "wrist");
          for (auto handle : {nh, own, arm, wrist}) handle.advertise<std_msgs::String>("a", 1);
          wrist.param("gain", 2.0);`),
      ),
    ).toEqual([
      'parameter wrist/gain Double = 2.0',
      ...['a', 'arm/a', '~/a', '~/wrist/a'].map((name) => `publisher ${name} ${STRING}`),
    ]);
  });

  it.each([
    ['a function', 'nh.subscribe("a", 1, hear);', 'void hear(const std_msgs::String::ConstPtr & text) {}'],
    [
      'a method',
      'Ear ear; nh.subscribe("a", 1, &Ear::hear, &ear);',
      'struct Ear { void hear(std_msgs::StringConstPtr); };',
    ],
    [
      'an event',
      'nh.subscribe("a", 1, hear);',
      'void hear(const ros::MessageEvent<std_msgs::String const> &) {}',
    ],
    ['a bound function', 'nh.subscribe<std_msgs::String>("a", 1, boost::bind(hear, _1, 2));', ''],
  ])("takes a subscriber's type from %s", async (_, body, before) => {
    expect(await interfaceOf(program(body, before))).toEqual([`subscriber a ${STRING}`]);
  });

  it('has services and actions', async () => {
    expect(
      await interfaceOf(
        program(
          `nh.advertiseService("reset", reset);
          nh.serviceClient<nav_msgs::GetMap>("map");
          actionlib::SimpleActionServer<demo::DockAction> server(nh, "dock", false);
          Client client("go", true);`,
          `typedef actionlib::SimpleActionClient<demo::DockAction> Client;
          bool reset(std_srvs::Empty::Request &, std_srvs::Empty::Response &) { return true; }`,
        ),
      ),
    ).toEqual([
      'action client go demo/action/Dock',
      'action server dock demo/action/Dock',
      'service client map nav_msgs/srv/GetMap',
      'service server reset std_srvs/srv/Empty',
    ]);
  });

  it('makes no port of a filter that is given no topic', async () => {
    expect(
      await interfaceOf(program('message_filters::Subscriber<std_msgs::String> fed(nh, "", 1);')),
    ).toEqual([]);
  });

  it.each([
    ['double x; own.param("x", x, 1.5);', 'Double = 1.5'],
    ['own.param<std::string>("x", "map");', 'String = map'],
    ['int x = 4; own.getParam("x", x);', 'Integer = 4'],
    ['bool x; if (!own.getParam("x", x)) x = true;', 'Boolean = true'],
    ['std::vector<double> x; ros::param::get("~x", x);', 'Array[Double]'],
  ])('reads a parameter by %s', async (body, line) => {
    expect(await interfaceOf(program(body))).toEqual([`parameter x ${line}`]);
  });

  it("has the parameters of dynamic_reconfigure's file", async () => {
    const { artifacts } = await readSample(
      program('dynamic_reconfigure::Server<demo::TuneConfig> server;', '', {
        'CMakeLists.txt':
          'generate_dynamic_reconfigure_options(cfg/Tune.cfg)\nadd_executable(demo src/main.cpp)',
        'cfg/Tune.cfg': `from dynamic_reconfigure.parameter_generator_catkin import *
gen = ParameterGenerator()
for axis in "x", "y":
    gen.add("gain_" + axis, double_t, 0, "Gain along " + axis, 1, 0, 10)
exit(gen.generate("demo", "demo", "Tune"))`,
      }),
    );
    const gain = {
      type: 'Double',
      default: new Double(1),
      range: { min: new Double(0), max: new Double(10) },
      at: 'cfg/Tune.cfg:4',
    };
    expect(artifacts.demo.parameters).toMatchObject({
      gain_x: { ...gain, description: 'Gain along x' },
      gain_y: gain,
    });
  });

  it('may be a nodelet that subscribes only when it is subscribed to', async () => {
    const files = {
      'package.xml': manifest('demo', 1).replace(
        '</package>',
        '<export><nodelet plugin="${prefix}/nodelets.xml"/></export>$&',
      ),
      'CMakeLists.txt': 'add_library(blur blur.cpp)',
      'nodelets.xml':
        '<library path="lib/libblur"><class name="demo/blur" type="demo::Blur" base_class_type="nodelet::Nodelet"/></library>',
      'blur.cpp': `namespace demo {
        class Blur : public nodelet::Nodelet {
          boost::shared_ptr<image_transport::ImageTransport> images_;
          void onInit() {
            images_.reset(new image_transport::ImageTransport(getNodeHandle()));
            images_->advertise("soft", 1, boost::bind(&Blur::connect, this));
            getPrivateNodeHandle().param("radius", 3);
          }
          void connect() { images_->subscribe("sharp", 1, nullptr); }
        };
        }
        PLUGINLIB_EXPORT_CLASS(demo::Blur, nodelet::Nodelet)`,
    };
    expect((await readSample(files)).artifacts.blur).toMatchObject({ plugin: 'demo/blur', executable: null });
    expect(await interfaceOf(files)).toEqual([
      'parameter radius Integer = 3',
      'publisher soft sensor_msgs/msg/Image',
      'subscriber sharp sensor_msgs/msg/Image ?',
    ]);
  });
});

describe('a file that is built both as a nodelet and as an executable', () => {
  it('is read with the macros of each, and a nodelet that has left is not listed', async () => {
    const { artifacts } = await readSample({
      'package.xml': manifest('demo', 1).replace(
        '</package>',
        '<export><nodelet plugin="${prefix}/all.xml"/></export>$&',
      ),
      'CMakeLists.txt': `add_executable(alone both.cpp)
        add_library(both both.cpp)
        target_compile_definitions(both PRIVATE AS_NODELET)`,
      'all.xml': `<library path="lib/libboth">
        <class name="demo/hosted" type="Hosted" base_class_type="nodelet::Nodelet"/>
        <class name="demo/gone" type="Gone" base_class_type="nodelet::Nodelet"/></library>`,
      'both.cpp': `#ifdef AS_NODELET
        struct Hosted : nodelet::Nodelet { void onInit() { getPrivateNodeHandle().param("a", 1); } };
        #else
        int main(int argc, char ** argv) { ros::init(argc, argv, ROS_PACKAGE_NAME); }
        #endif`,
    });
    expect(Object.keys(artifacts).sort()).toEqual(['alone', 'hosted']);
    expect(artifacts).toMatchObject({ alone: { node: 'demo' }, hosted: { parameters: { a: {} } } });
  });
});

it('a parameter that is read into a map has members of any name', async () => {
  const body = `std::map<std::string, double> gains;
    if (!own.getParam("gain", gains)) own.param("gain", gains["x"], 0.5);`;
  expect(await interfaceOf(program(body))).toEqual([
    'parameter gain Double = 0.5',
    'parameter gain/* Double',
  ]);
});
