import {
  PORT_KINDS,
  count,
  executableOf,
  firstSentence,
  isOverlaid,
  isUnknown,
  parameterNotes,
  portKinds,
  portNotes,
  portsOf,
  showQos,
  typesOfPort,
  unknownsOf,
  withoutCount,
  type Artifact,
  type FoundArtifact,
} from '@roscatalog/models';
import { describeBehaviour } from './describe-behaviour.ts';
import { assignment, facts, section, titleOf } from './layout.ts';
import { styled, table, type Line, type Span } from './terminal.ts';

/** Such as "4 ports, 2 parameters, 1 unknown". */
export function sizeOf(artifact: Artifact): string {
  const unknown = unknownsOf(artifact).length;
  return [
    count(portsOf(artifact).length, 'port'),
    count(Object.keys(artifact.parameters ?? {}).length, 'parameter'),
    ...(unknown > 0 ? [`${unknown} unknown`] : []),
  ].join(', ');
}

export function describeNode(found: FoundArtifact): Line[] {
  const { entry, name, artifact } = found;
  return [
    ...facts(artifact.description, {
      node: artifact.node && marked(artifact.node),
      executable: executableOf(name, artifact) ?? 'none',
      plugin: artifact.plugin,
      lifecycle: artifact.lifecycle ? 'yes: it has to be configured and activated' : undefined,
      partial: artifact.partial ? 'yes: plugins or other code may add ports and parameters' : undefined,
      source: artifact.at,
      overlay: isOverlaid(entry, ['artifacts', name]) ? 'yes: a person has changed this model' : undefined,
    }),
    ...portKinds.flatMap((kind) =>
      section(
        titleOf(PORT_KINDS[kind].noun),
        Object.entries(artifact[kind] ?? {}).map(([key, port]) => [
          marked(key),
          port.otherTypes?.length ? typesOfPort(port).join(' or ') : marked(port.type),
          [showQos(port.qos), ...portNotes(port)].filter(Boolean).join('; '),
          styled('dim', port.at ?? ''),
        ]),
      ),
    ),
    ...section(
      'Parameters',
      Object.entries(artifact.parameters ?? {}).map(([key, parameter]) => [
        marked(key),
        marked(parameter.type),
        assignment(parameter.default),
        styled(
          'dim',
          [parameterNotes(parameter).join('; '), firstSentence(parameter.description ?? '')]
            .filter(Boolean)
            .join('. '),
        ),
      ]),
    ),
    ...describeBehaviour(artifact),
    ...describeUnknowns(found),
  ];
}

export function marked(text: string): Span {
  const plain = withoutCount(text);
  return isUnknown(text) ? styled('yellow', plain === '*' ? '(unknown)' : plain) : text;
}

function describeUnknowns({ entry, artifact }: FoundArtifact): Line[] {
  const rows = unknownsOf(artifact).map(({ noun, name, type = '', at = '' }) => {
    const what = [isUnknown(name) && 'name', isUnknown(type) && 'type'].filter(Boolean).join(' and ');
    const which =
      noun === 'node'
        ? 'the node'
        : withoutCount(name) === '*'
          ? `a ${noun}`
          : `the ${noun} ${withoutCount(name)}`;
    return [`the ${what} of ${which.replace('a action', 'an action')}`, styled('dim', at)];
  });
  if (rows.length === 0) return [];
  return [
    '',
    styled('yellow', 'Unknown without running the code'),
    ...table(rows, '  '),
    `  Fill them in with \`catalog overlay ${entry.name}${entry.ros === 1 ? ' --ros 1' : ''}\`.`,
  ];
}
