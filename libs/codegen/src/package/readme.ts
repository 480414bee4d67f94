import {
  PORT_KINDS,
  entriesFor,
  joinNames,
  parseGitUrl,
  printTemplate,
  typesOfPort,
  type Catalog,
  type Channel,
  type GraphNode,
} from '@roscatalog/models';
import type { GeneratedFile } from '../generator.ts';
import { section } from '../markdown-table.ts';
import { drawMermaid } from '../mermaid.ts';
import { markdown } from '../quote/markdown.ts';
import { shell } from '../quote/shell.ts';
import { describeTasks } from '../robot/describe-tasks.ts';
import { summaryOf } from './manifest.ts';
import type { PlannedPackage, PlannedSystem } from './plan-package.ts';

/** For each system: the command that starts it, and its launch file followed by its parameter files. */
interface Starts {
  commands: string[][];
  launches: GeneratedFile[][];
}

export function writeReadme(
  planned: PlannedPackage,
  { commands, launches }: Starts,
  provenance: string,
  catalog: Catalog,
): GeneratedFile {
  const { name, entry, systems, launched } = planned;
  const sources = launched.map((each) => {
    const [found] = entriesFor(each, entry, catalog);
    const url = parseGitUrl(found?.fromGitRepo ?? '')?.url;
    return {
      Package: code(each),
      Version: url ? (found?.version ?? '') : '',
      Source: url ? code(url) : '',
      Commit: found?.commit?.slice(0, 12) ?? '',
    };
  });
  const blocks = [
    `<!-- ${provenance.replace(/-+/g, '-')} -->`,
    `# ${markdown(name)}`,
    markdown(summaryOf(planned)),
    '## Install',
    'Put this folder in the `src` of a workspace, with those of the packages below that have no binary release. Then, in the workspace and with ROS sourced:',
    fenced('sh', [
      'rosdep install --from-paths src --ignore-src',
      ...(entry.ros === 1
        ? ['catkin_make', 'source devel/setup.bash']
        : [`colcon build --packages-up-to ${name}`, 'source install/setup.bash']),
    ]),
    ...section('Packages', sources),
    '## Start',
    ...systems.flatMap((system, index) =>
      describeStart(system, commands[index] ?? [], launches[index] ?? []),
    ),
    ...describeTasks(planned),
    ...systems.flatMap((system) => describeDesign(system, systems.length > 1)),
  ];
  return { path: 'README.md', content: `${blocks.filter(Boolean).join('\n\n')}\n` };
}

function describeStart(
  { subject, plan }: PlannedSystem,
  command: string[],
  [, ...settings]: GeneratedFile[],
): string[] {
  const required = plan.arguments
    .filter((each) => each.default === undefined)
    .map(({ name }) => `${name}:=VALUE`);
  return [
    fenced('sh', [[...command.map(shell), ...required].join(' ')]),
    settings.length > 0 ? `Parameters are set in ${settings.map(({ path }) => code(path)).join(', ')}.` : '',
    ...section(
      `Arguments of ${markdown(subject.name)}`,
      plan.arguments.map(({ name, default: value, choices = [], description = '' }) => ({
        Name: code(name),
        Default: value === undefined ? '_required_' : code(printTemplate(value) || '""'),
        Choices: choices.map(code).join(', '),
        Description: markdown(description),
      })),
    ),
  ];
}

function describeDesign({ subject, plan, graph }: PlannedSystem, isOneOfMany: boolean): string[] {
  const nameOf = (node: GraphNode): string => code(joinNames(node.namespace, node.name));
  const processes = new Map(
    graph.processes.flatMap(({ id, nodes }) => nodes.map((node) => [node, id] as const)),
  );
  const endsOf = ({ ports }: Channel, end: 'from' | 'to'): string =>
    [
      ...new Set(ports.filter(({ kind }) => PORT_KINDS[kind].end === end).map(({ node }) => nameOf(node))),
    ].join(', ');
  return [
    isOneOfMany ? `## Design of ${markdown(subject.name)}` : '## Design',
    isOneOfMany ? markdown(subject.system.description ?? '') : '',
    `${plan.arguments.length > 0 ? 'This is the system at its default arguments. ' : ''}${code(`resource/${subject.name}.puml`)} has the diagram for PlantUML.`,
    fenced('mermaid', [drawMermaid(graph).trimEnd()]),
    ...section(
      'Nodes',
      graph.nodes.map((node) => ({
        Node: nameOf(node),
        Runs: code(`${node.package}/${node.executable ?? node.plugin ?? '*'}`),
        Process: node.plugin ? markdown(node.container ?? processes.get(node) ?? '') : '',
        Description: markdown(node.written.description ?? node.found?.artifact.description ?? ''),
      })),
    ),
    ...section(
      'Connections',
      graph.channels
        .map((channel) => ({
          Name: code(channel.name),
          Type: [...new Set(channel.ports.flatMap(typesOfPort))].map(code).join(' or '),
          'Publisher or server': endsOf(channel, 'from'),
          'Subscriber or client': endsOf(channel, 'to'),
        }))
        .filter((row) => row['Publisher or server'] && row['Subscriber or client']),
    ),
  ];
}

function code(text: string): string {
  return markdown(text, 'code');
}

function fenced(language: string, lines: string[]): string {
  return ['```' + language, ...lines, '```'].join('\n');
}
