import { expect, it } from 'vitest';
import { interfaceOf, rclcppNode } from './sample.ts';

it('takes only the branch that a type trait picks', async () => {
  const before = `
    template <class T> void add(rclcpp::Node & node, const std::string & name, T value) {
      if constexpr (std::is_same_v<T, float>) node.declare_parameter<double>(name, value);
      else if constexpr (std::is_integral<T>::value && !std::is_same<T, bool>::value) node.declare_parameter<int64_t>(name, value);
      else node.declare_parameter<T>(name, value);
    }`;
  const body =
    'add(*this, "gain", 1.5f); add(*this, "count", 2); add(*this, "on", true); add<std::string>(*this, "frame", "map");';
  expect(await interfaceOf(rclcppNode(body, { before }))).toEqual([
    'parameter count Integer = 2',
    'parameter frame String = map',
    'parameter gain Double = 1.5',
    'parameter on Boolean = true',
  ]);
});

it('follows traits that give a type', async () => {
  const before = `
    template <bool Stamped> void advertise(rclcpp::Node * node, const char * name) {
      node->create_publisher<std::conditional_t<Stamped, geometry_msgs::msg::TwistStamped, geometry_msgs::msg::Twist>>(name, 1);
    }`;
  const body = `
    advertise<true>(this, "new"); advertise<false>(this, "old");
    auto load = [&](const char * name, auto & into) { into = declare_parameter<std::decay_t<decltype(into)>>(name); };
    double rate; load("rate", rate);`;
  expect(await interfaceOf(rclcppNode(body, { before }))).toEqual([
    'parameter rate Double',
    'publisher new geometry_msgs/msg/TwistStamped',
    'publisher old geometry_msgs/msg/Twist',
  ]);
});

it('picks the specialization of a class or function', async () => {
  const before = `
    template <class T> struct Wire;
    template <> struct Wire<int> { static constexpr auto topic = "count"; using Message = std_msgs::msg::Int32; };
    template <> struct Wire<bool> { static constexpr auto topic = "flag"; using Message = std_msgs::msg::Bool; };
    template <class T> struct Wire<std::vector<T>> { static constexpr auto topic = "many"; using Message = typename Wire<T>::Message; };
    template <class T> void advertise(rclcpp::Node * node) { node->create_publisher<typename Wire<T>::Message>(Wire<T>::topic, 1); }
    template <class T> const char * label() { return "other"; }
    template <> const char * label<int>() { return "whole"; }
    template <> const char * label<bool>() { return "truth"; }`;
  const body = `
    advertise<bool>(this); advertise<std::vector<int>>(this);
    declare_parameter(label<bool>(), 1); declare_parameter(label<double>(), 2);`;
  expect(await interfaceOf(rclcppNode(body, { before }))).toEqual([
    'parameter other Integer = 2',
    'parameter truth Integer = 1',
    'publisher flag std_msgs/msg/Bool',
    'publisher many std_msgs/msg/Int32',
  ]);
});

it("leaves a library's template to the table, although the code specializes it", async () => {
  const before =
    'template <> struct rclcpp::TypeAdapter<std::string, Text> { using custom_type = std::string; };';
  const body = 'create_publisher<rclcpp::TypeAdapter<std::string, Text>>("said", 1);';
  expect(await interfaceOf(rclcppNode(body, { before }))).toEqual(['publisher said std_msgs/msg/String']);
});

it("picks the method that is defined for its class's template arguments", async () => {
  const before = `
    template <class Node> struct Driver { void init(rclcpp::Node * node); };
    template <class Node> void Driver<Node>::init(rclcpp::Node * node) { node->declare_parameter("general", 1); }
    template <> void Driver<int>::init(rclcpp::Node * node) { node->declare_parameter("whole", 1); }
    template <> void Driver<bool>::init(rclcpp::Node * node) { node->declare_parameter("truth", 1); }`;
  expect(await interfaceOf(rclcppNode('Driver<bool>().init(this);', { before }))).toEqual([
    'parameter truth Integer = 1',
  ]);
  expect(await interfaceOf(rclcppNode('Driver<double>().init(this);', { before }))).toEqual([
    'parameter general Integer = 1',
  ]);
});

it('matches a specialization whose argument is the template itself', async () => {
  const before = `
    template <class T> struct Box { static constexpr auto name = "box"; };
    template <> struct Box<Box<int>> { static constexpr auto name = "nested"; };`;
  const body = 'declare_parameter(Box<Box<int>>::name, 1);';
  expect(await interfaceOf(rclcppNode(body, { before }))).toEqual(['parameter nested Integer = 1']);
});
