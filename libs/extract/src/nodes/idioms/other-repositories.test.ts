import { describe, expect, it } from 'vitest';
import { cppPackage, interfaceOf, rclcppNode, readSample } from './sample.ts';

const derived = (body, others = {}, before = '') =>
  cppPackage(
    2,
    `${before}
    struct Winch : acme::Platform {
      Winch(const rclcpp::NodeOptions & options) : acme::Platform("winch", options) { ${body} }
    };
    int main() { acme::loop(std::make_shared<Winch>(rclcpp::NodeOptions())); }`,
    others,
  );

describe('a base class from another repository', () => {
  it('is a node if it is given the options of one', async () => {
    const { demo } = (await readSample(derived(''))).artifacts;
    expect(demo).toMatchObject({ node: 'winch', partial: true });
    expect(demo.unread[0]).toContain('the node derives from acme::Platform');
  });

  it('is no node if it is a message', async () => {
    const files = rclcppNode('Predicate predicate;', {
      before: 'struct Predicate : acme_msgs::msg::Node {};',
    });
    expect(Object.keys((await readSample(files)).artifacts)).toEqual(['demo']);
  });

  it.each([
    ['this->getParameter<bool>("brake", false);', ['parameter brake Boolean = false']],
    ['declareAndGetParam("rope", "steel");', ['parameter rope String = steel']],
    ['double speed; getParam("speed", speed);', ['parameter speed Double']],
    ['getParam<int>("turns", "How often the drum turns");', ['parameter turns Integer']],
    ['getParameterNames("drum"); setParam("turns", 1);', []],
  ])('has its parameter helper understood in %s', async (body, expected) => {
    expect(await interfaceOf(derived(body))).toEqual(expected);
  });

  it('calls the methods of a template that another source instantiates', async () => {
    const header = 'template <class N> struct Drum : acme::Part<N> { void init() override; };';
    const files = derived(
      'new Drum<rclcpp::Node>();',
      {
        'src/drum.hpp': header,
        'src/drum_impl.hpp': `#include "drum.hpp"
          template <class N> void Drum<N>::init() { this->node_->template create_publisher<std_msgs::msg::Bool>("taut", 1); }`,
        'src/drum.cpp': '#include "drum_impl.hpp"\ntemplate class Drum<rclcpp::Node>;',
      },
      '#include "drum.hpp"',
    );
    expect(await interfaceOf(files)).toEqual(['publisher taut std_msgs/msg/Bool ?']);
  });
});

describe('a helper from another repository', () => {
  it('may make and hold an object, as a smart pointer does', async () => {
    const before = `struct Link {
      struct Impl {
        Impl(rclcpp::Node & node) : node(node) { node.declare_parameter("retries", 3); }
        void open() { node.create_publisher<std_msgs::msg::Bool>("up", 1); }
        rclcpp::Node & node;
      };
      Link(rclcpp::Node & node) : impl(acme::make_unique_impl<Impl>(node)) {}
      acme::unique_impl_ptr<Impl> impl;
    };`;
    expect(await interfaceOf(rclcppNode('Link link(*this); link.impl->open();', { before }))).toEqual([
      'parameter retries Integer = 3',
      'publisher up std_msgs/msg/Bool',
    ]);
  });

  it.each([
    [
      'acme::SyncClient<std_srvs::srv::Trigger> a("stop", this);',
      ['service client stop std_srvs/srv/Trigger'],
    ],
    ['acme::SyncClient<acme::action::Lift> a(this, "lift");', ['action client lift acme/action/Lift']],
    ['acme::make_publisher<Text>(this, "state", 1);', ['publisher state std_msgs/msg/String']],
    ['acme::load_param(this, "rate", 5);', ['parameter rate Integer = 5']],
    ['acme::LazyPublisher<Text> a(this, "debug", "state");', []],
    ['acme::Sensor<Text> a("load", this);', []],
    ['acme::HttpClient<acme::Json> a("host", this);', []],
  ])('is known by its name, and leaves the node partial, in %s', async (body, expected) => {
    expect(await interfaceOf(rclcppNode(body))).toEqual(expected);
    expect((await readSample(rclcppNode(body))).artifacts.demo.partial).toBe(true);
  });
});
