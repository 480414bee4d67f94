import {
  findArtifacts,
  portKinds,
  splitFrom,
  splitMember,
  type Catalog,
  type Entry,
  type FoundSystem,
  type Process,
  type Subsystem,
  type SystemNode,
} from '@roscatalog/models';
import { ARROWS } from './arrows.ts';
import { packageFacts } from './write-package.ts';
import {
  annotate,
  block,
  blockOf,
  indent,
  optionalLine,
  quote,
  writeParameter,
  writeValue,
} from './write-parts.ts';

/** Writes a system as a .rossystem file. The catalog supplies the node names by which RosTooling refers to artifacts. */
export function writeRosSystem({ entry, name, system }: FoundSystem, catalog: Catalog): string {
  const { fromFile, subSystems, processes, nodes, parameters, connections = [], ...rest } = system;
  return [
    annotate(`${quote(name)}:`, { package: packageFacts(entry), ...rest }),
    ...indent([
      ...optionalLine('fromFile', fromFile),
      ...blockOf('subSystems:', subSystems, writeSubsystem),
      ...blockOf('processes:', processes, writeProcess),
      ...blockOf('nodes:', nodes, (nodeName, node) => writeNode(nodeName, node, entry, catalog)),
      ...blockOf('parameters:', parameters, (parameterName, parameter) =>
        writeParameter(parameterName, parameter, false),
      ),
      ...block(
        'connections:',
        connections.map(({ from, to, ...more }) => annotate(`- [${quote(from)}, ${quote(to)}]`, more)),
      ),
    ]),
    '',
  ].join('\n');
}

function writeSubsystem(name: string, { from, ...rest }: Subsystem): string[] {
  const system = splitFrom(from).member || from;
  return [
    annotate(quote(system), {
      name: name === system ? undefined : name,
      from: from === system ? undefined : from,
      ...rest,
    }),
  ];
}

function writeProcess(name: string, { nodes = [], threads, ...rest }: Process): string[] {
  return [
    annotate(`${quote(name)}:`, rest),
    ...indent([
      ...(nodes.length > 0 ? [`nodes: [${nodes.map(quote).join(', ')}]`] : []),
      ...(threads === undefined ? [] : [`threads: ${threads}`]),
    ]),
  ];
}

function writeNode(name: string, node: SystemNode, entry: Entry, catalog: Catalog): string[] {
  const { from, namespace, interfaces, parameters = {}, ...rest } = node;
  const { package: pkg, member } = splitFrom(from);
  const [found] = findArtifacts(from, entry, catalog);
  const byNodeName = `${pkg}.${found?.artifact.node ?? member}`;
  const [first, rival] = /^[\w-]+\.\w+$/.test(byNodeName) ? findArtifacts(byNodeName, entry, catalog) : [];
  const written = first?.name === found?.name && first && !rival ? byNodeName : from;
  const qualify = (reference: string): string =>
    quote(splitMember(reference).owner ? reference : `${found?.name ?? member}::${reference}`);

  const ports = portKinds.flatMap((kind) =>
    Object.entries(interfaces?.[kind] ?? {}).map(
      ([label, port]) => `- ${quote(label)}: ${ARROWS[kind]}-> ${qualify(port)}`,
    ),
  );
  const values = Object.entries(parameters).map(([parameter, value]) => ({
    parameter,
    lines: writeValue('value', value),
  }));
  const settings = values.flatMap(({ parameter, lines = [] }) =>
    block(`- ${quote(splitMember(parameter).name)}: ${qualify(parameter)}`, lines),
  );
  return [
    annotate(`${quote(name)}:`, {
      ...rest,
      parameters: values.every(({ lines }) => lines) ? undefined : parameters,
    }),
    ...indent([
      `from: ${quote(written)}`,
      ...optionalLine('namespace', namespace),
      ...block('interfaces:', ports),
      ...block('parameters:', settings),
    ]),
  ];
}
