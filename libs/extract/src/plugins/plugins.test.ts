import { describe, expect, it } from 'vitest';
import { manifest } from '../nodes/idioms/sample.ts';
import { linesOf, pluginPackage, readEntry, readPlugin } from './sample.ts';

const BASE = 'struct Skill { virtual void initialize(rclcpp::Node::SharedPtr node, std::string name) = 0; };';
const skill = (body, rest = '') => `${BASE}
  class Demo : public Skill {
    void initialize(rclcpp::Node::SharedPtr node, std::string name) override { node_ = node; ${body} }
    ${rest}
    rclcpp::Node::SharedPtr node_;
  };`;
const PUBLISH = 'node_->create_publisher<std_msgs::msg::Bool>';

describe('plugin XML', () => {
  const files = pluginPackage(2, 'pond::Skill', skill(''));
  const withXml = (xml) => readEntry({ ...files, 'plugins.xml': xml });

  it('gives each class its lookup name, or else its type', async () => {
    const { entry } = await withXml(`<class_libraries><library path="pond">
      <class name="Short" type="pond::Demo" base_class_type="pond::Skill"><description> Does
        little. </description></class>
      <class type="::pond::Demo" base_class_type="pond::Skill"/></library></class_libraries>`);
    const common = { class: 'pond::Demo', base: 'pond::Skill', at: 'src/demo.cpp:3' };
    expect(entry.plugins).toEqual({
      Short: { ...common, description: 'Does little.' },
      'pond::Demo': common,
    });
  });

  it("may have what pluginlib's parser forgives", async () => {
    const { entry, findings } = await withXml(`<?xml version="1.0"?>
      <!-- old -- <class type="pond::Old"/> -->
      <library path="pond"><class name="A"type="pond::Demo" base_class_type = 'pond::Skill<int>'>
        <description>Fish & chips</description></class></library>
      <library path="other"/>`);
    expect(findings).toEqual([]);
    expect(entry.plugins).toEqual({
      A: expect.objectContaining({ base: 'pond::Skill<int>', description: 'Fish & chips' }),
    });
  });

  it('reads the same in UTF-16 with CRLF', async () => {
    const saved = Buffer.from(`\uFEFF${files['plugins.xml'].replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(Object.keys((await withXml(saved)).entry.plugins)).toEqual(['pond/Demo']);
  });

  it('that is broken is a warning at its line', async () => {
    const { entry, findings } = await withXml('<library path="pond">\n<class type="pond::Demo">\n</library>');
    expect(entry.plugins).toBeUndefined();
    expect(findings).toEqual([expect.stringMatching(/^plugins.xml:3 warning not valid XML/)]);
  });

  it('that nothing exports is not read', async () => {
    const { entry } = await readEntry({ ...files, 'CMakeLists.txt': 'add_library(pond src/demo.cpp)' });
    expect(entry.plugins).toBeUndefined();
  });

  it('that names a class which is gone gives a partial plugin', async () => {
    const { entry } = await withXml(files['plugins.xml'].replace('pond::Demo', 'pond::Gone'));
    expect(entry.plugins['pond/Demo']).toMatchObject({
      partial: true,
      unread: ['no library of the package has the class pond::Gone, named at plugins.xml:2'],
    });
  });

  it('leaves a nodelet an artifact', async () => {
    const code = 'class Demo : public nodelet::Nodelet { void onInit() {} };';
    const { entry } = await readEntry(pluginPackage(1, 'nodelet::Nodelet', code));
    expect([entry.plugins, entry.artifacts.Demo.plugin]).toEqual([undefined, 'pond/Demo']);
  });
});

describe('a plugin of a framework without a row', () => {
  it('has its parameters without the prefix, and its name as a template', async () => {
    const plugin = await readPlugin(
      2,
      'pond::Skill',
      skill(
        `node->declare_parameter(name + ".depth", 2.5);
        node->declare_parameter("shared", true);
        node->declare_parameter(name + ".label", name + "_label");
        node->get_parameter("host_frame");
        ${PUBLISH}(name + "/done", 1);
        ${PUBLISH}(std::string(node->get_name()) + "/busy", 1);
        ${PUBLISH}(node->declare_parameter(name + ".topic", "out"), 1);`,
        `virtual void later() { ${PUBLISH}("late", 1); }`,
      ),
    );
    expect(linesOf(plugin)).toEqual([
      'parameter depth Double = 2.5',
      'parameter label String',
      'parameter shared Boolean = true <- shared',
      'parameter topic String = out',
      'publisher */done std_msgs/msg/Bool <- $(instance)/done',
      'publisher late std_msgs/msg/Bool ?',
      'publisher out std_msgs/msg/Bool <- $(param $(instance).topic)',
      'publisher ~/busy std_msgs/msg/Bool',
    ]);
    expect(plugin.parameters.label.defaultFrom).toBe('$(instance)_label');
    expect([plugin.partial, plugin.prefix]).toEqual([undefined, undefined]);
  });

  it("is started through its base class's method, not the hook of the same name", async () => {
    const code = `struct Skill {
        inline static const std::string GROUP = "skills";
        virtual void initialize(std::string name, rclcpp::Node::SharedPtr node) { name_ = name; node_ = node; initialize(); }
        virtual void initialize() = 0;
        std::string name_; rclcpp::Node::SharedPtr node_;
      };
      struct Demo : Skill { void initialize() override { node_->declare_parameter(Skill::GROUP + "." + name_ + ".gain", 1); } };`;
    const plugin = await readPlugin(2, 'pond::Skill', code);
    expect(plugin.unread).toBeUndefined();
    expect([plugin.prefix, ...linesOf(plugin)]).toEqual([
      'skills.$(instance).',
      'parameter gain Integer = 1',
    ]);
  });

  it('is started with its flags as they were constructed', async () => {
    const code = skill(`if (!ready_) { ${PUBLISH}("a", 1); ready_ = true; }`, 'bool ready_ = false;');
    expect(linesOf(await readPlugin(2, 'pond::Skill', code))).toEqual(['publisher a std_msgs/msg/Bool']);
  });

  it('is followed into a function whose body is a try block, and a namespace that a function uses', async () => {
    const code = `${BASE}
      namespace detail { void add(rclcpp::Node::SharedPtr node) { node->declare_parameter("gain", 1); } }
      struct Demo : Skill { void initialize(rclcpp::Node::SharedPtr node, std::string name) override; };
      void Demo::initialize(rclcpp::Node::SharedPtr node, std::string)
      try { using namespace detail; add(node); }
      catch (const std::exception &) {}`;
    const plugin = await readPlugin(2, 'pond::Skill', code);
    expect([plugin.prefix, ...linesOf(plugin)]).toEqual(['', 'parameter gain Integer = 1']);
  });

  it("has what it takes from a plugin of the repository's other package", async () => {
    const files = pluginPackage(
      2,
      'pond::Skill',
      `#include <reed/stem.hpp>
      struct Demo : Stem { void initialize(rclcpp::Node::SharedPtr node) override { for (int i = 0; i < 1; i++) Stem::initialize(node); } };`,
    );
    const { entry } = await readEntry({
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`pond/${path}`, text])),
      'reed/package.xml': manifest('reed', 2),
      'reed/CMakeLists.txt': 'add_library(reed src/stem.cpp)',
      'reed/include/reed/stem.hpp': 'struct Stem { virtual void initialize(rclcpp::Node::SharedPtr node); };',
      'reed/src/stem.cpp': `#include <reed/stem.hpp>
        void Stem::initialize(rclcpp::Node::SharedPtr node_) { ${PUBLISH}("sway", 1); }
        PLUGINLIB_EXPORT_CLASS(Stem, pond::Skill)`,
    });
    expect(linesOf(entry.plugins['pond/Demo'])).toEqual(['publisher sway std_msgs/msg/Bool']);
  });

  it('that is a factory has what its product makes', async () => {
    const files = pluginPackage(
      2,
      'pond::Factory',
      `struct Demo { explicit Demo(rclcpp::Node::SharedPtr node_) { ${PUBLISH}("made", 1); } };`,
    );
    const xml = files['plugins.xml'].replace('"pond::Demo"', '"pond::FactoryOf&lt;pond::Demo>"');
    const { entry } = await readEntry({ ...files, 'plugins.xml': xml });
    expect(linesOf(entry.plugins['pond/Demo'])).toEqual(['publisher made std_msgs/msg/Bool']);
  });

  it.each([
    [
      'hands its node out',
      'pond::Skill',
      skill('vendor::Pump pump; pump.configure(node);'),
      'the node is handed to vendor::Pump::configure at src/demo.cpp:4',
    ],
    [
      'hands out a node of its own',
      'pond::Skill',
      skill('auto own = std::make_shared<rclcpp::Node>("own"); vendor::Pump pump; pump.configure(own);'),
      'the node is handed to vendor::Pump::configure at src/demo.cpp:4',
    ],
    [
      'has its base elsewhere',
      'vendor::Skill',
      'struct Demo : vendor::Skill {};',
      'it derives from vendor::Skill of another repository at src/demo.cpp:2',
    ],
    [
      'lacks a definition',
      'pond::Skill',
      `${BASE} struct Demo : Skill { void initialize(rclcpp::Node::SharedPtr, std::string) override; };`,
      'no definition was found of Demo::initialize, declared at src/demo.cpp:2',
    ],
  ])('that %s says why it is partial', async (_, base, code, reason) => {
    expect(await readPlugin(2, base, code)).toMatchObject({ partial: true, unread: [reason] });
  });
});

it('takes a base class of another repository to tell the name of the instance', async () => {
  const code = `struct Demo : vendor::Skill {
    void on_initialize() override { get_node()->declare_parameter(get_plugin_name() + ".speed", 0.5); }
  };`;
  expect(linesOf(await readPlugin(2, 'vendor::Skill', code))).toEqual(['parameter speed Double = 0.5']);
});

it('gives hardware the names that it falls back on where the URDF has none', async () => {
  const code = `struct Demo : hardware_interface::SystemInterface {
    CallbackReturn on_init(const HardwareInfo & info) override {
      if (info.hardware_parameters.find("port") == info.hardware_parameters.end()) return CallbackReturn::ERROR;
      std::string topic = "state";
      if (info_.hardware_parameters.count("topic")) topic = info_.hardware_parameters.at("topic");
      get_node()->create_publisher<std_msgs::msg::Bool>(topic, 1);
      return CallbackReturn::SUCCESS;
    }
  };`;
  expect(linesOf(await readPlugin(2, 'hardware_interface::SystemInterface', code))).toEqual([
    'publisher state std_msgs/msg/Bool',
  ]);
});

it('names the parameters of a point cloud transport after a topic that is not known', async () => {
  const code = `struct Demo : point_cloud_transport::SimplePublisherPlugin<Packed> {
    void declareParameters(const std::string & topic) override { declareParam<int>("level", 3); }
  };`;
  expect(linesOf(await readPlugin(2, 'point_cloud_transport::PublisherPlugin', code))).toEqual([
    'parameter *.level Integer = 3',
  ]);
});

it('takes a plugin of another repository that it derives from to keep the name in its usual field', async () => {
  const code = `struct Demo : vendor::PurePursuit {
    void activate() override { node_.lock()->declare_parameter(plugin_name_ + ".speed", 0.5); }
  };`;
  expect(linesOf(await readPlugin(2, 'nav2_core::Controller', code))).toEqual([
    'parameter speed Double = 0.5',
  ]);
});

it('lists the parameters of a node that hardware names after itself', async () => {
  const code = `struct Demo : hardware_interface::SystemInterface {
    CallbackReturn on_init(const HardwareInfo & info) override {
      std::make_shared<rclcpp::Node>("hw_" + info.name)->declare_parameter("baud", 9600);
    }
  };`;
  expect(linesOf(await readPlugin(2, 'hardware_interface::SystemInterface', code))).toEqual([
    'parameter baud Integer = 9600',
  ]);
});
