import {
  PORT_KINDS,
  artifactsOf,
  behaviourTables,
  capitalised,
  executableOf,
  isUnknown,
  mapValues,
  parameterNotes,
  portNotes,
  portsOf,
  showQos,
  showValue,
  typesOfPort,
  unknownsOf,
  withoutCount,
  type FoundArtifact,
  type Pattern,
  type Wording,
} from '@roscatalog/models';
import { provenanceOf, stemOf, type Generator } from './generator.ts';
import { section } from './markdown-table.ts';
import { markdown } from './quote/markdown.ts';

export const docs: Generator = {
  purpose: "Markdown tables of each node's topics, services, actions, parameters and behaviour, for a README",
  generate(subject) {
    const nodes =
      subject.kind === 'package' ? artifactsOf(subject.entry) : subject.kind === 'node' ? [subject] : [];
    if (nodes.length === 0) return [];
    const blocks = [`<!-- ${provenanceOf(subject).replace(/-+/g, '-')} -->`, ...nodes.flatMap(describeNode)];
    return [{ path: `${stemOf(subject)}.md`, content: `${blocks.join('\n\n')}\n` }];
  },
};

const PATTERNS: Pattern[] = ['topic', 'service', 'action'];

/** Blocks of Markdown. They start at the second level, since the README has the first. */
function describeNode(found: FoundArtifact): string[] {
  const { name, artifact } = found;
  const ports = PATTERNS.flatMap((pattern) =>
    section(
      `${capitalised(pattern)}s`,
      portsOf(artifact)
        .filter(({ kind }) => PORT_KINDS[kind].pattern === pattern)
        .map((port) => ({
          Name: code(port.name),
          Role: PORT_KINDS[port.kind].noun.replace(`${pattern} `, ''),
          Type: typesOfPort(port).map(code).join(' or '),
          QoS: markdown(showQos(port.qos)),
          Notes: markdown(portNotes(port).join('; ')),
          Description: markdown(port.description ?? ''),
        })),
    ),
  );
  const parameters = Object.entries(artifact.parameters ?? {}).map(([key, parameter]) => ({
    Name: code(key),
    Type: code(parameter.type),
    Default: parameter.default === undefined ? '' : markdown(showValue(parameter.default), 'code'),
    Notes: markdown(parameterNotes(parameter).join('; ')),
    Description: markdown(parameter.description ?? ''),
  }));
  return [
    `## ${markdown(name, 'code')}`,
    markdown(artifact.description ?? ''),
    factsOf(found).join('\n'),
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

function factsOf({ entry, name, artifact }: FoundArtifact): string[] {
  const executable = executableOf(name, artifact);
  const run = `${entry.ros === 1 ? 'rosrun' : 'ros2 run'} ${entry.name} ${executable ?? ''}`;
  return [
    executable && `Run: ${code(run)}`,
    artifact.node && `Node name: ${code(artifact.node)}`,
    artifact.plugin && `${entry.ros === 1 ? 'Nodelet' : 'Component'}: ${code(artifact.plugin)}`,
    artifact.lifecycle && 'Lifecycle node: it has to be configured and activated',
  ].flatMap((fact) => (fact ? [`- ${fact}`] : []));
}
