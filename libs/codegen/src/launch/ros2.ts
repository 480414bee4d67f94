import type { Scalar, Template } from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import {
  byHost,
  fixedText,
  type Container,
  type Hosting,
  type Include,
  type Plan,
  type PlannedArgument,
  type PlannedNode,
  type Remapping,
  type Target,
} from '../plan/plan.ts';
import { python, pythonComment } from '../quote/python.ts';
import { pathIn, type Layout } from './layout.ts';
import { Imports, bracketed, type Lines } from './python-layout.ts';
import { PythonText } from './python-text.ts';
import { rulesOf, savedArguments } from './ros2-include.ts';
import { planLifecycle } from './ros2-lifecycle.ts';
import { namingOf } from './ros2-name.ts';
import { placeParameters } from './ros2-parameters.ts';

const MODULES = {
  os: ['cpu_count'],
  pathlib: ['Path'],
  launch: ['LaunchDescription'],
  'launch.actions': [
    'DeclareLaunchArgument',
    'EmitEvent',
    'GroupAction',
    'IncludeLaunchDescription',
    'RegisterEventHandler',
    'SetLaunchConfiguration',
    'UnsetLaunchConfiguration',
  ],
  'launch.conditions': ['IfCondition', 'UnlessCondition'],
  'launch.events': ['matches_action'],
  'launch.launch_description_sources': ['AnyLaunchDescriptionSource'],
  'launch.substitutions': [
    'AndSubstitution',
    'EnvironmentVariable',
    'LaunchConfiguration',
    'NotSubstitution',
    'OrSubstitution',
    'PathJoinSubstitution',
    'PythonExpression',
  ],
  'launch_ros.actions': [
    'ComposableNodeContainer',
    'LifecycleNode',
    'LoadComposableNodes',
    'Node',
    'PushRosNamespace',
    'SetParameter',
    'SetRemap',
  ],
  'launch_ros.descriptions': ['ComposableNode'],
  'launch_ros.event_handlers': ['OnStateTransition'],
  'launch_ros.events.lifecycle': ['ChangeState'],
  'launch_ros.parameter_descriptions': ['ParameterValue'],
  'launch_ros.substitutions': ['FindPackageShare'],
  'lifecycle_msgs.msg': ['Transition'],
};

const REMAP_ACTION = `
def remap_action(old, new):
    """Remap the services and topics of an action, since a rule for its own name does nothing."""
    parts = ['send_goal', 'cancel_goal', 'get_result', 'feedback', 'status']
    return [(f'{old}/_action/{part}', f'{new}/_action/{part}') for part in parts]
`;

