import { isUnknown } from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import { python, pythonComment } from '../quote/python.ts';
import {
  everyNode,
  sharesProcess,
  type Container,
  type Include,
  type Plan,
  type PlannedNode,
} from './plan.ts';
import { Imports, bracketed, type Lines } from './python-layout.ts';
import { planLifecycle } from './ros2-lifecycle.ts';
import { needsFile, passableParameters, writeParameterFile, type Ros2Parameter } from './ros2-parameters.ts';

const MODULES = {
  pathlib: ['Path'],
  launch: ['LaunchDescription'],
  'launch.actions': [
    'DeclareLaunchArgument',
    'EmitEvent',
    'GroupAction',
    'IncludeLaunchDescription',
    'RegisterEventHandler',
  ],
  'launch.conditions': ['IfCondition'],
  'launch.events': ['matches_action'],
  'launch.launch_description_sources': ['AnyLaunchDescriptionSource'],
  'launch.substitutions': ['LaunchConfiguration', 'PathJoinSubstitution'],
  'launch_ros.actions': ['ComposableNodeContainer', 'LifecycleNode', 'Node', 'PushRosNamespace'],
  'launch_ros.descriptions': ['ComposableNode'],
  'launch_ros.event_handlers': ['OnStateTransition'],
  'launch_ros.events.lifecycle': ['ChangeState'],
  'launch_ros.substitutions': ['FindPackageShare'],
  'lifecycle_msgs.msg': ['Transition'],
};

const REMAP_ACTION = `
def remap_action(old, new):
    """Remap the services and topics of an action, since a rule for its own name does nothing."""
    parts = ['send_goal', 'cancel_goal', 'get_result', 'feedback', 'status']
    return [(f'{old}/_action/{part}', f'{new}/_action/{part}') for part in parts]
`;

/** Writes `<stem>.launch.py`, and beside it `<stem>.yaml` if some values cannot be given inline. */
export function writeRos2Launch(
  plan: Plan,
  stem: string,
  provenance: string,
  context: Context,
): GeneratedFile[] {
  const imports = new Imports(MODULES);
  const lifecycle = planLifecycle(plan, imports, context);
  const inFile: { node: PlannedNode; parameters: Ros2Parameter[] }[] = [];

  const namespaceOf = (namespace: string): Lines => {
    if (plan.isOneNode) return [`namespace=${imports.use('LaunchConfiguration')}('namespace')`];
    // A relative namespace lets a file that includes this one push it further down.
    return namespace === '/' ? [] : [`namespace=${python(namespace.slice(1))}`];
  };

  const writeNode = (node: PlannedNode): Lines => {
    const parameters = passableParameters(node, context);
    const fromFile = parameters.filter(needsFile);
    if (fromFile.length > 0) inFile.push({ node, parameters: fromFile });
    const isBroughtUp = lifecycle.nodes.has(node);
    const namespace = namespaceOf(node.namespace);
    return bracketed(
      isBroughtUp ? `*bring_up(${imports.use('LifecycleNode')}(` : `${imports.use('Node')}(`,
      [
        `package=${python(node.package)}`,
        `executable=${python(node.executable)}`,
        // A LifecycleNode must be given both its name and its namespace.
        isBroughtUp ? `name=${python(node.name)}` : nameOf(node, plan, context),
        isBroughtUp && namespace.length === 0 ? "namespace=''" : namespace,
        writeParameters(
          parameters.filter((each) => !needsFile(each)),
          fromFile.length > 0,
        ),
        writeRemappings(node),
        "output='screen'",
      ],
      isBroughtUp ? '))' : ')',
    );
  };

  // A component's parameters travel in a service call and keep their types, so they need no file.
  const writeComponent = (node: PlannedNode): Lines =>
    bracketed(
      `${imports.use('ComposableNode')}(`,
      [
        `package=${python(node.package)}`,
        `plugin=${python(node.plugin)}`,
        `name=${python(node.name)}`,
        namespaceOf(node.namespace),
        writeParameters(passableParameters(node, context), false),
        writeRemappings(node),
      ],
      ')',
    );

  const writeContainer = ({ name, threads = 1, nodes }: Container): Lines =>
    bracketed(
      `${imports.use('ComposableNodeContainer')}(`,
      [
        "package='rclcpp_components'",
        `executable=${python(threads > 1 ? 'component_container_mt' : 'component_container')}`,
        `name=${python(name)}`,
        plan.isOneNode ? namespaceOf('/') : "namespace=''",
        threads > 1 ? `parameters=[{'thread_num': ${threads}}]` : [],
        bracketed('composable_node_descriptions=[', nodes.map(writeComponent), ']'),
        "output='screen'",
      ],
      ')',
    );

  const actions = [
    plan.isOneNode
      ? bracketed(
          `${imports.use('DeclareLaunchArgument')}(`,
          ["'namespace'", "default_value=''", "description='The namespace to run the node in.'"],
          ')',
        )
      : [],
    lifecycle.argument,
    ...plan.includes.map((include) => writeInclude(include, imports)),
    ...plan.containers.map(writeContainer),
    ...plan.nodes.map(writeNode),
  ];
  const description = bracketed(`return ${imports.use('LaunchDescription')}([`, actions, '])');
  const parameterFile =
    inFile.length > 0
      ? ['', `PARAMETER_FILE = str(${imports.use('Path')}(__file__).with_name(${python(`${stem}.yaml`)}))`]
      : [];
  const content = [
    `"""${provenance}"""`,
    '',
    ...imports.lines(),
    ...parameterFile,
    '',
    ...(everyNode(plan).some(({ remappings }) => remappings.some(({ isAction }) => isAction))
      ? [REMAP_ACTION]
      : []),
    ...lifecycle.definition,
    '',
    'def generate_launch_description():',
    ...plan.notes.map((note) => `    ${pythonComment(note)}`),
    ...(description.length > 0 ? description : ['return LaunchDescription([])']).map((line) => `    ${line}`),
    '',
  ].join('\n');
  return [
    { path: `${stem}.launch.py`, content },
    ...(inFile.length > 0
      ? [{ path: `${stem}.yaml`, content: writeParameterFile(inFile, plan.isOneNode) }]
      : []),
  ];
}

