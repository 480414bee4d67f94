import { isRecord } from '@roscatalog/models';
import { isMap, isScalar, parseDocument, type ParsedNode, type YAMLMap } from 'yaml';
import { indentOf, tabWidths, widthOf } from '../text/indentation.ts';
import { writeInlineYaml } from './write-yaml.ts';

type Members = [string, unknown][];

/**
 * Adds the keys that a person's file lacks, and changes no character that it has. Maps are written as blocks down to
 * `levels`, and on one line below. Only tabs that indent give way, to spaces. Undefined if the file is not YAML.
 */
export function addToYaml(text: string, additions: object, levels: number): string | undefined {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const whole = text === '' || text.endsWith('\n') ? text : text + newline;
  const { contents, errors } = parseDocument(whole);
  if (errors.length > 0)
    return /^ *[\t\u00a0]/m.test(whole) ? addToYaml(withSpaces(whole), additions, levels) : undefined;
  const insertions: [offset: number, text: string][] = [];
  const columnOf = (offset: number): number => offset - whole.lastIndexOf('\n', offset - 1) - 1;
  const nextLine = (offset: number): number => whole.indexOf('\n', offset - 1) + 1;
  const block = (members: Members, indent: number, level: number): string =>
    members
      .map(([key, item]) => {
        const head = `${' '.repeat(indent)}${keyOf(key)}:`;
        return isRecord(item) && level < levels
          ? head + newline + block(membersOf(item), indent + 2, level + 1)
          : `${head} ${writeInlineYaml(item)}${newline}`;
      })
      .join('');

  function addTo(map: YAMLMap.Parsed, members: Members, level: number): void {
    const fresh: Members = [];
    for (const [key, item] of members) {
      const pair = map.items.find((each) => isScalar(each.key) && each.key.source === key);
      if (!pair) fresh.push([key, item]);
      else if (isRecord(item) && isMap(pair.value)) addTo(pair.value, membersOf(item), level + 1);
      else if (isRecord(item) && !map.flow && isEmpty(pair.value)) {
        const [start, end] = pair.key.range;
        insertions.push([nextLine(end), block(membersOf(item), columnOf(start) + 2, level + 1)]);
      }
    }
    if (fresh.length === 0) return;
    const last = map.items.at(-1);
    if (map.flow) {
      const inline = fresh.map(([key, item]) => `${keyOf(key)}: ${writeInlineYaml(item)}`).join(', ');
      insertions.push(last ? [(last.value ?? last.key).range[1], `, ${inline}`] : [map.range[0] + 1, inline]);
    } else if (last)
      insertions.push([nextLine(endOf(map)), block(fresh, columnOf(last.key.range[0]), level)]);
  }

  if (isMap(contents)) addTo(contents, membersOf(additions), 1);
  else insertions.push([whole.length, block(membersOf(additions), 0, 1)]);
  // At one offset, what is nested deeper was found first, and has to stand first.
  return insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((result, [offset, added]) => result.slice(0, offset) + added + result.slice(offset), whole);
}

function withSpaces(text: string): string {
  const lines = text.split('\n');
  const widened = (tabWidth: number): string =>
    lines
      .map((line) => line.replace(indentOf(line), (indent) => ' '.repeat(widthOf(indent, tabWidth))))
      .join('\n');
  return (
    tabWidths(lines)
      .map(widened)
      .find((each) => parseDocument(each).errors.length === 0) ?? widened(2)
  );
}

function membersOf(record: object): Members {
  return Object.entries(record).filter(([, item]) => item !== undefined);
}

function keyOf(name: string): string {
  return /^[A-Za-z_][\w./]*$/.test(name) && !/^(true|false|null)$/i.test(name) ? name : writeInlineYaml(name);
}

function isEmpty(node: ParsedNode | null): boolean {
  return node === null || (isScalar(node) && node.value === null && node.source === '');
}

/** Where its last value ends, before any comment. */
function endOf(node: ParsedNode): number {
  const last = isMap(node) && !node.flow ? node.items.at(-1) : undefined;
  if (!last) return node.range[1];
  return last.value && !isEmpty(last.value) ? endOf(last.value) : last.key.range[1];
}
