import { Double } from '@roscatalog/models';
import { cpp } from '../../quote/cpp.ts';
import type { Dialect, Part } from '../dialect.ts';
import { call, indent, when, type Lines } from '../lines.ts';
import { hasActions, splitPrivate } from '../plan/plan-ports.ts';
import type { PlannedNode, PlannedParameter, PlannedPort } from '../plan/plan.ts';
import { queueOf } from '../qos.ts';
import { runner } from './runner.ts';
import {
  block,
  checkAllowed,
  comments,
  includes,
  joinName,
  method,
  publish,
  read,
  sender,
  statement,
  typedDefault,
  valueType,
} from './syntax.ts';

const FACTS = {
  node: "ros::this_node::getName().substr(ros::this_node::getName().rfind('/') + 1)",
  namespace: 'ros::this_node::getNamespace()',
  fullName: 'ros::this_node::getName()',
};

function readParameter(parameter: PlannedParameter): Part {
  const { name, kind } = parameter;
  const field = `${parameter.member}_`;
  const type = kind ? valueType(parameter, 'int') : 'XmlRpc::XmlRpcValue';
  const refuse = (reason: string): Lines => [
    `throw std::invalid_argument(${cpp(`the parameter ${name} ${reason}`)});`,
  ];
  const check = checkAllowed(parameter, field, refuse(`allows only ${parameter.allowed}`));
  const get = `private_nh_.getParam(${cpp(name)}, ${field})`;
  const linesOf = (): Lines => {
    if (parameter.default !== undefined)
      return [
        ...statement(`private_nh_.param<${type}>`, cpp(name), field, typedDefault(parameter, 'int')),
        ...check,
      ];
    if (parameter.isRequired) return [...block(`if (!${get})`, ...refuse('must be set')), ...check];
    const ifSet = block(`if (private_nh_.getParam(${cpp(name)}, value))`, `${field} = value;`, ...check);
    return ['{', ...indent([`${type} value;`, ...ifSet], 2), '}'];
  };
  const isNumeric = kind && kind !== 'String' && !parameter.isArray;
  return {
    imports: includes('stdexcept'),
    methods: [
      [
        ...comments(parameter.description),
        ...method(`const ${type} & ${parameter.member}() const`, [`return ${field};`]),
      ],
    ],
    fields: [`${type} ${field}${isNumeric ? '{}' : ''};`],
    construct: linesOf(),
  };
}

function port(planned: PlannedPort, { baseName }: PlannedNode, first: Lines): Part {
  const { receiver, callback } = planned;
  const field = `${planned.member}_`;
  const type = roscpp.type(planned.type).name;
  const { isPrivate, rest } = splitPrivate(planned.name);
  const handle = isPrivate ? 'private_nh_' : 'nh_';
  const joined = joinName(rest, FACTS);
  // A handle refuses a name with ~, which a parameter may hold.
  const name = !isPrivate && planned.key.startsWith('~') ? `ros::names::resolve(${joined}, false)` : joined;
  const { size, isLatched } = queueOf(planned.qos);
  const make = (holder: string, maker: string, ...args: string[]): Part => ({
    fields: [`ros::${holder} ${field};`],
    construct: statement(`${field} = ${handle}.${maker}`, name, ...args),
  });
  // Its callbacks run on the node's thread: a server is started later, and a client gets no thread of its own.
  const action = (end: 'Server' | 'Client', ...more: Lines): Part => ({
    imports: includes(`actionlib/${end.toLowerCase()}/simple_action_${end.toLowerCase()}.h`),
    fields: [`std::unique_ptr<actionlib::SimpleAction${end}<${type}>> ${field};`],
    construct: [
      ...statement(
        `${field} = std::make_unique<actionlib::SimpleAction${end}<${type}>>`,
        handle,
        name,
        'false',
      ),
      ...more,
    ],
  });
  switch (planned.kind) {
    case 'publishers':
      return {
        ...make('Publisher', `advertise<${type}>`, String(size), ...when(isLatched, 'true')),
        methods: [sender(planned, type, '.')],
      };
    case 'subscribers':
      return {
        ...make('Subscriber', 'subscribe', String(size), `&${baseName}::${receiver}`, 'this'),
        internals: [method(`void ${receiver}(const ${type} & message)`, [...first, `${callback}(message);`])],
      };
    case 'serviceservers':
      return {
        ...make('ServiceServer', 'advertiseService', `&${baseName}::${receiver}`, 'this'),
        internals: [
          method(
            call(`bool ${receiver}`, [`${type}::Request & request`, `${type}::Response & response`], 2),
            [`${callback}(request, response);`, 'return true;'],
          ),
        ],
      };
    case 'serviceclients':
      return make('ServiceClient', `serviceClient<${type}>`);
    case 'actionservers':
      return {
        ...action(
          'Server',
          ...statement(`${field}->registerGoalCallback`, `[this] {${callback}(*${field}->acceptNewGoal());}`),
        ),
        activate: [`${field}->start();`],
      };
    case 'actionclients':
      return action('Client');
  }
}

export const roscpp: Dialect = {
  language: 'cpp',
  ros: 1,
  type(type) {
    const name = type.name + (type.kind === 'action' ? 'Action' : '');
    return { name: `${type.package}::${name}`, import: `#include <${type.package}/${name}.h>` };
  },
  publish,
  read,
  now: 'static_cast<int64_t>(ros::Time::now().toNSec())',
  log: (text, level = 'info') => `ROS_${level.toUpperCase()}_STREAM(${text});`,

  libraries: ({ ports }) => ['roscpp', ...when(hasActions(ports), 'actionlib')],
  frame: () => ({
    takes: '',
    initialise: [': private_nh_("~")'],
    imports: includes('ros/ros.h'),
    fields: ['ros::NodeHandle nh_;', 'ros::NodeHandle private_nh_;'],
  }),
  parameters: ({ parameters }) => parameters.map(readParameter),
  port,
  timer: (member, seconds, callback) => ({
    fields: [`ros::Timer ${member}_;`],
    activate: statement(
      `${member}_ = nh_.createTimer`,
      `ros::Duration(${cpp(new Double(seconds))})`,
      `[this](const ros::TimerEvent &) {${callback}();}`,
    ),
    deactivate: [`${member}_.stop();`],
  }),
  goal: ({ type, member }) => ({
    name: 'goal',
    type: `const ${type.package}::${type.name}Goal &`,
    abort: [`${member}_->setAborted();`],
  }),
  runner: (packageName) =>
    runner(packageName, {
      headers: ['ros/callback_queue.h', 'ros/ros.h'],
      init: ['ros::init(argc, argv, NodeT::NODE_NAME, ros::init_options::NoSigintHandler);'],
      begin: ['node->start_node();', 'node->activate_node();'],
      isOk: 'ros::ok()',
      turn: 'ros::getGlobalCallbackQueue()->callAvailable(ros::WallDuration(0.1));',
      end: [],
    }),
};
