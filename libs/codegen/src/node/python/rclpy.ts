import { Double, policiesOf, type Qos } from '@roscatalog/models';
import { python } from '../../quote/python.ts';
import type { Dialect, Part } from '../dialect.ts';
import { when, type Lines } from '../lines.ts';
import type { PlannedNode, PlannedPort } from '../plan/plan.ts';
import { knownPolicies } from '../qos.ts';
import { rclpyParameters } from './rclpy-parameters.ts';
import { block, joinName, method, publish, read, sender, statement } from './syntax.ts';

const PRESETS = { sensor_qos: 'sensor_data', services_qos: 'services_default', parameter_qos: 'parameters' };

const FACTS = {
  node: 'self.get_name()',
  namespace: 'self.get_namespace()',
  fullName: 'self.get_fully_qualified_name()',
};

function qosOf(qos: Qos = {}): string {
  const { profile = 'default_qos', ...stated } = knownPolicies(qos);
  if (profile !== 'default_qos' && Object.keys(stated).length === 0)
    return `qos.qos_profile_${PRESETS[profile]}`;
  const { history, depth, reliability, durability, deadline, liveliness, lease } = policiesOf({
    profile,
    ...stated,
  });
  const policies = [
    history === 'keep_all' ? 'history=qos.HistoryPolicy.KEEP_ALL' : `depth=${depth}`,
    ...when(
      stated.reliability ?? reliability !== 'reliable',
      `reliability=qos.ReliabilityPolicy.${reliability.toUpperCase()}`,
    ),
    ...when(stated.durability, `durability=qos.DurabilityPolicy.${durability.toUpperCase()}`),
    ...when(deadline, `deadline=qos.Duration(nanoseconds=${deadline ?? 0})`),
    ...when(liveliness, `liveliness=qos.LivelinessPolicy.${liveliness?.toUpperCase() ?? ''}`),
    ...when(lease, `liveliness_lease_duration=qos.Duration(nanoseconds=${lease ?? 0})`),
  ];
  return `qos.QoSProfile(${policies.join(', ')})`;
}

/** The transitions of a lifecycle node, which run the phases. */
function transitions(): Lines[] {
  const after = (name: string, phase: string): Lines =>
    method(`on_${name}`, ['state'], [`self.${phase}_node()`, `return super().on_${name}(state)`]);
  return [
    after('configure', 'start'),
    method(
      'on_activate',
      ['state'],
      ['result = super().on_activate(state)', 'self.activate_node()', 'return result'],
    ),
    after('deactivate', 'deactivate'),
    ...['cleanup', 'shutdown', 'error'].map((name) => after(name, 'stop')),
  ];
}

function port(planned: PlannedPort, { isLifecycle }: PlannedNode, first: Lines): Part {
  const { member, callback, qos } = planned;
  const receiver = `_${planned.receiver}`;
  const type = rclpy.type(planned.type).name;
  const name = joinName(planned.name, FACTS);
  const serviceQos = when(qos, `qos_profile=${qosOf(qos)}`);
  const make = (maker: string, ...args: string[]): Part => ({
    imports: when(qos ?? planned.type.kind === 'msg', 'from rclpy import qos'),
    construct: statement(`self.${member} = self.${maker}`, type, name, ...args),
  });
  const action = (end: string, ...args: string[]): Part => ({
    imports: ['import rclpy.action'],
    construct: statement(`self.${member} = rclpy.action.Action${end}`, 'self', type, name, ...args),
  });
  const unlessActive = (...body: Lines): Lines =>
    when(isLifecycle, ...block('if not self._is_active', ...body));
  switch (planned.kind) {
    case 'publishers':
      return {
        ...make(isLifecycle ? 'create_lifecycle_publisher' : 'create_publisher', qosOf(qos)),
        methods: [sender(planned)],
      };
    case 'subscribers':
      return {
        ...make('create_subscription', `self.${receiver}`, qosOf(qos)),
        internals: [
          method(receiver, ['message'], [...unlessActive('return'), ...first, `self.${callback}(message)`]),
        ],
      };
    case 'serviceservers':
      return {
        ...make('create_service', `self.${receiver}`, ...serviceQos),
        internals: [
          method(
            receiver,
            ['request', 'response'],
            [
              ...unlessActive(
                rclpy.log(python(`not active, so ${planned.key} gives an empty response`), 'warn'),
                'return response',
              ),
              `self.${callback}(request, response)`,
              'return response',
            ],
          ),
        ],
      };
    case 'serviceclients':
      return make('create_client', ...serviceQos);
    case 'actionservers':
      return {
        ...action(
          'Server',
          `self.${callback}`,
          `goal_callback=self.${receiver}`,
          'cancel_callback=lambda _: rclpy.action.CancelResponse.ACCEPT',
        ),
        internals: [
          method(
            receiver,
            ['goal'],
            [
              ...unlessActive('return rclpy.action.GoalResponse.REJECT'),
              'return rclpy.action.GoalResponse.ACCEPT',
            ],
          ),
        ],
      };
    case 'actionclients':
      return action('Client');
  }
}

const RUNNER = `import signal
import time

import rclpy
from rclpy.executors import SingleThreadedExecutor
from rclpy.signals import SignalHandlerOptions


def run_node(node_class):
    """Run a node on one thread. Signals are handled here, so that it can still publish as it stops."""
    interruptions = []

    def interrupt(number, frame):
        interruptions.append(number)
        # A second signal ends the process at once.
        signal.signal(number, signal.SIG_DFL)

    rclpy.init(signal_handler_options=SignalHandlerOptions.NO)
    signal.signal(signal.SIGINT, interrupt)
    signal.signal(signal.SIGTERM, interrupt)

    node = node_class()
    executor = SingleThreadedExecutor()
    executor.add_node(node)
    try:
        if not node.IS_MANAGED:
            node.start_node()
            node.activate_node()
        while rclpy.ok() and not interruptions:
            executor.spin_once(timeout_sec=0.1)
    finally:
        node.stop_node()
        # Gives the last messages time to leave.
        time.sleep(0.1)
        node.destroy_node()
        rclpy.try_shutdown()`;

export const rclpy: Dialect = {
  language: 'python',
  ros: 2,
  type: (type) => ({
    name: `${type.package}.${type.kind}.${type.name}`,
    import: `import ${type.package}.${type.kind}`,
  }),
  publish,
  read,
  now: 'self.get_clock().now().nanoseconds',
  log: (text, level = 'info') => `self.get_logger().${level === 'warn' ? 'warning' : level}(${text})`,

  libraries: ({ parameters }) => ['rclpy', ...when(parameters.length > 0, 'rcl_interfaces')],
  frame: ({ isLifecycle, nodeName }) => ({
    parent: isLifecycle ? 'LifecycleNode' : 'Node',
    takes: '**options',
    initialise: [`super().__init__(${python(nodeName)}, **options)`],
    imports: [isLifecycle ? 'from rclpy.lifecycle import LifecycleNode' : 'from rclpy.node import Node'],
    methods: isLifecycle ? transitions() : [],
  }),
  parameters: rclpyParameters,
  port,
  timer: (member, seconds, callback) => ({
    construct: [`self.${member} = None`],
    activate: statement(
      `self.${member} = self.create_timer`,
      python(new Double(seconds)),
      `self.${callback}`,
    ),
    deactivate: [`self.destroy_timer(self.${member})`],
  }),
  goal: ({ type }) => ({
    name: 'goal_handle',
    type: 'ServerGoalHandle',
    abort: ['goal_handle.abort()', `return ${rclpy.type(type).name}.Result()`],
  }),
  runner: () => RUNNER.split('\n'),
};
