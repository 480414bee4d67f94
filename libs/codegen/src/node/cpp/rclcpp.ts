import { Double, own, policiesOf, type Qos } from '@roscatalog/models';
import { cpp } from '../../quote/cpp.ts';
import type { Dialect, Part } from '../dialect.ts';
import { snakeCase } from '../identifiers.ts';
import { call, when, type Lines } from '../lines.ts';
import type { PlannedNode, PlannedPort } from '../plan/plan.ts';
import { hasActions } from '../plan/plan-ports.ts';
import { knownPolicies } from '../qos.ts';
import { rclcppParameters } from './rclcpp-parameters.ts';
import { runner } from './runner.ts';
import { block, includes, joinName, method, publish, read, sender, statement } from './syntax.ts';

const PRESETS = { sensor_qos: 'SensorDataQoS', services_qos: 'ServicesQoS', parameter_qos: 'ParametersQoS' };

const SETTERS = {
  reliable: 'reliable()',
  best_effort: 'best_effort()',
  volatile: 'durability_volatile()',
  transient_local: 'transient_local()',
};

const FACTS = {
  node: 'std::string(get_name())',
  namespace: 'std::string(get_namespace())',
  fullName: 'std::string(get_node_base_interface()->get_fully_qualified_name())',
};

function qosOf(qos: Qos = {}): string {
  const {
    profile = 'default_qos',
    history,
    depth,
    reliability,
    durability,
    deadline,
    liveliness,
    lease,
  } = knownPolicies(qos);
  const isKeepAll = history === 'keep_all';
  const start =
    profile === 'default_qos'
      ? `rclcpp::QoS(${isKeepAll ? 'rclcpp::KeepAll()' : policiesOf(qos).depth})`
      : `rclcpp::${PRESETS[profile]}()${isKeepAll ? '.keep_all()' : depth === undefined ? '' : `.keep_last(${depth})`}`;
  const period = (nanoseconds: number | string): string =>
    `rclcpp::Duration::from_nanoseconds(${nanoseconds})`;
  const setters = [
    reliability &&
      (own(SETTERS, reliability) ?? `reliability(RMW_QOS_POLICY_RELIABILITY_${reliability.toUpperCase()})`),
    durability &&
      (own(SETTERS, durability) ?? `durability(RMW_QOS_POLICY_DURABILITY_${durability.toUpperCase()})`),
    deadline && `deadline(${period(deadline)})`,
    liveliness && `liveliness(RMW_QOS_POLICY_LIVELINESS_${liveliness.toUpperCase()})`,
    lease && `liveliness_lease_duration(${period(lease)})`,
  ];
  return [start, ...setters].filter(Boolean).join('.');
}

/** The transitions of a lifecycle node, which run the phases. */
function transitions(parent: string): Lines[] {
  const transition = (name: string, ...body: Lines): Lines => {
    const state = body.some((line) => line.includes('(state)')) ? ' state' : '';
    return method(`CallbackReturn on_${name}(const rclcpp_lifecycle::State &${state}) override`, body);
  };
  const succeed = 'return CallbackReturn::SUCCESS;';
  return [
    transition('configure', 'start_node();', succeed),
    transition(
      'activate',
      `const auto result = ${parent}::on_activate(state);`,
      'activate_node();',
      'return result;',
    ),
    transition('deactivate', 'deactivate_node();', `return ${parent}::on_deactivate(state);`),
    ...['cleanup', 'shutdown', 'error'].map((name) => transition(name, 'stop_node();', succeed)),
  ];
}

