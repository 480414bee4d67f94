import {
  expectedFieldValue,
  isPrimitive,
  isText,
  parseFieldType,
  ros1Spelling,
  type Constant,
  type Field,
  type FieldType,
  type Location,
  type RosVersion,
  type Value,
} from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import { readLiteral } from './literals.ts';

export interface TypeContext {
  package: string;
  ros: RosVersion;
}

/** One line of a .msg file that declares something. */
export type MemberLine = (
  { section: 'fields'; member: Field } | { section: 'constants'; member: Constant }
) & {
  comment: string | undefined;
  nameAt: Location;
  typeAt: Location;
};

const DECLARATION = /^\s*([^\s#]+)\s*([^\s=#]*)\s*(=?)\s*/d;
const QUOTED_VALUE = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^#"'])*(?=#|$)/;

export function readMember(source: SourceText, line: number, context: TypeContext): MemberLine {
  const text = source.lines[line] ?? '';
  const match = DECLARATION.exec(text);
  const [declaration = '', writtenType = '', name = '', equals] = match ?? [];
  const groupAt = (group: number): Location => {
    const [start, end] = match?.indices?.[group] ?? [0, 0];
    return source.atLine(line, start, end - start);
  };
  const [typeAt, nameAt] = [groupAt(1), groupAt(2)];
  if (!name)
    throw new SyntaxFault(
      typeAt,
      `${writtenType} is not a field`,
      'write a type and then a name, such as: float64 x',
    );

  const type = readFieldType(writtenType, typeAt, context);
  if (writtenType.includes('/msg/')) {
    throw new SyntaxFault(
      typeAt,
      `ROS refuses the field type ${writtenType}`,
      `leave out msg/, as in ${writtenType.replace('/msg/', '/')}`,
    );
  }
  if (!/^\w+$/.test(name)) {
    throw new SyntaxFault(
      nameAt,
      `${name} is not a name`,
      'a name has only letters, digits and _; brackets go on the type',
    );
  }
  const rest = text.slice(declaration.length);
  // In ROS 1 a string constant runs to the end of the line, # and all.
  const runsOn = context.ros === 1 && equals && type.base === 'string';
  const literal = runsOn
    ? rest
    : ((isText(type.base) ? QUOTED_VALUE.exec(rest)?.[0] : undefined) ?? rest.split('#')[0] ?? '');
  const comment = rest.length > literal.length ? rest.slice(literal.length).replace(/^#+/, '') : undefined;
  const spelling = literal.trim();
  const valueAt = source.atLine(line, declaration.length, spelling.length);
  if (context.ros === 2 && isText(type.base) && (equals ? /#/ : /[#=]/).test(spelling)) {
    source.warn('misread', valueAt, 'ROS 2 acts on a # or an = even inside quotes', 'use a value without it');
  }
  const common = { comment, nameAt, typeAt };
  const member = { name, type: type.base + type.suffix };

  if (equals) {
    if (type.array || !isPrimitive(type.base)) {
      throw new SyntaxFault(
        typeAt,
        `a constant cannot be a ${writtenType}`,
        'use a number, bool or string; a default value needs no =',
      );
    }
    const value = readValue(spelling, type, valueAt, context.ros);
    const isRespelled = context.ros === 1 && spelling !== ros1Spelling(value);
    return {
      ...common,
      section: 'constants',
      member: { ...member, value, ...(isRespelled && { spelling }) },
    };
  }
  if (!spelling) return { ...common, section: 'fields', member };
  if (context.ros === 1) {
    throw new SyntaxFault(
      valueAt,
      'ROS 1 fields have no default values',
      'remove it, or start a comment with #',
    );
  }
  return {
    ...common,
    section: 'fields',
    member: { ...member, default: readValue(spelling, type, valueAt, context.ros) },
  };
}

/** Reads a type as .msg and .ros files write it, and gives a message its full name. */
export function readFieldType(written: string, at: Location, context: TypeContext): FieldType {
  const type = parseFieldType(written);
  const [, pkg = context.package, name] =
    /^(?:([\w-]+)\/(?:msg\/)?)?([A-Za-z]\w*)$/.exec(type?.base ?? '') ?? [];
  if (!type || !name) {
    throw new SyntaxFault(
      at,
      `${written} is not a type`,
      'types look like int32, string<=8, float64[3], uint8[<=4] or geometry_msgs/Pose[]',
    );
  }
  if (isPrimitive(type.base)) return type;
  const isHeader = type.base === 'Header' && context.ros === 1;
  return { ...type, base: `${isHeader ? 'std_msgs' : pkg}/msg/${name}` };
}

export function readValue(text: string, type: FieldType, at: Location, ros: RosVersion): Value {
  const value = readLiteral(text, type, ros);
  const expected = expectedFieldValue(type, value, ros);
  if (expected)
    throw new SyntaxFault(
      at,
      `${text || 'nothing'} is not a value for ${type.base}${type.suffix}`,
      `expected ${expected}`,
    );
  return value;
}
