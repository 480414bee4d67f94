import { expect, it } from 'vitest';
import { linesOf, readPlugin } from './sample.ts';

const PUBLISH = 'create_publisher<std_msgs::msg::Bool>';
const linesFor = async (code, base = 'pond::Skill') => linesOf(await readPlugin(2, base, code));

it.each(['setup', 'attachTo'])(
  'hands the node to the method of the base class that takes it: %s',
  async (name) => {
    const code = `struct Skill {
      void ${name}(rclcpp::Node * node) { node_ = node; node_->${PUBLISH}("state", 1); ready(); }
      virtual void ready() = 0;
      void later(rclcpp::Node * node) { node->${PUBLISH}("never", 1); }
      void describe(const YAML::Node & settings) { node_->${PUBLISH}("never", 1); }
      rclcpp::Node * node_;
    };
    struct Demo : Skill { void ready() override { node_->${PUBLISH}("own", 1); } };`;
    expect(await linesFor(code)).toEqual([
      'publisher own std_msgs/msg/Bool',
      'publisher state std_msgs/msg/Bool',
    ]);
  },
);

it('hands the node and the name to an override, where the base class is in another repository', async () => {
  const code = `struct Demo : lake::Skill {
      void wake(rclcpp::Node & node, const std::string & name) override { node.declare_parameter(name + ".gain", 1); }
    };`;
  expect(await linesFor(code, 'lake::Skill')).toEqual(['parameter gain Integer = 1']);
});

it("keeps the methods of the repository's own node class", async () => {
  const code = `struct Keeper : rclcpp::Node { void flag(std::string name) { declare_parameter(name, true); } };
    struct Skill { virtual void initialize(Keeper * host) = 0; };
    struct Demo : Skill { void initialize(Keeper * host) override { host->flag("wet"); host->${PUBLISH}("a", 1); } };`;
  expect(await linesFor(code)).toEqual(['parameter wet Boolean = true', 'publisher a std_msgs/msg/Bool']);
});

it.each(['setName', 'set_parameter_namespace'])('gives the name through a setter: %s', async (setter) => {
  const code = `struct Skill {
      void ${setter}(const std::string & name) { label_ = name; }
      virtual void init(rclcpp::Node & node) = 0;
      std::string label_;
    };
    struct Demo : Skill { void init(rclcpp::Node & node) override { node.declare_parameter(label_ + ".gain", 1); } };`;
  expect(await linesFor(code)).toEqual(['parameter gain Integer = 1']);
});

it.each(['kinematics_interface::KinematicsInterface', 'lake::Skill'])(
  'does not give the name to a description: %s',
  async (base) => {
    const code = `struct Demo : ${base} {
      bool initialize(const std::string & robot_description,
          std::shared_ptr<rclcpp::node_interfaces::NodeParametersInterface> given, const std::string & space) override {
        auto damping = rclcpp::Parameter("damping", 0.5);
        given->get_parameter(space + ".damping", damping);
      }
    };`;
    expect(await linesFor(code, base)).toEqual(['parameter damping Double']);
  },
);

it('lists what a plugin without a row or a prefix only reads', async () => {
  const code = `struct Skill { virtual void init(rclcpp::Node & node) = 0; };
    struct Demo : Skill { void init(rclcpp::Node & node) override { node.get_parameter("depth").as_double(); } };`;
  expect(await linesFor(code)).toEqual(['parameter depth Double']);
});

it('lists what a plugin of MoveIt only reads, also outside its prefix', async () => {
  const code = `struct Demo : planning_interface::PlannerManager {
      bool initialize(const Model & model, const rclcpp::Node::SharedPtr & node, const std::string & pipeline) override {
        node->get_parameter_or("wade.rounds", rounds_, 20);
      }
      int rounds_;
    };`;
  expect(await linesFor(code, 'planning_interface::PlannerManager')).toEqual([
    'parameter wade.rounds Integer = 20 <- wade.rounds',
  ]);
});

it('follows a class template into the class that it is given', async () => {
  const code = `struct Skill { virtual void init(rclcpp::Node & node) = 0; };
    struct Filter { void init(int size) { for (int i = 0; i < size; ++i) sum += i; } int sum; };
    template <class T> struct Wrapper : Skill {
      void init(rclcpp::Node & node) override { inner_ = std::make_unique<T>(node); }
      std::unique_ptr<T> inner_;
    };
    struct Worker { Worker(rclcpp::Node & node) { node.${PUBLISH}("work", 1); } };
    struct Demo : Wrapper<Worker> {};`;
  expect(await linesFor(code)).toEqual(['publisher work std_msgs/msg/Bool']);
});
