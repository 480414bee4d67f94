import { markdown } from '@roscatalog/codegen';
import {
  PORT_KINDS,
  TYPE_KINDS,
  parameterNotes,
  partsOf,
  portNotes,
  portsOf,
  showEntry,
  showQos,
  showTypeName,
  showValue,
  typesOfPort,
  type Entry,
  type FoundArtifact,
  type FoundSystem,
  type FoundType,
  type NamedPort,
  type Parameter,
  type Value,
} from '@roscatalog/models';
import type { Meaning } from './scene.ts';

/** A node may have hundreds of parameters, and a hover is small. */
const MOST_ROWS = 40;

export function ofType(found: FoundType): Meaning {
  const { entry, kind, name } = found.derivedFrom ? { ...found, ...found.derivedFrom } : found;
  const description = partsOf(found)[0]?.[1].description;
  return {
    markdown: paragraphs(title(showTypeName(found), TYPE_KINDS[found.kind].noun, entry), prose(description), fieldsOf(found)),
    home: { entry, path: [TYPE_KINDS[kind].section, name] },
  };
}

export function ofNode({ entry, name, artifact }: FoundArtifact): Meaning {
  const ports = portsOf(artifact).map((port) => [PORT_KINDS[port.kind].noun, port.name, typesOfPort(port).join(' or ')]);
  const parameters = Object.entries(artifact.parameters ?? {}).map(([key, each]) => ['parameter', key, showParameter(each)]);
  return {
    markdown: paragraphs(
      title(`${entry.name}.${name}`, artifact.lifecycle ? 'lifecycle node' : 'node', entry),
      prose(artifact.description),
      block([...ports, ...parameters]),
    ),
    home: { entry, path: ['artifacts', name] },
  };
}

export function ofPort({ entry, name }: FoundArtifact, port: NamedPort, type?: FoundType, runsAs?: string): Meaning {
  const facts = [runsAs && `on ${runsAs}`, showQos(port.qos), ...portNotes(port)].filter(Boolean);
  return {
    markdown: paragraphs(
      title(port.name, `${PORT_KINDS[port.kind].noun} of ${name}`, entry),
      `${markdown(typesOfPort(port).join(' or '), 'code')}${facts.length > 0 ? `, ${markdown(facts.join('; '))}` : ''}`,
      prose(port.description),
      type && fieldsOf(type),
    ),
    home: { entry, path: ['artifacts', name, port.kind, port.name] },
  };
}

export function ofParameter({ entry, name }: FoundArtifact, key: string, parameter: Parameter): Meaning {
  return {
    markdown: paragraphs(
      title(key, `parameter of ${name}`, entry),
      markdown(showParameter(parameter), 'code'),
      prose(parameterNotes(parameter).join('; ')),
      prose(parameter.description),
    ),
    home: { entry, path: ['artifacts', name, 'parameters', key] },
  };
}

export function ofSystem({ entry, name, system }: FoundSystem): Meaning {
  const rows = [
    ...Object.entries(system.nodes ?? {}).map(([key, { from }]) => ['node', key, from]),
    ...Object.entries(system.subSystems ?? {}).map(([key, { from }]) => ['subsystem', key, from]),
    ...Object.entries(system.arguments ?? {}).map(([key, each]) => ['argument', key, assigned(each.default)]),
  ];
  return {
    markdown: paragraphs(title(`${entry.name}.${name}`, 'system', entry), prose(system.description), block(rows)),
    home: { entry, path: ['systems', name] },
  };
}

export function ofPackage(entry: Entry): Meaning {
  return {
    markdown: paragraphs(title(entry.name, `ROS ${entry.ros} package`, entry), prose(entry.description)),
    home: { entry, path: ['name'] },
  };
}

export function showParameter({ type, default: value }: Parameter): string {
  return `${type} ${assigned(value)}`.trim();
}

export function assigned(value: Value | undefined): string {
  return value === undefined ? '' : `= ${showValue(value)}`;
}

/** The parts of a service or action are set apart as in its own file. */
function fieldsOf(type: FoundType): string {
  return block(
    partsOf(type).flatMap(([, { constants = [], fields = [] }], index) => [
      ...(index > 0 ? [['---']] : []),
      ...[...fields, ...constants].map((member) => [
        member.type,
        member.name,
        `${assigned('value' in member ? member.value : member.default)} ${member.unit ? `[${member.unit}]` : ''}`.trim(),
      ]),
    ]),
  );
}

function title(name: string, kind: string, entry: Entry): string {
  return `**${markdown(name, 'code')}** ${markdown(`${kind} in`)} ${markdown(showEntry(entry), 'code')}`;
}

function prose(text = ''): string {
  return markdown(text.slice(0, 1000));
}

function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}

/** Aligned rows in a fence, which their text cannot close as it has no backquotes or line breaks. */
function block(all: readonly (readonly string[])[]): string {
  const rows = all.slice(0, MOST_ROWS).map((row) => row.map((cell) => cell.replace(/[\p{C}`]/gu, ' ').slice(0, 80)));
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join('  ').trimEnd());
  if (all.length > rows.length) lines.push(`and ${all.length - rows.length} more`);
  return lines.length > 0 ? ['```text', ...lines, '```'].join('\n') : '';
}
