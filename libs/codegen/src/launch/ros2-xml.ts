import { writeInlineYaml } from '@roscatalog/formats';
import { asText, type Template } from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import {
  byHost,
  requiredName,
  type Container,
  type Hosting,
  type Include,
  type Plan,
  type PlannedNode,
  type Remapping,
} from '../plan/plan.ts';
import { ros2Xml, survivesAttribute } from '../quote/roslaunch-xml.ts';
import { commandLine } from './command-line.ts';
import { pathIn, type Layout } from './layout.ts';
import { rulesOf, savedArguments } from './ros2-include.ts';
import { unmanagedNodes } from './ros2-lifecycle.ts';
import { namingOf } from './ros2-name.ts';
import { placeParameters, type Ros2Parameter } from './ros2-parameters.ts';
import { conditionOf, nameOf, portOf, text } from './ros2-xml-text.ts';
import { element, launchDocument } from './xml-layout.ts';

/** Writes `<stem>.launch.xml` and its parameter files. */
export function writeRos2XmlLaunch(plan: Plan, layout: Layout, context: Context): GeneratedFile[] {
  for (const { id } of unmanagedNodes(plan)) {
    context.warn(
      `${id} is a lifecycle node, which an XML launch file starts unconfigured`,
      'generate Python instead, or add a lifecycle manager',
    );
  }
  const { placed, files } = placeParameters(plan, layout, context, fitsAttribute);

  const namespaceOf = (namespace: Template): string =>
    namespace.length > 0 ? ` namespace="${nameOf(namespace)}"` : '';
  const writeRules = (tag: string, remappings: Remapping[]): string[] =>
    remappings.flatMap(rulesOf).map(([from, to]) => `<${tag} from="${portOf(from)}" to="${portOf(to)}"/>`);

  const childrenOf = (node: PlannedNode): string[] => {
    const { inline = [], files: own = [] } = placed.get(node.parameters) ?? {};
    const folder = layout.package === undefined ? '$(dirname)' : `$(find-pkg-share ${layout.package})/config`;
    return [
      ...own.map((file) => `<param from="${folder}/${ros2Xml(file)}"/>`),
      ...inline.map(([name, value]) =>
        typeof value === 'string'
          ? `<param name="${ros2Xml(name)}" type="str" value="${ros2Xml(value)}"/>`
          : `<param name="${ros2Xml(name)}" value="${ros2Xml(writeInlineYaml(value))}"/>`,
      ),
      ...node.computed.map(
        ({ name, type, text: value }) =>
          `<param name="${ros2Xml(name)}"${type ? ` type="${type}"` : ''} value="${text(value)}"/>`,
      ),
      ...writeRules('remap', node.remappings),
    ];
  };

  const writeNode = (node: PlannedNode): string[] => {
    const { name, rule } = namingOf(node, plan, context);
    // launch splits ros_args as a shell would, so the rule is cut down to what names can hold.
    const word = rule?.map((part) => (typeof part === 'string' ? part.replace(/[^\w:=]/g, '_') : part));
    const naming = (name ? ` name="${text(name)}"` : '') + (word ? ` ros_args="-r ${text(word)}"` : '');
    const runs = `pkg="${ros2Xml(node.package)}" exec="${ros2Xml(node.executable)}"`;
    const line = commandLine(node, context);
    return element(
      'node',
      `${runs}${naming}${namespaceOf(node.namespace)}${line.length > 0 ? ` args="${text(line)}"` : ''} output="screen"${conditionOf(node.when)}`,
      childrenOf(node),
    );
  };

  const writeComponent = (node: PlannedNode): string[] =>
    element(
      'composable_node',
      `pkg="${ros2Xml(node.package)}" plugin="${ros2Xml(node.plugin)}" name="${text(requiredName(node))}"${namespaceOf(node.namespace)}${conditionOf(node.when)}`,
      childrenOf(node),
    );

  // The container aborts if it is asked for more threads than the machine has cores.
  const writeContainer = ({ name, namespace, threads = 1, nodes, when }: Hosting<Container>): string[] =>
    element(
      'node_container',
      `pkg="rclcpp_components" exec="component_container${threads > 1 ? '_mt' : ''}" name="${name}" namespace="${nameOf(namespace)}" output="screen"${conditionOf(when)}`,
      [
        ...(threads > 1
          ? [`<param name="thread_num" type="int" value="$(eval 'min(${threads}, $(command nproc))')"/>`]
          : []),
        ...nodes.flatMap(writeComponent),
      ],
    );

  const writeInclude = (include: Include): string[] => {
    const { saved, values } = savedArguments({ ...include, shadowing: [] });
    const file = `$(find-pkg-share ${ros2Xml(include.package)})/${ros2Xml(include.steps.join('/'))}`;
    const pair = (tag: string, [name, value]: [string, Template]): string =>
      `<${tag} name="${ros2Xml(name)}" value="${text(value)}"/>`;
    if (include.shadowing.length > 0)
      context.warn(
        `${include.steps.join('/')} inherits the argument ${include.shadowing.join(', ')}, and may take it for its own`,
        'give the subsystem its own value, or generate Python, which can hide an argument',
      );
    return element('group', conditionOf(include.when).trim(), [
      ...(include.namespace.length === 0 ? [] : [`<push-ros-namespace${namespaceOf(include.namespace)}/>`]),
      ...writeRules('set_remap', include.remappings),
      ...include.parameters.map(([name, value]) => pair('set_parameter', [name, [asText(value)]])),
      ...include.computed.map(({ name, text: value }) => pair('set_parameter', [name, value])),
      ...saved.map((each) => pair('let', each)),
      ...element(
        'include',
        `file="${file}"`,
        values.map((each) => pair('arg', each)),
      ),
    ]);
  };

  const { executables, containers, loads } = byHost(plan);
  const content = launchDocument(layout.provenance, plan.notes, [
    plan.arguments.flatMap(({ name, default: value, description, choices = [] }) =>
      element(
        'arg',
        `name="${name}"${value ? ` default="${text(value)}"` : ''}${description ? ` description="${ros2Xml(description)}"` : ''}`,
        choices.map((choice) => `<choice value="${ros2Xml(choice)}"/>`),
      ),
    ),
    ...containers.map(writeContainer),
    ...executables.map(writeNode),
    ...loads.map(({ target, nodes, when }) =>
      element(
        'load_composable_node',
        `target="${nameOf(target)}"${conditionOf(when)}`,
        nodes.flatMap(writeComponent),
      ),
    ),
    // After an include, Humble's $(dirname) is the included file's folder.
    ...plan.includes.map(writeInclude),
  ]);
  return [{ path: pathIn(layout, 'launch', `${layout.stem}.launch.xml`), content }, ...files];
}

/** XML turns line breaks into spaces, and launch has no way to type the items of a list one by one. */
function fitsAttribute([name, value]: Ros2Parameter): boolean {
  if (!survivesAttribute(name)) return false;
  return Array.isArray(value)
    ? typeof value[0] !== 'string'
    : typeof value !== 'string' || survivesAttribute(value);
}
