import {
  PORT_KINDS,
  count,
  executableOf,
  firstSentence,
  isNamedByConfiguration,
  isOverlaid,
  isUnknown,
  loadNotes,
  parameterNotes,
  placementNotes,
  portKinds,
  portNotes,
  portsOf,
  processMatesOf,
  showPortName,
  showPrefix,
  showQos,
  typesOfPort,
  unknownsOf,
  unreadOf,
  withoutCount,
  type Artifact,
  type FoundArtifact,
  type FoundPlugin,
  type Parameter,
  type PortOwner,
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
  const { name, artifact } = found;
  const owner: PortOwner = { ...found, section: 'artifacts' };
  return [
    ...facts(artifact.description, {
      node: artifact.node && marked(artifact.node),
      executable: executableOf(name, artifact) ?? 'none',
      plugin: artifact.plugin,
      lifecycle: artifact.lifecycle ? 'yes: it has to be configured and activated' : undefined,
      runs: placementNotes(artifact).join('; '),
      ...trustOf(owner),
    }),
    ...section(
      'In the same process',
      processMatesOf(found).map((mate) => [
        mate.name,
        marked(mate.artifact.node ?? ''),
        styled('dim', placementNotes(mate.artifact).join('; ')),
      ]),
    ),
    ...describeInterface(artifact),
    ...describeBehaviour(artifact),
    ...describeUnknowns(owner),
  ];
}

export function describePlugin({ entry, name, plugin }: FoundPlugin): Line[] {
  const owner: PortOwner = { entry, name, artifact: plugin, section: 'plugins' };
  return [
    ...facts(plugin.description, {
      'lookup name': name,
      class: plugin.class,
      base: plugin.base,
      'parameter prefix': plugin.parameters && showPrefix(plugin),
      ...trustOf(owner),
    }),
    ...describeInterface(plugin),
    ...describeUnknowns(owner),
  ];
}

function trustOf({ entry, section: key, name, artifact }: PortOwner): Record<string, string | undefined> {
  const reasons = [
    ...(artifact.loads ? ['the plugins that it loads add ports and parameters'] : []),
    ...unreadOf(artifact),
  ];
  return {
    partial: artifact.partial ? `yes: ${reasons.join('; ')}` : undefined,
    source: artifact.at,
    overlay: isOverlaid(entry, [key, name]) ? 'yes: a person has changed this model' : undefined,
  };
}

function describeInterface(artifact: Artifact): Line[] {
  const named = (key: string, part: Parameter): Span =>
    isNamedByConfiguration(part) ? withoutCount(key) : marked(key);
  return [
    ...section(
      'Loads plugins',
      (artifact.loads ?? []).map((load) => [
        marked(load.base),
        loadNotes(load, artifact).join('; '),
        styled('dim', load.at ?? ''),
      ]),
    ),
    ...portKinds.flatMap((kind) =>
      section(
        titleOf(PORT_KINDS[kind].noun),
        Object.entries(artifact[kind] ?? {}).map(([key, port]) => [
          marked(showPortName({ ...port, name: key })),
          port.otherTypes?.length ? typesOfPort(port).join(' or ') : marked(port.type),
          [showQos(port.qos), ...portNotes(port, artifact.parameters)].filter(Boolean).join('; '),
          styled('dim', port.at ?? ''),
        ]),
      ),
    ),
    ...section(
      'Parameters',
      Object.entries(artifact.parameters ?? {}).map(([key, parameter]) => [
        named(key, parameter),
        marked(parameter.type),
        assignment(parameter.default),
        styled(
          'dim',
          [
            parameterNotes(parameter, artifact.parameters).join('; '),
            firstSentence(parameter.description ?? ''),
          ]
            .filter(Boolean)
            .join('. '),
        ),
      ]),
    ),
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
