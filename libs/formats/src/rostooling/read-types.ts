import { KEY, TYPE_KINDS, isText, suggest, typeKinds, type Path, type TypeKind } from '@roscatalog/models';
import { readFieldType, readValue } from '../msg/read-member.ts';
import { SyntaxFault } from '../text/source-text.ts';
import type { Cursor } from './cursor.ts';
import type { Line } from './read-lines.ts';
import type { KeyReader, Reader, Unchecked } from './reader.ts';

/** Readers for the `msgs:`, `srvs:` and `actions:` keys of a package. */
export function typeReaders(reader: Reader, model: Unchecked, pkg: string): Record<string, KeyReader> {
  const readerOf = (kind: TypeKind): [string, KeyReader] => {
    const { section } = TYPE_KINDS[kind];
    const readSection: KeyReader = (_, { children }) => {
      reader.each(children, (cursor, line) => {
        const name = cursor.name("a type's name", 'Pose');
        cursor.takes(':');
        cursor.end(`${name.text} with its parts indented on the lines below`);
        const definition = readDefinition(reader, kind, pkg, line.children, [section, name.text]);
        reader.put(model, [section], name, reader.annotated(definition, line));
      });
    };
    return [section, readSection];
  };
  return Object.fromEntries(typeKinds.map(readerOf));
}

interface Members {
  fields: Unchecked[];
  constants: Unchecked[];
}

/** Goes by the words `message`, `request` and so on, because these files are seldom indented evenly. */
function readDefinition(reader: Reader, kind: TypeKind, pkg: string, lines: Line[], path: Path): Unchecked {
  const parts: readonly string[] = TYPE_KINDS[kind].parts;
  const definition: Unchecked = Object.fromEntries(parts.map((part) => [part, {}]));
  let current: { part: string; members: Members } | undefined;

  reader.each(flatten(lines), (cursor, line) => {
    const [first] = line.tokens;
    if (first.kind === 'word' && parts.includes(first.text)) {
      cursor.name('a part', first.text);
      cursor.takes(':');
      current = { part: first.text, members: { fields: [], constants: [] } };
      definition[first.text] = reader.annotated({ ...current.members }, line);
    }
    if (!current)
      throw new SyntaxFault(cursor.at(first), `expected ${parts.join(' or ')}`, suggest(first.text, parts));
    while (cursor.peek())
      readMember(reader, cursor, line, current.members, { pkg, path: [...path, current.part] });
  });
  return definition;
}

function flatten(lines: Line[]): Line[] {
  return lines.flatMap((line) => [line, ...flatten(line.children)]);
}

/** Reads `type name` or `type NAME=value`. A line may hold several. */
function readMember(
  reader: Reader,
  cursor: Cursor,
  line: Line,
  members: Members,
  { pkg, path }: { pkg: string; path: Path },
): void {
  const example = 'float64[] ranges';
  const base = cursor.name('a type', example);
  const size = cursor.takes('[') ? readSize(cursor) : '';
  // As in ROS 1, a bare Header is std_msgs's. Older files write package.Type.
  const type = readFieldType(base.text.replace('.', '/') + size, cursor.at(base), { package: pkg, ros: 1 });
  const name = cursor.name("the field's name", example);
  const member: Unchecked = { name: name.text, type: type.base + type.suffix };

  const section = cursor.takes('=') ? 'constants' : 'fields';
  if (section === 'constants') {
    const value = cursor.name('a value', 'uint8 READY=1');
    // A .ros file does not say which ROS it is for, and only ROS 1's byte is signed.
    const ros = value.text.startsWith('-') ? 1 : 2;
    member.value =
      isText(type.base) || value.kind === 'string'
        ? value.text
        : readValue(value.text, type, cursor.at(value), ros);
  }
  const memberPath = [...path, section, members[section].length];
  reader.places.set(memberPath, cursor.at(name));
  reader.places.set([...memberPath, KEY], cursor.at(name));
  reader.places.set([...memberPath, 'type'], cursor.at(base));
  members[section].push(cursor.peek() ? member : reader.annotated(member, line));
}

function readSize(cursor: Cursor): string {
  const size = cursor.sees(']') ? '' : cursor.text('a size', 'float64[3] xyz', () => cursor.sees(']')).text;
  cursor.expect(']', 'float64[] ranges');
  return `[${size}]`;
}
