import {
  Double,
  fitsParameterType,
  isStruct,
  parseParameterType,
  showValue,
  isDefinitePolicy,
  type Parameter,
  type Qos,
  type Value,
} from '@roscatalog/models';
import { writeInlineYaml } from '../yaml/write-yaml.ts';

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** `head` and the lines under it, or nothing if there are none. */
export function block(head: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [head, ...indent(lines)] : [];
}

export function blockOf<Item>(
  head: string,
  items: Record<string, Item> | undefined,
  write: (name: string, item: Item) => string[],
): string[] {
  return block(
    head,
    Object.entries(items ?? {}).flatMap(([name, item]) => write(name, item)),
  );
}

/** What RosTooling's grammar has no place for goes in a comment, which it skips and we read. */
export function annotate(line: string, rest: object): string {
  const kept = Object.entries(rest).filter(([, value]) => value !== undefined);
  return kept.length > 0 ? `${line}  #@ ${writeInlineYaml(Object.fromEntries(kept))}` : line;
}

/** Xtext's strings have the same escapes as JSON's. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** For the places where the grammar takes only an unquoted name. */
export function bare(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);
}

export function optionalLine(key: string, text: string | undefined): string[] {
  return text === undefined ? [] : [`${key}: ${quote(text)}`];
}

/** Undefined for a value that the grammar cannot express. */
export function writeValue(key: string, value: Value): string[] | undefined {
  if (!isStruct(value)) return isExpressible(value) ? [`${key}: ${showValue(value)}`] : undefined;
  const members = Object.entries(value);
  if (members.length === 0 || !members.every(([, member]) => isExpressible(member))) return undefined;
  const lines = members.map(
    ([name, member], index) =>
      `${quote(name)}: ${showValue(member)}${index === members.length - 1 ? ']' : ''}`,
  );
  return block(`${key}: [`, lines);
}

function isExpressible(value: Value): boolean {
  if (Array.isArray(value)) return value.length > 0 && value.every(isExpressible);
  return value instanceof Double ? Number.isFinite(value.value) : !isStruct(value);
}

/** Whether RosTooling's grammar has words for all of it. */
export function fitsGrammar(qos: Qos = {}): boolean {
  return (
    Object.values(qos).every(isDefinitePolicy) && (qos.deadline ?? qos.liveliness ?? qos.lease) === undefined
  );
}

export function writeQos(qos: Qos | undefined): string[] {
  return block(
    'qos:',
    Object.entries(qos ?? {}).map(([key, value]) => `${key}: ${value}`),
  );
}

export function writeParameter(name: string, parameter: Parameter, takesQos: boolean): string[] {
  const hasQos = takesQos && fitsGrammar(parameter.qos);
  const { type: written, default: value, qos, ...rest } = parameter;
  const type = /^[\w [\],]+$/.test(written) ? parseParameterType(written) : undefined;
  // The grammar takes `default:` for scalars and arrays, and `value:` for the rest.
  const key = type?.kind === 'List' || type?.kind === 'Struct' ? 'value' : 'default';
  const lines =
    value !== undefined && type?.kind !== 'Base64' && fitsParameterType(type, value)
      ? writeValue(key, value)
      : undefined;
  return [
    annotate(`${quote(name)}:`, {
      type: type ? undefined : written,
      default: lines ? undefined : value,
      qos: hasQos ? undefined : qos,
      ...rest,
    }),
    ...indent([`type: ${type ? written : 'String'}`, ...(lines ?? []), ...(hasQos ? writeQos(qos) : [])]),
  ];
}
