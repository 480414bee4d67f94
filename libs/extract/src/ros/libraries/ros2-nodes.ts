import { itemsOf } from '../../evaluate/collections.ts';
import { fieldCell, fieldOf, knownText, optionsOf, soften, truthOf } from '../../evaluate/inspect.ts';
import { textOf } from '../../evaluate/text.ts';
import { UNKNOWN, bool, external, instanceOf, list, text, type Value } from '../../evaluate/values.ts';
import { asWritten, isHarmless, noteUnread } from '../handed-out.ts';
import type { Library, Use } from '../library.ts';
import { fullNameOf, isNamespace, nameIn, nameOf, namespaceOf, resolved, withoutRoot } from '../names.ts';
import { placementOf } from '../node-options.ts';
import { RANKS, noteParameter } from '../parameters.ts';
import { nameOfParameter } from './ros2-parameters.ts';

const OPTIONS = `allow_undeclared_parameters arguments automatically_declare_parameters_from_overrides context
  parameter_overrides start_parameter_event_publisher start_parameter_services use_global_arguments use_intra_process_comms`;
const DECLARES_ALL = 'automatically_declare_parameters_from_overrides';
const OVERRIDES = 'parameter_overrides';
const INTERFACES = 'base clock graph logging parameters services time_source timers topics waitables';

/** With an argument, a method of NodeOptions sets the option and gives back the options. */
function option({ receiver, callee, args: { value }, process }: Use): Value | undefined {
  if (receiver?.kind !== 'object') return value && receiver;
  if (!value)
    return fieldOf(receiver, callee) ?? (callee === 'arguments' ? { ...list([]), isOpen: true } : undefined);
  process.machine.assign(fieldCell(receiver, callee), value);
  return receiver;
}

export function makeNode(use: Use): Value {
  const { process, receiver, args, call, callee } = use;
  const self = receiver?.kind === 'object' ? receiver : instanceOf(external('rclpy.Node'));
  // A subclass may call the protected `Node(parent, sub_namespace)`.
  const parent = args.name && args.namespace && process.handleOf(args.name);
  if (parent) return makeSubNode({ ...use, handle: () => parent, args: { name: args.namespace } }, self);
  const name = textOf(args.name ?? UNKNOWN);
  const placement = placementOf(call, name, args.namespace);
  const site = process.siteOf(args.name, call.site);
  process.addNode(self, placement.ownName ?? name, site, /lifecycle/i.test(callee), placement);
  const automatic = fieldOf(placement.options, DECLARES_ALL) ?? call.named?.get(DECLARES_ALL);
  const handle = process.handleOf(self);
  if (handle && !handle.helper && automatic && truthOf(automatic)) {
    handle.node.takesUndeclared = true;
    const overrides = fieldOf(placement.options, OVERRIDES) ?? call.named?.get(OVERRIDES);
    declareOverrides({ ...use, handle: () => handle }, overrides ?? UNKNOWN);
  }
  return self;
}

/** The values that the code gives a node in its options are declared with the rest. */
function declareOverrides(use: Use, overrides: Value): void {
  for (const item of itemsOf(overrides).items) {
    const [name, value] = item.kind === 'list' && item.braces ? item.items : [nameOfParameter(item), item];
    if (name) noteParameter(use, { name, value, rank: RANKS.declared });
  }
}

function makeSubNode({ process, handle, args }: Use, subNode: Value): Value {
  process.handles.set(subNode, { ...handle(), namespace: nameIn(handle(), args.name ?? UNKNOWN) });
  return subNode;
}

/** A node of a library's class, whose own ports are not known. */
function makeUnreadNode(use: Use): Value {
  const [self, { site }] = [makeNode(use), use.call];
  noteUnread(
    use.process.handleAmong([self], site).node,
    `the node is a ${asWritten(use.callee, site)}`,
    site,
  );
  return self;
}

/** The services that load components are left out, as those that every node has are. */
function makeContainer(use: Use): Value {
  const self = makeNode(use);
  noteParameter(
    { ...use, handle: () => use.process.handleAmong([self], use.call.site) },
    { name: text('thread_num'), type: 'Integer', rank: RANKS.declared, facts: { readOnly: true } },
  );
  return self;
}

function noteSpun({ process, args, call }: Use): undefined {
  for (const option of optionsOf(args.node ?? UNKNOWN)) {
    const handle = process.handleOf(option);
    const [foreign] = option.kind === 'object' && !handle ? option.externals : [];
    if (handle && !handle.helper) handle.node.isSpun = true;
    if (foreign && process.start && !isHarmless(foreign.path)) {
      const reason = `the process runs a ${asWritten(foreign.path, call.site)}`;
      noteUnread(process.handleAmong([], call.site).node, reason, call.site);
    }
  }
}

export const ros2Nodes: Library = {
  ros: 2,
  rows: [
    {
      calls: 'rclcpp.init rclpy.init',
      does: ({ process, call }) => void (process.start ??= call.site),
    },
    {
      calls: `rclcpp.Node rclcpp_lifecycle.LifecycleNode rclpy.Node rclpy.create_node rclpy.lifecycle.Node
        rclpy.LifecycleNode`,
      takes: 'name=node_name namespace',
      does: makeNode,
    },
    {
      calls: 'rclcpp_components.ComponentManager rclcpp_components.ComponentManagerIsolated',
      takes: '_ name',
      defaults: { name: () => text('ComponentManager') },
      does: makeContainer,
    },
    {
      calls: 'nav2_simple_commander.BasicNavigator',
      takes: 'name=node_name namespace',
      defaults: { name: () => text('basic_navigator') },
      does: makeUnreadNode,
    },
    { calls: 'rcutils_cli_option_exist', gives: () => soften(bool(false)) },
    { calls: OPTIONS.replace(/\w+/g, 'rclcpp.NodeOptions:$&'), takes: 'value', gives: option },
    { calls: 'node:get_node_options', gives: ({ handle }) => handle().node.placement?.options },
    { calls: 'rclcpp.spin rclpy.spin *:add_node', takes: 'node', gives: noteSpun },
    {
      calls: '?:create_sub_node',
      takes: 'name',
      gives: (use) => makeSubNode(use, instanceOf(external('rclcpp.Node'))),
    },
    { calls: INTERFACES.replace(/\w+/g, '?:get_node_$&_interface'), gives: ({ receiver }) => receiver },
    {
      calls: `${INTERFACES.replace(/\w+/g, 'rclcpp.node_interfaces.get_node_$&_interface')} rclcpp.NodeInterfaces`,
      takes: 'node',
      gives: ({ args }) => args.node,
    },
    { calls: 'node:get_name', gives: ({ handle }) => nameOf(handle()) },
    { calls: 'node:get_fully_qualified_name', gives: ({ handle }) => fullNameOf(handle()) },
    { calls: 'node:get_namespace', gives: ({ handle }) => namespaceOf(handle()) },
    {
      calls: '*:rstrip',
      when: ({ receiver, call }) => isNamespace(receiver) && knownText(call.args[0]) === '/',
      gives: ({ receiver }) => (isNamespace(receiver) ? withoutRoot(receiver) : undefined),
    },
    {
      calls: 'node:get_sub_namespace',
      gives: ({ handle }) => handle().namespace ?? text(''),
    },
    {
      calls: `?:resolve_topic_name ?:resolve_service_name ?:resolve_topic_or_service_name
        rclcpp.expand_topic_or_service_name rclpy.expand_topic_name`,
      takes: 'name',
      gives: ({ handle, args }) => resolved({ node: handle().node }, args.name ?? UNKNOWN),
    },
  ],
};
