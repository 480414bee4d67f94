import {
  parseFieldType,
  parseTypeName,
  partsOf,
  type Body,
  type Constant,
  type Field,
  type NamedType,
  type RosVersion,
} from '@roscatalog/models';
import { splitLines, writeRemarks } from './comments.ts';
import { writeLiteral } from './literals.ts';

/** Writes a type as its .msg, .srv or .action file. */
export function writeMsg(type: NamedType, ros: RosVersion): string {
  return partsOf(type)
    .map(([, body]) => writeBody(body, type.package, ros))
    .join('---\n');
}

interface Declaration {
  code: string;
  remarks: string[];
  /** Whether a comment may follow on the same line. */
  isOpen: boolean;
}

function writeBody(
  { description = '', constants = [], fields = [] }: Body,
  pkg: string,
  ros: RosVersion,
): string {
  const blocks = [
    splitLines(description).map(comment),
    writeDeclarations(constants.map((constant) => declareConstant(constant, ros))),
    writeDeclarations(fields.map((field) => declareField(field, pkg, ros))),
  ].filter((lines) => lines.length > 0);
  // A comment on the very first line would be read as the type's own.
  const lead = !description && blocks[0]?.[0]?.startsWith('#') ? '\n' : '';
  return lead + blocks.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function writeDeclarations(declarations: Declaration[]): string[] {
  const isTrailing = ({ code, remarks, isOpen }: Declaration): boolean =>
    isOpen && remarks.length === 1 && code.length + remarks.join().length < 100;
  const column = declarations
    .filter(isTrailing)
    .reduce((widest, { code }) => Math.max(widest, code.length), 0);
  return declarations.flatMap((declaration, index) => {
    const { code, remarks } = declaration;
    if (isTrailing(declaration)) return [`${code.padEnd(column)}  ${remarks.map(comment).join()}`];
    return [...(remarks.length > 0 && index > 0 ? [''] : []), ...remarks.map(comment), code];
  });
}

function declareConstant(constant: Constant, ros: RosVersion): Declaration {
  const { type, name, value, spelling } = constant;
  const code = oneLine(`${type} ${name}=${spelling ?? writeLiteral(value, ros)}`);
  return { code, remarks: writeRemarks(constant), isOpen: ros === 2 || type !== 'string' };
}

function declareField(field: Field, pkg: string, ros: RosVersion): Declaration {
  const value = field.default === undefined || ros === 1 ? '' : ` ${writeLiteral(field.default, ros)}`;
  return {
    code: oneLine(`${shortType(field.type, pkg)} ${field.name}${value}`),
    remarks: writeRemarks(field),
    isOpen: true,
  };
}

function shortType(written: string, pkg: string): string {
  const type = parseFieldType(written);
  const nested = type && parseTypeName(type.base);
  if (!nested) return written;
  // ROS 1 takes a bare Header for std_msgs's.
  const isLocal = nested.package === pkg && nested.name !== 'Header';
  return `${isLocal ? '' : `${nested.package}/`}${nested.name}${type.suffix}`;
}

/** The format has no way to write a line break in a value. */
function oneLine(code: string): string {
  return splitLines(code).join('\\n');
}

function comment(line: string): string {
  return `# ${line}`.trimEnd();
}
