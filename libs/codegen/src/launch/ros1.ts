import type { Template } from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import { joined } from '../plan/holes.ts';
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
import { xml } from '../quote/roslaunch-xml.ts';
import { commandLine } from './command-line.ts';
import { pathIn, type Layout } from './layout.ts';
import { placeParameters } from './ros1-parameters.ts';
import { conditional, nsAttribute, text } from './ros1-text.ts';
import { element, launchDocument } from './xml-layout.ts';

const ACTION_TOPICS = ['goal', 'cancel', 'status', 'feedback', 'result'];

/** Writes `<stem>.launch`, and in a package with many parameters `<stem>.yaml`. */
export function writeRos1Launch(plan: Plan, layout: Layout, context: Context): GeneratedFile[] {
  const { linesOf, loading, files } = placeParameters(plan, layout, context);

  /** With `asNodelet`, the words that tell the nodelet executable what to do with it. */
  const writeNode = (node: PlannedNode, asNodelet?: Template[]): string[] => {
    const { global, own } = linesOf(node);
    const line = text(commandLine(node, context, 1));
    const runs = asNodelet
      ? nodelet(asNodelet, line)
      : `pkg="${xml(node.package)}" type="${xml(node.executable)}"${line && ` args="${line}"`}`;
    const attributes = `${runs} name="${text(requiredName(node))}"${nsAttribute(node.namespace, plan)} output="screen"`;
    // Inside a <node>, roslaunch would make even /name private.
    return conditional(node.when, [
      ...global,
      ...element('node', attributes, [...own, ...writeRemappings(node.remappings)]),
    ]);
  };

  const writeExecutable = (node: PlannedNode): string[] =>
    writeNode(
      node,
      // With no plugin to run, the nodelet executable can only be a manager.
      node.package === 'nodelet' && node.executable === 'nodelet' && node.args.length === 0
        ? [['manager']]
        : undefined,
    );

  const writeManager = ({
    name,
    namespace,
    isOfRobot,
    threads,
    nodes,
    when,
  }: Hosting<Container>): string[] => {
    const [only] = nodes;
    if (only && nodes.length === 1 && threads === undefined)
      return writeNode({ ...only, when }, [['standalone'], [only.plugin]]);
    const workers =
      threads === undefined ? [] : [`<param name="num_worker_threads" type="int" value="${threads}"/>`];
    const targetFor = (node: PlannedNode): Template =>
      isOfRobot ? ['/', ...namespace, `/${name}`] : [node.namespace.length === 0 ? name : `/${name}`];
    return conditional(when, [
      ...element(
        'node',
        `${nodelet([['manager']])} name="${xml(name)}"${isOfRobot ? nsAttribute(namespace, plan) : ''} output="screen"`,
        workers,
      ),
      ...nodes.flatMap((node) => writeNode(node, [['load'], [node.plugin], targetFor(node)])),
    ]);
  };

  const writeInclude = (include: Include): string[] => {
    const file = `$(find ${xml(include.package)})/${xml(include.steps.join('/'))}`;
    const values = include.arguments.map(
      ([name, value]) => `<arg name="${xml(name)}" value="${text(value)}"/>`,
    );
    const lines = element('include', `file="${file}"${nsAttribute(include.namespace, plan)}`, values);
    const rules = writeRemappings(include.remappings);
    return conditional(include.when, rules.length > 0 ? element('group', '', [...rules, ...lines]) : lines);
  };

  const { executables, containers, loads } = byHost(plan);
  const content = launchDocument(layout.provenance, plan.notes, [
    plan.arguments.map(
      ({ name, default: value, description }) =>
        `<arg name="${name}"${value ? ` default="${text(value)}"` : ''}${description ? ` doc="${xml(description)}"` : ''}/>`,
    ),
    loading,
    plan.globals.flatMap((each) => conditional(each.when, linesOf(each).global)),
    ...plan.includes.map(writeInclude),
    ...containers.map(writeManager),
    ...executables.map(writeExecutable),
    ...loads.map(({ target, nodes, when }) =>
      conditional(
        when,
        nodes.flatMap((node) => writeNode(node, [['load'], [node.plugin], target])),
      ),
    ),
  ]);
  return [{ path: pathIn(layout, 'launch', `${layout.stem}.launch`), content }, ...files];
}

function writeRemappings(remappings: Remapping[]): string[] {
  return remappings.flatMap(({ from, to, isAction }) =>
    (isAction ? ACTION_TOPICS.map((topic) => `/${topic}`) : ['']).map(
      (suffix) => `<remap from="${text(joined([...from, suffix]))}" to="${text(joined([...to, suffix]))}"/>`,
    ),
  );
}

/** roslaunch splits args as a shell would, so each word is cut down to what a name can hold. */
function nodelet(words: Template[], rest = ''): string {
  const safe = words.map((word) =>
    word.map((part) => (typeof part === 'string' ? part.replace(/[^\w/:]/g, '_') : part)),
  );
  return `pkg="nodelet" type="nodelet" args="${[...safe.map(text), rest].join(' ').trimEnd()}"`;
}
