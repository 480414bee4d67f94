import {
  asDeclared,
  innerType,
  parseInteger,
  parseParameterType,
  parseScalar,
  showParameterType,
  type ParameterType,
  type Path,
  type Value,
} from '@roscatalog/models';
import { SourceText } from '../text/source-text.ts';
import { Cursor } from './cursor.ts';
import { readLines, type Line, type Token } from './read-lines.ts';
import type { KeyReader, Reader, Unchecked } from './reader.ts';

/** Reads the keys of one parameter of a node or a system. */
export function readParameter(reader: Reader, lines: Line[], path: Path): Unchecked {
  const parameter: Unchecked = {};
  let type: ParameterType | undefined;
  const readDefault: KeyReader = (cursor) => {
    reader.places.set([...path, 'default'], cursor.restAt());
    const value = readValue(cursor, type);
    if (value !== undefined) parameter.default = value;
  };
  const readType: KeyReader = (cursor, line) => {
    const seesDefault = (): boolean => cursor.sees(':', 1);
    const written = cursor.text('a type', 'type: Double', seesDefault).text;
    type = parseParameterType(written.replace(/["']/g, ''));
    parameter.type = type ? showParameterType(type) : written;
    if (!['default', 'value'].includes(cursor.peek()?.text ?? '')) return;
    cursor.name('default', 'default: 1.0');
    cursor.expect(':', 'default: 1.0');
    readDefault(cursor, line);
  };
  const typeFirst = lines.toSorted(
    (a, b) => Number(b.tokens[0].text === 'type') - Number(a.tokens[0].text === 'type'),
  );
  reader.keys(typeFirst, path, {
    type: readType,
    default: readDefault,
    value: readDefault,
    qos: qosReader(reader, parameter, path),
    ns: skipNamespace,
  });
  return parameter;
}

export function qosReader(reader: Reader, owner: Unchecked, path: Path): KeyReader {
  return (_, { children }) => {
    const qos = reader.section(owner, 'qos');
    reader.keys(children, [...path, 'qos'], {
      profile: reader.text(qos, 'profile', 'sensor_qos'),
      history: reader.text(qos, 'history', 'keep_last'),
      depth: integerReader(qos, 'depth'),
      reliability: reader.text(qos, 'reliability', 'reliable'),
      durability: reader.text(qos, 'durability', 'volatile'),
    });
  };
}

export function integerReader(target: Unchecked, key: string): KeyReader {
  return (cursor) => {
    const { text } = cursor.text('an integer', `${key}: 10`);
    target[key] = parseInteger(text) ?? text;
  };
}

/** RosTooling's `ns:` takes only placeholder words, so there is nothing in it to keep. */
export function skipNamespace(cursor: Cursor): void {
  const ignored = cursor.text('a namespace', 'ns: GlobalNamespace');
  cursor.source.warn(
    'ignored',
    cursor.at(ignored),
    'ns: has no effect',
    'start the name with / or ~/ instead',
  );
}

/** Reads the rest of a line as a value. `None` and nothing at all mean that there is no value. */
export function readValue(cursor: Cursor, type: ParameterType | undefined): Value | undefined {
  if (!cursor.peek()) return undefined;
  if (cursor.sees('[')) return readBracketed(cursor, type);
  const token = cursor.text('a value', 'value: 1.0');
  const mayBeText = token.kind === 'string' && (!type || type.kind === 'String' || type.kind === 'Base64');
  if (token.text === 'None' && !mayBeText) return undefined;
  const isQuotedList = token.text.startsWith('[') && (type?.kind === 'Array' || type?.kind === 'List');
  return (isQuotedList ? readQuotedList(token.text, type) : undefined) ?? scalarOf(token, type);
}

function scalarOf({ kind, text }: Token, type: ParameterType | undefined): Value {
  if (kind === 'string' || type?.kind === 'String' || type?.kind === 'Base64') return text;
  return asDeclared(type, parseScalar(text));
}

/** `[1, 2]` is a list. `[ x: 1  y: 2 ]` is a struct, whose members are parted by commas or line breaks. */
function readBracketed(cursor: Cursor, type: ParameterType | undefined): Value {
  const readItem = (step: string | number): Value =>
    cursor.sees('[')
      ? readBracketed(cursor, innerType(type, step))
      : scalarOf(cursor.name('a value', 'value: [1.0, 2.0]'), innerType(type, step));

  if (!cursor.sees(':', 2)) {
    let index = 0;
    return cursor.list('value: [1.0, 2.0]', () => readItem(index++));
  }
  const members = new Map<string, Value>();
  for (cursor.takes('['); !cursor.takes(']'); cursor.takes(',')) {
    const { text: name } = cursor.name("a member's name", 'value: [ x: 1.0, y: 2.0 ]');
    cursor.expect(':', `${name}: 1.0`);
    members.set(name, readItem(name));
  }
  return Object.fromEntries(members);
}

/** RosTooling's extractor writes lists as Python prints them, inside quotes: "['a', 'b']". */
function readQuotedList(text: string, type: ParameterType | undefined): Value | undefined {
  const source = new SourceText('', text);
  return source.attempt(() => {
    const cursor = new Cursor(source, readLines(source)[0]?.tokens ?? []);
    const list = readBracketed(cursor, type);
    return cursor.peek() ? undefined : list;
  });
}
