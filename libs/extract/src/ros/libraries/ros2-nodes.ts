import { itemsOf } from '../../evaluate/collections.ts';
import { fieldCell, fieldOf, soften } from '../../evaluate/inspect.ts';
import { changeText, textOf } from '../../evaluate/text.ts';
import { UNKNOWN, bool, external, instanceOf, text, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';
import { NAMESPACE, fullNameOf, nameIn, nameOf, resolved } from '../names.ts';

const OPTIONS = `allow_undeclared_parameters automatically_declare_parameters_from_overrides context
  parameter_overrides start_parameter_event_publisher start_parameter_services use_global_arguments use_intra_process_comms`;
const INTERFACES = 'base clock graph logging parameters services time_source timers topics waitables';

/** Options may carry a command line, on which `__node:=` renames the node. */
function remappedName(args: readonly Value[]): Value | undefined {
  const words = args.flatMap((arg) => itemsOf(fieldOf(arg, 'arguments') ?? UNKNOWN).items);
  const rule = /^__(?:node|name):=/;
  const remapping = words.find((word) => word.kind === 'text' && rule.test(word.value));
  return remapping && changeText(remapping, (value) => value.replace(rule, ''));
}

function commandLine({ receiver, args: { words }, process }: Use): Value | undefined {
  if (receiver?.kind !== 'object' || !words) return fieldOf(receiver, 'arguments');
  process.machine.assign(fieldCell(receiver, 'arguments'), words);
  return receiver;
}

function makeNode({ process, receiver, args, call, callee }: Use): Value {
  const self = receiver?.kind === 'object' ? receiver : instanceOf(external('rclpy.Node'));
  process.addNode(
    self,
    textOf(remappedName(call.args) ?? args.name ?? UNKNOWN),
    process.siteOf(args.name, call.site),
    /lifecycle/i.test(callee),
  );
  return self;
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
      takes: 'name=node_name',
      does: makeNode,
    },
    {
      calls: 'rclcpp_components.ComponentManager rclcpp_components.ComponentManagerIsolated',
      takes: '...name',
      does: (use) => makeNode({ ...use, args: { name: use.args.name ?? text('ComponentManager') } }),
    },
    { calls: 'rcutils_cli_option_exist', gives: () => soften(bool(false)) },
    { calls: 'rclcpp.NodeOptions:arguments', takes: 'words', gives: commandLine },
    {
      calls: OPTIONS.replace(/\w+/g, 'rclcpp.NodeOptions:$&'),
      when: ({ call }) => call.args.length > 0,
      gives: ({ receiver }) => receiver,
    },
    {
      calls: '?:create_sub_node',
      takes: 'name',
      gives({ process, handle, args }) {
        const subNode = instanceOf(external('rclcpp.Node'));
        process.handles.set(subNode, { ...handle(), namespace: nameIn(handle(), args.name ?? UNKNOWN) });
        return subNode;
      },
    },
    { calls: INTERFACES.replace(/\w+/g, '?:get_node_$&_interface'), gives: ({ receiver }) => receiver },
    {
      calls: `${INTERFACES.replace(/\w+/g, 'rclcpp.node_interfaces.get_node_$&_interface')} rclcpp.NodeInterfaces`,
      takes: 'node',
      gives: ({ args }) => args.node,
    },
    { calls: 'node:get_name', gives: ({ handle }) => nameOf(handle()) },
    { calls: 'node:get_fully_qualified_name', gives: ({ handle }) => fullNameOf(handle()) },
    { calls: 'node:get_namespace', gives: () => NAMESPACE },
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