/** Writes `<stem>.launch.py` and its parameter files. */
export function writeRos2Launch(plan: Plan, layout: Layout, context: Context): GeneratedFile[] {
  const imports = new Imports(MODULES);
  const lifecycle = planLifecycle(plan, imports, context);
  const { placed, files } = placeParameters(plan, layout, context);
  const sharedFile = `${layout.stem}.yaml`;

  const say = new PythonText(imports);
  const text = (value: Template): string => say.text(value);
  const pathInPackage = (pkg: string, steps: string[]): string =>
    [`${imports.use('FindPackageShare')}(${python(pkg)})`, ...steps.map(python)].join(', ');
  const pathOf = (file: string): string =>
    layout.package === undefined
      ? `str(${imports.use('Path')}(__file__).with_name(${python(file)}))`
      : `${imports.use('PathJoinSubstitution')}([${pathInPackage(layout.package, ['config', file])}])`;

  const namespaceOf = (namespace: Template): Lines =>
    namespace.length > 0 ? [`namespace=${say.name(namespace)}`] : [];

  const writeParameters = (node: PlannedNode): Lines => {
    const { inline = [], files: own = [] } = placed.get(node.parameters) ?? {};
    const items = [
      ...inline.map(([name, value]) => {
        const line = `${python(name)}: ${python(value)}`;
        return Array.isArray(value) && line.length > 80
          ? bracketed(`${python(name)}: [`, value.map(python), ']')
          : line;
      }),
      // Without a type, launch would read the text as YAML.
      ...node.computed.map(
        ({ name, text: value, type }) =>
          `${python(name)}: ${imports.use('ParameterValue')}(${text(value)}${type ? `, value_type=${type}` : ''})`,
      ),
    ];
    if (own.length === 0) return bracketed('parameters=[{', items, '}]');
    const path = own.map((file) => (file === sharedFile ? 'PARAMETER_FILE' : pathOf(file))).join(', ');
    return items.length > 0 ? bracketed(`parameters=[${path}, {`, items, '}]') : [`parameters=[${path}]`];
  };

  const usesHelper = ({ from, to, isAction }: Remapping): boolean =>
    isAction && fixedText([...from, ...to]) !== undefined;
  const writeRemappings = ({ remappings }: PlannedNode): Lines =>
    bracketed(
      'remappings=[',
      remappings.flatMap((remapping) =>
        usesHelper(remapping)
          ? [`*remap_action(${text(remapping.from)}, ${text(remapping.to)})`]
          : rulesOf(remapping).map(([from, to]) => `(${say.port(from)}, ${say.port(to)})`),
      ),
      ']',
    );

  const writeNode = (node: PlannedNode): Lines => {
    const isBroughtUp = lifecycle.nodes.has(node);
    const namespace = namespaceOf(node.namespace);
    // A LifecycleNode must be given both its name and its namespace.
    const { name, rule } = isBroughtUp ? { name: node.name, rule: undefined } : namingOf(node, plan, context);
    const [condition] = say.condition(node.when);
    const bringUp = condition ? `${imports.use('GroupAction')}(bring_up` : '*bring_up';
    return bracketed(
      isBroughtUp ? `${bringUp}(${imports.use('LifecycleNode')}(` : `${imports.use('Node')}(`,
      [
        `package=${python(node.package)}`,
        `executable=${python(node.executable)}`,
        name === undefined ? [] : `name=${text(name)}`,
        node.args.length === 0
          ? []
          : bracketed(
              'arguments=[',
              node.args.map((word) => text(word)),
              ']',
            ),
        rule === undefined ? [] : `ros_arguments=['-r', ${text(rule)}]`,
        isBroughtUp && namespace.length === 0 ? "namespace=''" : namespace,
        writeParameters(node),
        writeRemappings(node),
        "output='screen'",
        isBroughtUp ? [] : (condition ?? []),
      ],
      isBroughtUp ? `))${condition ? `, ${condition})` : ''}` : ')',
    );
  };

  const writeComponents = (nodes: PlannedNode[]): Lines =>
    bracketed(
      'composable_node_descriptions=[',
      nodes.map((node) =>
        bracketed(
          `${imports.use('ComposableNode')}(`,
          [
            `package=${python(node.package)}`,
            `plugin=${python(node.plugin)}`,
            node.isNamed ? `name=${text(node.name)}` : [],
            namespaceOf(node.namespace),
            writeParameters(node),
            writeRemappings(node),
            say.condition(node.when),
          ],
          ')',
        ),
      ),
      ']',
    );

  const writeContainer = ({ name, namespace, threads = 1, nodes, when }: Hosting<Container>): Lines =>
    bracketed(
      `${imports.use('ComposableNodeContainer')}(`,
      [
        "package='rclcpp_components'",
        `executable=${python(threads > 1 ? 'component_container_mt' : 'component_container')}`,
        `name=${python(name)}`,
        `namespace=${say.name(namespace)}`,
        // The container aborts if it is asked for more threads than the machine has cores.
        threads > 1 ? `parameters=[{'thread_num': min(${threads}, ${imports.use('cpu_count')}())}]` : [],
        writeComponents(nodes),
        "output='screen'",
        say.condition(when),
      ],
      ')',
    );

  const writeLoad = ({ target, nodes, when }: Hosting<Target>): Lines =>
    bracketed(
      `${imports.use('LoadComposableNodes')}(`,
      [`target_container=${say.name(target)}`, writeComponents(nodes), say.condition(when)],
      ')',
    );

  // The group keeps the namespace, rules and arguments from leaking into whatever is launched next.
  const writeInclude = (include: Include): Lines => {
    const source = bracketed(
      `${imports.use('AnyLaunchDescriptionSource')}(${imports.use('PathJoinSubstitution')}([`,
      [pathInPackage(include.package, include.steps)],
      ']))',
    );
    const { saved, values } = savedArguments(include);
    const ownSwitches = lifecycle.names.filter((name) => !values.some(([given]) => given === name));
    const call = (action: string, ...args: string[]): string => `${imports.use(action)}(${args.join(', ')})`;
    const pairs = values.map(([name, value]) => `(${python(name)}, ${text(value)})`);
    return bracketed(
      `${imports.use('GroupAction')}([`,
      [
        include.namespace.length === 0 ? [] : call('PushRosNamespace', say.name(include.namespace)),
        ...include.remappings
          .flatMap(rulesOf)
          .map(([from, to]) => call('SetRemap', say.port(from), say.port(to))),
        ...include.parameters.map(([name, value]) =>
          call('SetParameter', python(name), python(value as Scalar)),
        ),
        ...include.computed.map(({ name, text: value }) => call('SetParameter', python(name), text(value))),
        ...saved.map(([name, value]) => call('SetLaunchConfiguration', python(name), text(value))),
        ...[...include.shadowing, ...ownSwitches].map((name) =>
          call('UnsetLaunchConfiguration', python(name)),
        ),
        bracketed(
          `${imports.use('IncludeLaunchDescription')}(`,
          [source, bracketed('launch_arguments=[', pairs, ']')],
          ')',
        ),
      ],
      `${[']', ...say.condition(include.when)].join(', ')})`,
    );
  };

  const { executables, containers, loads } = byHost(plan);
  const actions = [
    ...plan.arguments.map((argument) => writeArgument(argument, say)),
    lifecycle.argument,
    ...plan.includes.map(writeInclude),
    ...containers.map(writeContainer),
    ...executables.map(writeNode),
    ...loads.map(writeLoad),
  ];
  const description = bracketed(`return ${imports.use('LaunchDescription')}([`, actions, '])');
  const parameterFile = [...placed.values()].some((each) => each.files.includes(sharedFile))
    ? ['', `PARAMETER_FILE = ${pathOf(sharedFile)}`]
    : [];
  const content = [
    `"""${layout.provenance}"""`,
    '',
    ...imports.lines(),
    ...parameterFile,
    '',
    ...(plan.nodes.some(({ remappings }) => remappings.some(usesHelper)) ? [REMAP_ACTION] : []),
    ...lifecycle.definition,
    '',
    'def generate_launch_description():',
    ...plan.notes.map((note) => `    ${pythonComment(note)}`),
    ...(description.length > 0 ? description : ['return LaunchDescription([])']).map((line) => `    ${line}`),
    '',
  ].join('\n');
  return [{ path: pathIn(layout, 'launch', `${layout.stem}.launch.py`), content }, ...files];
}

function writeArgument(argument: PlannedArgument, say: PythonText): Lines {
  const { name, description, choices } = argument;
  return bracketed(
    `${say.imports.use('DeclareLaunchArgument')}(`,
    [
      python(name),
      argument.default === undefined ? [] : `default_value=${say.text(argument.default)}`,
      description === undefined ? [] : `description=${python(description)}`,
      choices === undefined ? [] : `choices=${python(choices)}`,
    ],
    ')',
  );
}