function port(planned: PlannedPort, { isLifecycle, baseName }: PlannedNode, first: Lines): Part {
  const { member, receiver, callback, qos } = planned;
  const type = rclcpp.type(planned.type).name;
  const name = joinName(planned.name, FACTS);
  const serviceQos = when(qos, `${qosOf(qos)}.get_rmw_qos_profile()`);
  const make = (holder: string, maker: string, ...args: string[]): Part => ({
    imports: when(holder.startsWith('rclcpp_action'), ...includes('rclcpp_action/rclcpp_action.hpp')),
    fields: [`${holder}<${type}>::SharedPtr ${member}_;`],
    construct: statement(`${member}_ = ${maker}<${type}>`, ...args),
  });
  const unlessActive = (...body: Lines): Lines =>
    when(isLifecycle, ...block('if (!is_active_)', ...body, 'return;'));
  switch (planned.kind) {
    case 'publishers':
      return {
        ...make(
          isLifecycle ? 'rclcpp_lifecycle::LifecyclePublisher' : 'rclcpp::Publisher',
          'create_publisher',
          name,
          qosOf(qos),
        ),
        methods: [sender(planned, type, '->')],
      };
    case 'subscribers':
      return {
        ...make(
          'rclcpp::Subscription',
          'create_subscription',
          name,
          qosOf(qos),
          `[this](const ${type} & message) {${receiver}(message);}`,
        ),
        internals: [
          method(`void ${receiver}(const ${type} & message)`, [
            ...unlessActive(),
            ...first,
            `${callback}(message);`,
          ]),
        ],
      };
    case 'serviceservers':
      return {
        ...make(
          'rclcpp::Service',
          'create_service',
          name,
          `std::bind(&${baseName}::${receiver}, this, std::placeholders::_1, std::placeholders::_2)`,
          ...serviceQos,
        ),
        internals: [
          method(
            call(
              `void ${receiver}`,
              [`${type}::Request::SharedPtr request`, `${type}::Response::SharedPtr response`],
              2,
            ),
            [
              ...unlessActive(
                rclcpp.log(cpp(`not active, so ${planned.key} gives an empty response`), 'warn'),
              ),
              `${callback}(*request, *response);`,
            ],
          ),
        ],
      };
    case 'serviceclients':
      return make('rclcpp::Client', 'create_client', name, ...serviceQos);
    case 'actionservers': {
      const accept = 'rclcpp_action::GoalResponse::ACCEPT_AND_EXECUTE';
      return make(
        'rclcpp_action::Server',
        'rclcpp_action::create_server',
        'this',
        name,
        isLifecycle
          ? `[this](const auto &, auto) {return is_active_ ? ${accept} : rclcpp_action::GoalResponse::REJECT;}`
          : `[](const auto &, auto) {return ${accept};}`,
        '[](auto) {return rclcpp_action::CancelResponse::ACCEPT;}',
        `[this](auto goal_handle) {${callback}(goal_handle);}`,
      );
    }
    case 'actionclients':
      return make('rclcpp_action::Client', 'rclcpp_action::create_client', 'this', name);
  }
}

export const rclcpp: Dialect = {
  language: 'cpp',
  ros: 2,
  type: (type) => ({
    name: `${type.package}::${type.kind}::${type.name}`,
    import: `#include <${type.package}/${type.kind}/${snakeCase(type.name)}.hpp>`,
  }),
  publish,
  read,
  now: 'now().nanoseconds()',
  log: (text, level = 'info') => `RCLCPP_${level.toUpperCase()}_STREAM(get_logger(), ${text});`,

  libraries: ({ isLifecycle, ports }) => [
    'rclcpp',
    ...when(isLifecycle, 'rclcpp_lifecycle'),
    ...when(hasActions(ports), 'rclcpp_action'),
  ],
  frame({ isLifecycle, nodeName }) {
    const parent = isLifecycle ? 'rclcpp_lifecycle::LifecycleNode' : 'rclcpp::Node';
    return {
      parent,
      takes: 'const rclcpp::NodeOptions & options = rclcpp::NodeOptions()',
      initialise: [`: ${parent}(${cpp(nodeName)}, options)`],
      imports: includes(
        'functional',
        'rclcpp/rclcpp.hpp',
        ...when(isLifecycle, 'rclcpp_lifecycle/lifecycle_node.hpp'),
      ),
      methods: isLifecycle ? transitions(parent) : [],
    };
  },
  parameters: rclcppParameters,
  port,
  timer: (member, seconds, callback) => ({
    fields: [`rclcpp::TimerBase::SharedPtr ${member}_;`],
    activate: statement(
      `${member}_ = rclcpp::create_timer`,
      'this',
      'get_clock()',
      `rclcpp::Duration::from_seconds(${cpp(new Double(seconds))})`,
      `[this] {${callback}();}`,
    ),
    deactivate: [`${member}_.reset();`],
  }),
  goal(server) {
    const type = rclcpp.type(server.type).name;
    return {
      name: 'goal_handle',
      type: `std::shared_ptr<rclcpp_action::ServerGoalHandle<${type}>>`,
      abort: [`goal_handle->abort(std::make_shared<${type}::Result>());`],
    };
  },
  runner: (packageName) =>
    runner(packageName, {
      headers: ['rclcpp/rclcpp.hpp'],
      init: ['rclcpp::init(argc, argv, rclcpp::InitOptions(), rclcpp::SignalHandlerOptions::None);'],
      begin: [
        'rclcpp::executors::SingleThreadedExecutor executor;',
        'executor.add_node(node->get_node_base_interface());',
        ...block('if (!NodeT::IS_MANAGED)', 'node->start_node();', 'node->activate_node();'),
      ],
      isOk: 'rclcpp::ok()',
      turn: 'executor.spin_once(std::chrono::milliseconds(100));',
      end: ['rclcpp::shutdown();'],
    }),
};
