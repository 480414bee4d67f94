import { Double } from '@roscatalog/models';
import { python } from '../../quote/python.ts';
import type { Dialect, Part } from '../dialect.ts';
import { when, type Lines } from '../lines.ts';
import { zeroOf } from '../plan/plan-parameters.ts';
import { hasActions, splitPrivate } from '../plan/plan-ports.ts';
import type { Piece, PlannedNode, PlannedParameter, PlannedPort } from '../plan/plan.ts';
import { queueOf } from '../qos.ts';
import { block, getter, isRefused, joinName, method, publish, read, sender, statement } from './syntax.ts';

const FACTS = {
  node: "rospy.get_name().split('/')[-1]",
  namespace: 'rospy.get_namespace()',
  fullName: 'rospy.get_name()',
};

const CONVERSIONS = { Boolean: 'bool', Integer: 'int', Byte: 'int', Double: 'float', String: 'str' };

function readParameter(parameter: PlannedParameter): Part {
  const { kind, isArray, isRequired } = parameter;
  const zero = zeroOf(parameter);
  const isText = kind === 'String' && !isRequired && parameter.choices.length === 0;
  const value = parameter.default ?? (isText ? zero : undefined);
  const name = python(parameter.name.replace(/^(?!\/)/, '~'));
  const field = `self._${parameter.member}`;
  const got = `rospy.get_param(${name}${value === undefined ? '' : `, ${python(value)}`})`;
  // The server holds whatever YAML made of the text, such as 1 for a double.
  const convert = kind && CONVERSIONS[kind];
  const converted = !convert ? got : isArray ? `[${convert}(item) for item in ${got}]` : `${convert}(${got})`;
  const fault = isRefused(parameter, field);
  const reason = python(`the parameter ${parameter.name} allows only ${parameter.allowed}`);
  const lines = [
    `${field} = ${converted}`,
    ...when(fault, ...block(`if ${fault}`, `raise ValueError(${reason})`)),
  ];
  const ifSet = [
    `${field} = ${zero === undefined ? 'None' : python(zero)}`,
    ...block(`if rospy.has_param(${name})`, ...lines),
  ];
  return {
    construct: value !== undefined || isRequired ? lines : ifSet,
    methods: [getter(parameter, field)],
  };
}

function nameOf(name: Piece[]): string {
  const { isPrivate, rest } = splitPrivate(name);
  const [first, ...others] = rest;
  if (!isPrivate) return joinName(rest, FACTS);
  return joinName(typeof first === 'string' ? [`~${first}`, ...others] : ['~', ...rest], FACTS);
}

function inTurn(...body: Lines): Lines {
  return block('with CALLBACK_LOCK', ...body);
}

function port(planned: PlannedPort, node: PlannedNode, first: Lines): Part {
  const { callback } = planned;
  const [field, receiver] = [`self.${planned.member}`, `_${planned.receiver}`];
  const type = rospy.type(planned.type).name;
  const { size, isLatched } = queueOf(planned.qos);
  const make = (maker: string, ...args: string[]): Part => ({
    imports: when(maker.startsWith('actionlib'), 'import actionlib'),
    construct: statement(`${field} = ${maker}`, nameOf(planned.name), type, ...args),
  });
  const unlessActive = (exit: string): Lines => block('if not self._is_active', exit);
  switch (planned.kind) {
    case 'publishers':
      return {
        ...make('rospy.Publisher', `queue_size=${size}`, ...when(isLatched, 'latch=True')),
        methods: [sender(planned)],
      };
    case 'subscribers':
      return {
        ...make('rospy.Subscriber', `self.${receiver}`, ...when(size > 0, `queue_size=${size}`)),
        internals: [
          method(
            receiver,
            ['message'],
            inTurn(...unlessActive('return'), ...first, `self.${callback}(message)`),
          ),
        ],
      };
    case 'serviceservers':
      return {
        ...make('rospy.Service', `self.${receiver}`),
        internals: [
          method(
            receiver,
            ['request'],
            [
              `response = ${type}Response()`,
              ...inTurn(
                ...unlessActive(`raise rospy.ServiceException(${python(`${node.nodeName} has stopped`)})`),
                `self.${callback}(request, response)`,
              ),
              'return response',
            ],
          ),
        ],
      };
    case 'serviceclients':
      return make('rospy.ServiceProxy');
    case 'actionservers':
      return {
        ...make('actionlib.SimpleActionServer', `self.${receiver}`, 'auto_start=False'),
        activate: [`${field}.start()`],
        internals: [
          method(
            receiver,
            ['goal'],
            [
              ...inTurn(...block('if self._is_active', `self.${callback}(goal)`)),
              '# actionlib aborts a goal when this returns, and a later callback may yet finish it.',
              ...block(
                `while ${field}.is_active() and self._is_active`,
                ...inTurn(
                  ...block(
                    `if ${field}.is_active() and ${field}.is_new_goal_available()`,
                    `${field}.set_preempted()`,
                  ),
                ),
                'rospy.rostime.wallsleep(0.01)',
              ),
            ],
          ),
        ],
      };
    case 'actionclients':
      return make('actionlib.SimpleActionClient');
  }
}

const RUNNER = `import threading
import time

import rospy

# rospy calls back on many threads. Whoever holds this has the node to itself.
CALLBACK_LOCK = threading.RLock()


def run_node(node_class):
    """Run a node until ROS shuts down. It stops before its publishers close."""
    rospy.init_node(node_class.NODE_NAME)

    def stop():
        with CALLBACK_LOCK:
            node.stop_node()
        # Gives the last messages time to leave.
        time.sleep(0.1)

    with CALLBACK_LOCK:
        node = node_class()
        rospy.on_shutdown(stop)
        node.start_node()
        node.activate_node()
    rospy.spin()`;

export const rospy: Dialect = {
  language: 'python',
  ros: 1,
  type(type) {
    const module = `${type.package}.${type.kind === 'srv' ? 'srv' : 'msg'}`;
    return {
      name: `${module}.${type.name}${type.kind === 'action' ? 'Action' : ''}`,
      import: `import ${module}`,
    };
  },
  publish,
  read,
  now: 'rospy.get_rostime().to_nsec()',
  log: (text, level = 'info') => `rospy.log${level}(${text})`,

  libraries: ({ ports }) => ['rospy', ...when(hasActions(ports), 'actionlib')],
  frame: (node) => ({
    takes: '',
    initialise: [],
    imports: ['import rospy', `from ${node.package}.run_node import CALLBACK_LOCK`],
  }),
  parameters: ({ parameters }) => parameters.map(readParameter),
  port,
  timer: (member, seconds, callback) => ({
    construct: [`self.${member} = None`],
    activate: statement(
      `self.${member} = rospy.Timer`,
      `rospy.Duration(${python(new Double(seconds))})`,
      `self._on_${member}`,
    ),
    deactivate: block(`if self.${member}`, `self.${member}.shutdown()`),
    internals: [
      method(`_on_${member}`, ['event'], inTurn(...block('if self._is_active', `self.${callback}()`))),
    ],
  }),
  goal: ({ type, member }) => ({
    name: 'goal',
    type: `${type.package}.msg.${type.name}Goal`,
    abort: [`self.${member}.set_aborted()`],
  }),
  runner: () => RUNNER.split('\n'),
};
