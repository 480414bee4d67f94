import {
  Double,
  LIMITS,
  isRecord,
  parseDouble,
  yamlScalar,
  type Finding,
  type Scalar,
  type Value,
  type YamlReader,
} from '@roscatalog/models';
import { FAILSAFE_SCHEMA, Type, YAMLException, load } from 'js-yaml';
import { indentOf, tabWidths, widthOf } from '../text/indentation.ts';
import { SourceText, SyntaxFault } from '../text/source-text.ts';
import { Numbered, mergeRepeated, numberScalars } from './repeated-keys.ts';

export type { YamlReader };

/** A scalar without quotes. Its type is settled later, since the key `y` is no boolean. */
class Plain {
  readonly [Symbol.toStringTag] = 'Plain';
  constructor(readonly text: string) {}
  toString(): string {
    return this.text;
  }
}

const tagged = (tag: string, construct: (text: string) => unknown): Type =>
  new Type(tag, { kind: 'scalar', construct: (text: string | null) => construct(text ?? '') });

const schema = FAILSAFE_SCHEMA.extend({
  implicit: [
    new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text: string) => text === '<<' }),
    tagged('?plain', (text) => new Plain(text)),
  ],
  explicit: [
    ...['int', 'bool', 'null'].map((name) => tagged(`tag:yaml.org,2002:${name}`, (text) => new Plain(text))),
    tagged('tag:yaml.org,2002:float', (text) => parseDouble(text) ?? text),
    tagged('tag:yaml.org,2002:binary', (text) => text),
    tagged('!degrees', (text) => new Plain(`deg(${text})`)),
    tagged('!radians', (text) => new Plain(`rad(${text})`)),
  ],
});

/** Reads YAML as ROS does, with anchors and YAML 1.1's scalars. What is null is left out. */
export function readParameterYaml(
  text: string,
  file: string,
  reader: YamlReader,
): { content: Value | undefined; hasNulls: boolean; findings: Finding[] } {
  const source = new SourceText(file, text);
  let room = LIMITS.parameterValues;
  let hasNulls = false;
  const convert = (data: unknown, depth: number): Value | undefined => {
    if (--room < 0 || depth > LIMITS.nesting / 2) {
      const limit = room < 0 ? `${LIMITS.parameterValues} values` : `${LIMITS.nesting / 2} levels`;
      throw new SyntaxFault(source.at(0), `with its aliases written out, this has over ${limit}`, 'split it');
    }
    if (data instanceof Numbered) return convert(data.scalar, depth);
    if (data instanceof Plain) return scalarOf(data.text, reader);
    if (Array.isArray(data)) return data.flatMap((item) => [convert(item, depth + 1) ?? ''] as const);
    if (!isRecord(data)) return typeof data === 'string' || data instanceof Double ? data : undefined;
    return mergeRepeated(
      Object.entries(data).flatMap(([key, item]) => {
        const value = convert(item, depth + 1);
        hasNulls ||= value === undefined;
        return value === undefined ? [] : [[key, value]];
      }),
    );
  };
  const content = source.attempt(() => convert(parse(source, reader), 0));
  return { content, hasNulls, findings: source.findings };
}

function parse(source: SourceText, reader: YamlReader): unknown {
  const widened = (tabWidth: number): string =>
    source.lines
      .map((line) => line.replace(indentOf(line), (indent) => ' '.repeat(widthOf(indent, tabWidth))))
      .join('\n');
  const hasTabs = /^ *[\t\u00a0]/m.test(source.text);
  // A file with merge keys reaches rcl only through PyYAML, which keeps the last of a repeated key.
  const keepsRepeated = reader === 'rcl' && !/<<\s*:/.test(source.text);
  const options = {
    schema,
    json: true,
    maxDepth: LIMITS.nesting,
    ...(keepsRepeated && { listener: numberScalars }),
  };
  let fault: YAMLException | undefined;
  for (const text of hasTabs ? tabWidths(source.lines).map(widened) : [source.text]) {
    try {
      return load(text, options);
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      fault ??= error;
    }
  }
  const { line = 0, column = 0 } = { ...fault?.mark };
  throw new SyntaxFault(
    source.atLine(Math.min(line, source.lines.length - 1), column, 1),
    `not valid YAML: ${fault?.reason ?? ''}`,
    'check the indentation, quotes and brackets, here or just above',
  );
}

/** Undefined for null. */
function scalarOf(text: string, reader: YamlReader): Scalar | undefined {
  return (reader === 'pyyaml' ? angleOf(text) : undefined) ?? yamlScalar(text, reader);
}

/** rosparam reads `deg(90)` and `rad(pi/2)`. */
function angleOf(text: string): Double | undefined {
  const [, unit, expression = ''] = /^(deg|rad)\(([^()]*)\)$/.exec(text) ?? [];
  if (!unit) return undefined;
  const factors = expression.replace(/\s/g, '').match(/\/?[^*/]+/g) ?? [];
  const angle = factors.reduce((product, factor) => {
    const number = Number(factor.replace('/', '').replace('pi', String(Math.PI)));
    return factor.startsWith('/') ? product / number : product * number;
  }, 1);
  return Number.isFinite(angle) ? new Double(unit === 'deg' ? (angle * Math.PI) / 180 : angle) : undefined;
}
