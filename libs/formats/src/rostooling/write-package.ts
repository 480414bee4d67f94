import {
  TYPE_KINDS,
  isInteger,
  isPrimitive,
  parseFieldType,
  partsOf,
  portKinds,
  showValue,
  typeKinds,
  typesOf,
  type Artifact,
  type Body,
  type Constant,
  type Entry,
  type Field,
  type NamedType,
  type Port,
} from '@roscatalog/models';
import {
  annotate,
  bare,
  block,
  blockOf,
  indent,
  optionalLine,
  quote,
  fitsGrammar,
  writeParameter,
  writeQos,
} from './write-parts.ts';

/** The keys of an entry that describe the package rather than its contents. */
export function packageFacts(entry: Entry): Partial<Entry> {
  const { format, msgs, srvs, actions, artifacts, systems, overlaid, ...facts } = entry;
  return facts;
}

/** Writes an entry's messages, services and actions as a .ros file. */
export function writeRosTypes(entry: Entry): string {
  const types = typesOf(entry);
  const sections = typeKinds.flatMap((kind) =>
    block(`${TYPE_KINDS[kind].section}:`, types.filter((type) => type.kind === kind).flatMap(writeType)),
  );
  return writePackage(entry, sections);
}

/** Writes an entry's artifacts as a .ros1 or .ros2 file. */
export function writeRosArtifacts(entry: Entry): string {
  return writePackage(
    entry,
    blockOf('artifacts:', entry.artifacts, (name, artifact) =>
      writeArtifact(name, artifact, entry.ros === 2),
    ),
  );
}

function writePackage(entry: Entry, contents: string[]): string {
  // RosTooling would insist on a model of each dependency, so they stay in the comment.
  const { name, fromGitRepo, ...facts } = packageFacts(entry);
  return [
    annotate(`${bare(entry.name)}:`, facts),
    ...indent([...optionalLine('fromGitRepo', fromGitRepo), ...contents]),
    '',
  ].join('\n');
}

function writeType(type: NamedType): string[] {
  const parts = partsOf(type).flatMap(([part, body]) => writeBody(part, body));
  return [annotate(bare(type.name), { at: type.definition.at }), ...indent(parts)];
}

function writeBody(part: string, { constants = [], fields = [], ...rest }: Body): string[] {
  return [annotate(part, rest), ...indent([...constants.map(writeConstant), ...fields.map(writeField)])];
}

/** The grammar's own words, which a field's name must be quoted to use. */
const KEYWORD =
  /^(request|response|node|value|true|false|bool|byte|char|string|time|duration|u?int\d+|float\d+|[A-Z\d_].*|e\d*)$/;

function writeField({ name, type, ...rest }: Field): string {
  const written = writeFieldType(type);
  return annotate(`${written} ${KEYWORD.test(name) ? quote(name) : name}`, {
    type: written.replaceAll('"', '') === type ? undefined : type,
    ...rest,
  });
}

function writeConstant({ name, type, value, ...rest }: Constant): string {
  const written = writeFieldType(type);
  // The grammar has only integers and strings here.
  const isPlain = isInteger(value) ? /int|byte|char/.test(type) : typeof value === 'string';
  const literal =
    isPlain && isInteger(value) ? String(value) : quote(typeof value === 'string' ? value : showValue(value));
  return annotate(`${written} ${name}=${literal}`, {
    type: written === type ? undefined : type,
    value: isPlain ? undefined : value,
    ...rest,
  });
}

/** The grammar has no sizes, bounds or wstring, and no arrays of time. */
function writeFieldType(written: string): string {
  const { base = 'string', array } = parseFieldType(written) ?? {};
  if (!isPrimitive(base)) return quote(base) + (array ? '[]' : '');
  return base.replace('wstring', 'string') + (array && base !== 'time' && base !== 'duration' ? '[]' : '');
}

function writeArtifact(name: string, artifact: Artifact, hasQos: boolean): string[] {
  const written: readonly string[] = ['node', 'parameters', ...portKinds];
  const rest = Object.fromEntries(Object.entries(artifact).filter(([key]) => !written.includes(key)));
  return [
    annotate(`${bare(name)}:`, { ...rest, unset: artifact.node === undefined ? ['node'] : undefined }),
    ...indent([
      `node: ${bare(artifact.node ?? name)}`,
      ...portKinds.flatMap((kind) =>
        blockOf(`${kind}:`, artifact[kind], (portName, port) => writePort(portName, port, hasQos)),
      ),
      ...blockOf('parameters:', artifact.parameters, (parameterName, parameter) =>
        writeParameter(parameterName, parameter, hasQos),
      ),
    ]),
  ];
}

function writePort(name: string, { type, qos, ...rest }: Port, takesQos: boolean): string[] {
  const hasQos = takesQos && fitsGrammar(qos);
  return [
    annotate(`${quote(name)}:`, { qos: hasQos ? undefined : qos, ...rest }),
    ...indent([`type: ${quote(type)}`, ...(hasQos ? writeQos(qos) : [])]),
  ];
}
