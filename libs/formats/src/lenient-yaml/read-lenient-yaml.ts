import { LIMITS, type Location } from '@roscatalog/models';
import { isAlias, isMap, isScalar, isSeq, parseDocument, type Document, type ParsedNode } from 'yaml';
import { indentOf, tabWidths, widthOf } from '../text/indentation.ts';
import { SourceText, SyntaxFault } from '../text/source-text.ts';
import { indentContinuations } from './indent-continuations.ts';

/** A scalar keeps its text, since the reader knows best which type it has. A null has none of the three. */
export interface YamlNode {
  /** Where it starts, or its key if it has one. */
  at: Location;
  text?: string;
  items?: YamlNode[];
  members?: Map<string, YamlNode>;
}

interface Parsed {
  document: Document.Parsed;
  parsed: SourceText;
}

/** Values in one file, once its aliases are written out. */
const MOST_VALUES = 200_000;
const DEEP_RUN = new RegExp(`(?:(?:[[{]|- |\\? )\\s*(?:"?\\w{1,32}"?: ?)?){${LIMITS.nesting * 4}}`);

/**
 * Reads YAML or JSON that was written for another tool, as PyYAML would: with anchors and merge keys, the last
 * of two equal keys, and only the first document.
 */
export function readLenientYaml(source: SourceText): YamlNode {
  const tooDeep = (at: Location): SyntaxFault =>
    new SyntaxFault(at, `nested more than ${LIMITS.nesting} levels deep`, 'flatten the value');
  const run = DEEP_RUN.exec(source.text);
  if (run) throw tooDeep(source.at(run.index));

  const { document, parsed } = parseMended(source);
  const fault = faultOf(document);
  if (fault) {
    const hint = 'check the indentation, and look for an unclosed quote or bracket here or just above';
    throw new SyntaxFault(parsed.at(...fault.pos), `not valid YAML: ${fault.message}`, hint);
  }

  const anchors = new Map<string, { node: YamlNode; size: number; height: number }>();
  let [count, deepest] = [0, 0];

  function convert(node: ParsedNode | null, at: Location, depth: number): YamlNode {
    const anchored = isAlias(node) ? anchors.get(node.source) : undefined;
    if (isAlias(node) && !anchored)
      throw new SyntaxFault(
        at,
        `no anchor &${node.source} comes before this`,
        'put quotes around a value that starts with *',
      );
    const [countBefore, deepestBefore] = [count, deepest];
    count += anchored?.size ?? 1;
    deepest = depth + (anchored?.height ?? 0);
    if (deepest > LIMITS.nesting) throw tooDeep(at);
    if (count > MOST_VALUES)
      throw new SyntaxFault(
        at,
        `the file has more than ${MOST_VALUES} values`,
        'use fewer aliases, or split it',
      );
    const converted = anchored ? { ...anchored.node, at } : convertContent(node, at, depth);
    if (node?.anchor)
      anchors.set(node.anchor, { node: converted, size: count - countBefore, height: deepest - depth });
    deepest = Math.max(deepest, deepestBefore);
    return converted;
  }

  function convertContent(node: ParsedNode | null, at: Location, depth: number): YamlNode {
    const locate = ({ range }: ParsedNode): Location => parsed.at(range[0], range[1]);
    if (isSeq(node)) return { at, items: node.items.map((item) => convert(item, locate(item), depth + 1)) };
    if (!isMap(node)) return isScalar(node) && node.value !== null ? { at, text: node.source } : { at };
    const members = new Map<string, YamlNode>();
    for (const { key, value } of node.items) {
      const member = convert(value, isScalar(key) ? locate(key) : at, depth + 1);
      if (!isScalar(key)) continue;
      if (key.source !== '<<') members.set(key.source, member);
      else
        for (const [name, merged] of (member.items ?? [member]).flatMap((each) => [...(each.members ?? [])]))
          if (!members.has(name)) members.set(name, merged);
    }
    return { at, members };
  }

  return convert(document.contents, source.at(0), 0);
}

function faultOf({ errors }: Document.Parsed): Document['errors'][number] | undefined {
  return errors.find(({ code }) => code !== 'MULTIPLE_DOCS');
}

/** Mends indentation that YAML forbids but editors write or PyYAML takes. Every line keeps its number. */
function parseMended(source: SourceText): Parsed {
  const parse = (parsed: SourceText): Parsed => ({
    document: parseDocument(parsed.text, { uniqueKeys: false, prettyErrors: false }),
    parsed,
  });
  const widened = (tabWidth: number): string[] =>
    source.lines.map((line) =>
      line
        .replace(indentOf(line), (indent) => ' '.repeat(widthOf(indent, tabWidth)))
        .replace(/([-:,])\u00a0/g, '$1 '),
    );
  const candidates = /^ *\t|\u00a0/m.test(source.text)
    ? tabWidths(source.lines).map(widened)
    : [source.lines];
  let first: Parsed | undefined;
  for (const mend of [(lines: readonly string[]) => lines, indentContinuations]) {
    for (const lines of candidates) {
      const attempt = parse(new SourceText(source.file, mend(lines).join('\n')));
      if (!faultOf(attempt.document)) return attempt;
      first ??= attempt;
    }
  }
  return first ?? parse(source);
}
