import {
  PORT_KINDS,
  behaviourTables,
  capitalised,
  executableOf,
  isUnknown,
  loadNotes,
  mapValues,
  ownersIn,
  parameterNotes,
  placementNotes,
  pluginsOf,
  portNotes,
  portsOf,
  processMatesOf,
  showPortName,
  showPorts,
  showPrefix,
  showQos,
  showValue,
  typesOfPort,
  unknownsOf,
  unreadOf,
  withoutCount,
  type Artifact,
  type Entry,
  type FoundArtifact,
  type FoundPlugin,
  type PageSubject,
  type Pattern,
  type Wording,
} from '@roscatalog/models';
import { nodesIn, provenanceOf, stemOf, type GeneratedFile, type Generator } from './generator.ts';
import { section } from './markdown-table.ts';
import { markdown } from './quote/markdown.ts';

export const docs: Generator = {
  purpose:
    "Markdown tables of each node's and plugin's topics, services, actions, parameters and behaviour, for a README",
  generate: (subject) =>
    fileOf(subject, [
      ...nodesIn(subject).flatMap(describeNode),
      ...(subject.kind === 'package'
        ? [...pluginsOf(subject.entry).flatMap(describePlugin), ...describeTreeNodes(subject.entry)]
        : []),
    ]),
  generateForPlugin: (subject) => fileOf(subject, describePlugin(subject)),
};

function fileOf(subject: PageSubject, blocks: string[]): GeneratedFile[] {
  if (blocks.length === 0) return [];
  const comment = `<!-- ${provenanceOf(subject).replace(/-+/g, '-')} -->`;
  return [{ path: `${stemOf(subject)}.md`, content: `${[comment, ...blocks].join('\n\n')}\n` }];
}

const PATTERNS: Pattern[] = ['topic', 'service', 'action'];

function describeNode(found: FoundArtifact): string[] {
  return describe(found.name, found.artifact, factsOf(found));
}

function describePlugin({ name, plugin }: FoundPlugin): string[] {
  return describe(name, plugin, [
    `Plugin of ${code(plugin.base)}`,
    `Class: ${code(plugin.class)}`,
    plugin.parameters &&
      `Prefix of its parameters: ${plugin.prefix === '' ? 'none' : code(showPrefix(plugin))}`,
  ]);
}

function describeTreeNodes(entry: Entry): string[] {
  const rows = ownersIn(entry, 'treeNodes').map(({ name, artifact }) => ({
    Tag: code(name),
    Ports: markdown(showPorts(artifact)),
  }));
  return rows.length > 0 ? ['## Behaviour trees', ...section('Nodes', rows)] : [];
}

type Fact = string | false | null | undefined;

/** Blocks of Markdown. They start at the second level, since the README has the first. */
function describe(name: string, artifact: Artifact, facts: Fact[]): string[] {
  const ports = PATTERNS.flatMap((pattern) =>
    section(
      `${capitalised(pattern)}s`,
      portsOf(artifact)
        .filter(({ kind }) => PORT_KINDS[kind].pattern === pattern)
        .map((port) => ({
          Name: code(showPortName(port)),
          Role: PORT_KINDS[port.kind].noun.replace(`${pattern} `, ''),
          Type: typesOfPort(port).map(code).join(' or '),
          QoS: markdown(showQos(port.qos)),
          Notes: markdown(portNotes(port, artifact.parameters).join('; ')),
          Description: markdown(port.description ?? ''),
        })),
    ),
  );
  const parameters = Object.entries(artifact.parameters ?? {}).map(([key, parameter]) => ({
    Name: code(key),
    Type: code(parameter.type),
    Default: parameter.default === undefined ? '' : markdown(showValue(parameter.default), 'code'),
    Notes: markdown(parameterNotes(parameter, artifact.parameters).join('; ')),
    Description: markdown(parameter.description ?? ''),
  }));
  return [
    `## ${markdown(name, 'code')}`,
    markdown(artifact.description ?? ''),
    [
      ...facts,
      ...(artifact.loads ?? []).map(
        (load) => `Loads plugins of ${code(load.base)}: ${markdown(loadNotes(load, artifact).join('; '))}`,
      ),
      ...unreadOf(artifact).map((reason) => `Partial: ${markdown(reason)}`),
    ]
      .flatMap((fact) => (fact ? [`- ${fact}`] : []))
      .join('\n'),
    ...ports,
    ...section('Parameters', parameters),
    ...behaviourTables(artifact).flatMap(({ title, rows }) =>
      section(
        markdown(title),
        rows.map((row) => mapValues(row, cellOf)),
      ),
    ),
    unknownsOf(artifact).some((each) => [withoutCount(each.name), each.type ?? ''].some(isPartlyKnown))
      ? 'A `*` stands for what is only known when the node runs.'
      : '',
  ].filter(Boolean);
}

function cellOf(wording: Wording = ''): string {
  return typeof wording === 'string'
    ? markdown(wording)
    : wording.map((line) => markdown(line.trim(), 'code')).join('<br>');
}

function isPartlyKnown(text: string): boolean {
  return isUnknown(text) && text !== '*';
}

function code(text: string): string {
  return withoutCount(text) === '*' ? '_unknown_' : markdown(withoutCount(text), 'code');
}

function factsOf(found: FoundArtifact): Fact[] {
  const { entry, name, artifact } = found;
  const [placement, mates] = [placementNotes(artifact), processMatesOf(found)];
  const executable = executableOf(name, artifact);
  const run = `${entry.ros === 1 ? 'rosrun' : 'ros2 run'} ${entry.name} ${executable ?? ''}`;
  return [
    executable && `Run: ${code(run)}`,
    artifact.node && `Node name: ${code(artifact.node)}`,
    artifact.plugin && `${entry.ros === 1 ? 'Nodelet' : 'Component'}: ${code(artifact.plugin)}`,
    artifact.lifecycle && 'Lifecycle node: it has to be configured and activated',
    placement.length > 0 && `Runs: ${markdown(placement.join('; '))}`,
    mates.length > 0 && `In the same process: ${mates.map((mate) => code(mate.name)).join(', ')}`,
  ];
}
