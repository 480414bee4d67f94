import { writeInlineYaml } from '@roscatalog/formats';
import {
  Double,
  declaredType,
  isInteger,
  joinNames,
  plainParameterName,
  showValue,
  type Value,
} from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import { survivesAttribute, xml } from '../quote/roslaunch-xml.ts';
import { isGlobal } from './plan-node.ts';
import type { Container, Include, Plan, PlannedNode } from './plan.ts';

const ACTION_TOPICS = ['goal', 'cancel', 'status', 'feedback', 'result'];

/** Writes `<stem>.launch`. */
export function writeRos1Launch(
  plan: Plan,
  stem: string,
  provenance: string,
  context: Context,
): GeneratedFile[] {
  const namespaceOf = (namespace: string): string =>
    plan.isOneNode ? ' ns="$(arg namespace)"' : nsAttribute(namespace);

  const writeParameters = (node: PlannedNode, global: boolean): string[] =>
    [...node.parameters]
      .filter(([name]) => isGlobal(name, 1) === global)
      .flatMap(([name, value]) => writeParameter(node, name, value, context));

  const writeNode = (
    node: PlannedNode,
    runs = `pkg="${xml(node.package)}" type="${xml(node.executable)}"`,
  ): string[] => [
    // Inside a <node>, roslaunch would make even /name private.
    ...writeParameters(node, true),
    ...element('node', `${runs} name="${xml(node.name)}"${namespaceOf(node.namespace)} output="screen"`, [
      ...writeParameters(node, false),
      ...node.remappings
        .flatMap(({ from, to, isAction }) =>
          isAction ? ACTION_TOPICS.map((topic) => [`${from}/${topic}`, `${to}/${topic}`]) : [[from, to]],
        )
        .map(([from = '', to = '']) => `<remap from="${xml(from)}" to="${xml(to)}"/>`),
    ]),
  ];

  const writeManager = ({ name, threads, nodes }: Container): string[] => {
    const nodelet = (args: string): string => `pkg="nodelet" type="nodelet" args="${xml(args)}"`;
    // roslaunch splits args as a shell would, so the plugin is cut down to what a class name can hold.
    const pluginOf = (node: PlannedNode): string => node.plugin.replace(/[^\w/:]/g, '_');
    const [only] = nodes;
    if (only && nodes.length === 1 && threads === undefined)
      return writeNode(only, nodelet(`standalone ${pluginOf(only)}`));
    const workers =
      threads === undefined ? [] : [`<param name="num_worker_threads" type="int" value="${threads}"/>`];
    return [
      ...element('node', `${nodelet('manager')} name="${xml(name)}" output="screen"`, workers),
      ...nodes.flatMap((node) =>
        writeNode(
          node,
          nodelet(`load ${pluginOf(node)} ${node.namespace === '/' ? name : joinNames('/', name)}`),
        ),
      ),
    ];
  };

  const blocks = [
    ...(plan.notes.length > 0
      ? [['<!--', ...plan.notes.map((note) => `  ${xml(note, 'comment')}`), '-->']]
      : []),
    ...(plan.isOneNode
      ? [['<arg name="namespace" default="/" doc="The namespace to run the node in."/>']]
      : []),
    ...plan.includes.map(writeInclude),
    ...plan.containers.map(writeManager),
    ...plan.nodes.map((node) => writeNode(node)),
  ];
  const body = blocks.map((lines) => lines.map((line) => `  ${line}\n`).join('')).join('\n');
  const content = `<?xml version="1.0"?>\n<!-- ${xml(provenance, 'comment')} -->\n<launch>\n${body}</launch>\n`;
  return [{ path: `${stem}.launch`, content }];
}

function element(name: string, attributes: string, children: string[]): string[] {
  if (children.length === 0) return [`<${name} ${attributes}/>`];
  return [`<${name} ${attributes}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function nsAttribute(namespace: string): string {
  return namespace === '/' ? '' : ` ns="${xml(namespace.slice(1))}"`;
}

function writeInclude(include: Include): string[] {
  const file = `$(find ${xml(include.package)})/${xml(include.steps.join('/'))}`;
  const values = include.arguments.map(([name, value]) => `<arg name="${xml(name)}" value="${xml(value)}"/>`);
  return element('include', `file="${file}"${nsAttribute(include.namespace)}`, values);
}

function writeParameter(node: PlannedNode, dottedName: string, value: Value, { warn }: Context): string[] {
  // Inside a <node>, a name is private already. ROS 1 parts a struct's members with / where ROS 2 has a dot.
  const name = xml(plainParameterName(dottedName, 1));
  if ([value].flat().some((item) => isInteger(item) && (item < -(2 ** 31) || item >= 2 ** 31))) {
    warn(
      `${node.id}'s ${dottedName} is left out: ROS 1 integers have 32 bits`,
      'make it a Double or a String',
    );
    return [];
  }
  const param = (type: string, text: string): string[] => [
    `<param name="${name}" type="${type}" value="${xml(text)}"/>`,
  ];
  const tag = declaredType(node.found?.artifact, dottedName, 1)?.kind === 'Base64' ? '!!binary ' : '';
  if (typeof value === 'string' && !tag && survivesAttribute(value)) return param('str', value);
  if (typeof value === 'boolean') return param('bool', showValue(value));
  if (isInteger(value)) return param('int', showValue(value));
  if (value instanceof Double) return param('double', showValue(value));
  // roslaunch substitutes nothing in the text of a <rosparam>.
  return [`<rosparam param="${name}">${tag}${xml(writeInlineYaml(value), 'element')}</rosparam>`];
}