/** `name=` would rename every node of the process, so one of several is renamed by a rule of its own. */
function nameOf(node: PlannedNode, { isOneNode }: Plan, { warn }: Context): Lines {
  const defaultName = node.found?.artifact.node;
  if (isUnknown(defaultName ?? '') && (isOneNode || sharesProcess(node))) {
    if (!isOneNode)
      warn(
        `${node.id} keeps the name that its code gives it, which is not known, since it shares its process`,
        'give its default name in an overlay of its package, with `catalog overlay`',
      );
    return [];
  }
  if (!defaultName || !sharesProcess(node)) return [`name=${python(node.name)}`];
  return node.name === defaultName
    ? []
    : [`ros_arguments=${python(['-r', `${defaultName}:__node:=${node.name}`])}`];
}

function writeParameters(parameters: Ros2Parameter[], hasFile: boolean): Lines {
  const items = parameters.map(([name, value]) => {
    const line = `${python(name)}: ${python(value)}`;
    return Array.isArray(value) && line.length > 80
      ? bracketed(`${python(name)}: [`, value.map(python), ']')
      : line;
  });
  if (hasFile && items.length === 0) return ['parameters=[PARAMETER_FILE]'];
  return bracketed(hasFile ? 'parameters=[PARAMETER_FILE, {' : 'parameters=[{', items, '}]');
}

function writeRemappings({ remappings }: PlannedNode): Lines {
  const rules = remappings.map(
    ({ from, to, isAction }) => `${isAction ? '*remap_action' : ''}(${python(from)}, ${python(to)})`,
  );
  return bracketed('remappings=[', rules, ']');
}

/** The group keeps the namespace and the arguments from leaking into whatever is launched next. */
function writeInclude(include: Include, imports: Imports): Lines {
  const path = [
    `${imports.use('FindPackageShare')}(${python(include.package)})`,
    ...include.steps.map(python),
  ].join(', ');
  const source = bracketed(
    `${imports.use('AnyLaunchDescriptionSource')}(${imports.use('PathJoinSubstitution')}([`,
    [path],
    ']))',
  );
  const values = bracketed(
    'launch_arguments=[',
    include.arguments.map(([name, value]) => `(${python(name)}, ${python(value)})`),
    ']',
  );
  return bracketed(
    `${imports.use('GroupAction')}([`,
    [
      include.namespace === '/'
        ? []
        : `${imports.use('PushRosNamespace')}(${python(include.namespace.slice(1))})`,
      bracketed(`${imports.use('IncludeLaunchDescription')}(`, [source, values], ')'),
    ],
    '])',
  );
}
