import { Double, isInteger, isRecord } from '@roscatalog/models';
import { Document, Scalar, visit, type ScalarTag } from 'yaml';

const doubleTag: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof Double,
  resolve: (text) => new Double(Number(text)),
  stringify: ({ value }) => showDouble(value),
};

/** A list or map of scalars this short goes on one line. */
const LONGEST_INLINE = 90;
/** YAML wants a `?` before a key of over 1,024 characters. */
const LONGEST_KEY = 1000;

/**
 * Writes YAML that means the same to a YAML 1.1 reader, such as PyYAML, and never uses an alias. The library
 * quotes the scalars. The layout is done here, in a tenth of the time that building its tree would take.
 */
export function writeYaml(data: unknown, { isBlockStyle = false } = {}): string {
  return `${written(data, '', isBlockStyle ? -Infinity : 0)}\n`;
}

/** All lines but the first have the indent. */
function written(data: unknown, indent: string, depth: number): string {
  return inline(data, indent, depth) ?? onLines(data, indent, depth);
}

function onLines(data: unknown, indent: string, depth: number): string {
  const inner = `${indent}  `;
  const items = Array.isArray(data)
    ? data.map((item) => `- ${written(item, inner, depth + 1)}`)
    : mapMembers(data, (name, item) => {
        const key = keyOf(name, indent);
        const value = inline(item, inner, depth + 1);
        return value === undefined
          ? `${key}:\n${inner}${onLines(item, inner, depth + 1)}`
          : `${key}: ${value}`;
      });
  return items.join(`\n${indent}`);
}

function keyOf(name: string, indent: string): string {
  const key = inFlow(name);
  return key.length > LONGEST_KEY ? `? ${key}\n${indent}` : key;
}

/** What follows its key on the same line: a scalar, or a short list or map of them. */
function inline(data: unknown, indent: string, depth: number): string | undefined {
  if (!isNested(data)) return inBlock(data, indent);
  if (isEmpty(data)) return Array.isArray(data) ? '[]' : '{}';
  if (depth < 2 || Object.values(data).some((item) => isNested(item) && !isEmpty(item))) return undefined;
  const json = JSON.stringify(data, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  if (json.length > LONGEST_INLINE || json.includes('\\n')) return undefined;
  return Array.isArray(data)
    ? `[ ${data.map(inFlow).join(', ')} ]`
    : `{ ${mapMembers(data, (name, item) => `${inFlow(name)}: ${inFlow(item)}`).join(', ')} }`;
}

function isNested(data: unknown): data is object {
  return Array.isArray(data) || isRecord(data);
}

function isEmpty(data: object): boolean {
  return Object.values(data).every((item) => item === undefined);
}

function mapMembers(data: unknown, write: (name: string, item: unknown) => string): string[] {
  const members = data as Record<string, unknown>;
  return Object.keys(members)
    .filter((name) => members[name] !== undefined)
    .map((name) => write(name, members[name]));
}

/** Most scalars need no quotes anywhere, and most of the others have nothing to escape. */
function simple(value: unknown): string | undefined {
  if (value instanceof Double) return showDouble(value);
  if (typeof value !== 'string')
    return isInteger(value) || typeof value === 'boolean' ? String(value) : undefined;
  if (/^(\*[\w/*.() ]*|-?\d{1,9}(\.\d+)?|[Tt]rue|[Ff]alse|)$/.test(value)) return `"${value}"`;
  const isPlain = /^([A-Za-z_$/]|~\/|\.\.\/)[\w./:$()<=>+* -]*$/.test(value) && !/: |[: ]$/.test(value);
  return isPlain && !/^([yn]|yes|no|on|off|true|false|null|_[\d_:.]*|e[-+]?\d+)$/i.test(value)
    ? value
    : undefined;
}

function showDouble(value: unknown): string {
  return String(value).replace(/nan|inf/, '.$&');
}

function inFlow(value: unknown): string {
  if (typeof value === 'string' && value.includes('\n')) return writeInlineYaml(value);
  return simple(value) ?? print(documentOf([value], true)).slice('[ '.length, -' ]\n'.length);
}

function inBlock(value: unknown, indent: string): string {
  return (
    simple(value) ??
    print(documentOf({ k: value }))
      .slice('k: '.length, -1)
      .replaceAll('\n  ', `\n${indent}`)
  );
}

/** The same on one line, with every string value in double quotes. */
export function writeInlineYaml(data: unknown): string {
  const document = documentOf(data);
  visit(document, {
    Collection(_, node) {
      node.flow = true;
    },
    Scalar(key, node) {
      if (typeof node.value === 'string' && (key !== 'key' || !/^\w+$/.test(node.value)))
        node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return print(document).trimEnd();
}

/** Characters that YAML 1.1 takes for line breaks or refuses, and that JSON's escaping leaves alone. */
const UNPRINTABLE = /[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g;

function documentOf(data: unknown, flow = false): Document {
  const document = new Document(data, {
    customTags: [doubleTag],
    compat: 'yaml-1.1',
    aliasDuplicateObjects: false,
    flow,
  });
  visit(document, {
    Scalar(_, node) {
      const { value } = node;
      if (typeof value === 'string' && (value.search(UNPRINTABLE) >= 0 || /^[\s=]|[?\t\r]|\s$/.test(value))) {
        node.type = Scalar.QUOTE_DOUBLE;
      }
    },
  });
  return document;
}

function print(document: Document): string {
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true, singleQuote: false, blockQuote: 'literal' })
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
