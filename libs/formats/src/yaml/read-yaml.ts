import {
  Double,
  KEY,
  LIMITS,
  Places,
  integer,
  type Finding,
  type Location,
  type Path,
  type Placed,
} from '@roscatalog/models';
import { isAlias, isMap, isScalar, isSeq, parseDocument, type Document, type ParsedNode } from 'yaml';
import { indentOf, tabWidths, widthOf } from '../text/indentation.ts';
import { SourceText, SyntaxFault } from '../text/source-text.ts';

export interface YamlReading extends Placed<unknown> {
  findings: Finding[];
}

const HINTS: Record<string, string> = {
  BAD_INDENT: 'items of one list or map must start in the same column',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put quotes around a value that contains ": "',
  MULTILINE_IMPLICIT_KEY: 'a key needs a colon and a space after it',
  MISSING_CHAR: 'look for an unclosed quote or bracket, or a missing colon or comma, here or just above',
  BAD_ALIAS: 'put quotes around a value that starts with *',
  MULTIPLE_DOCS: 'keep one model in each file',
};

/**
 * Reads strict YAML: one document, no anchors, tags or repeated keys. Integers and doubles stay apart.
 * With `isAllText`, each scalar but null is the text that was written.
 */
export function readYaml(text: string, file: string, { isAllText = false } = {}): YamlReading {
  const source = new SourceText(file, text);
  const places = new Places();
  const model = source.attempt(() => {
    refuseDeepNesting(source);
    const { document, locate } = parseLoosely(source);
    const [fault] = [...document.errors, ...document.warnings];
    // After its first fault a YAML parser is guessing, so the later ones only mislead.
    if (fault) {
      const message =
        fault.code === 'MULTIPLE_DOCS' ? 'the file has more than one YAML document' : fault.message;
      throw new SyntaxFault(
        locate(fault.pos),
        `not valid YAML: ${message}`,
        fault.message.includes('flow-seq-start')
          ? 'put quotes around a value that contains ['
          : (HINTS[fault.code] ?? HINTS.MISSING_CHAR),
      );
    }

    const convert = (node: ParsedNode | null, path: Path): unknown => {
      if (!node) return null;
      if (path.length > LIMITS.nesting) throw tooDeep(locate(node.range));
      if (isAlias(node) || node.tag) {
        throw new SyntaxFault(
          locate(node.range),
          'YAML aliases and tags are not allowed',
          'write the value out, in quotes if it starts with * or !',
        );
      }
      if (!(isScalar(node) && node.value === null)) places.set(path, locate(node.range));
      // A finding about statements names one of their lines.
      if (isScalar(node) && node.type === 'BLOCK_LITERAL')
        for (const index of node.source.trimEnd().split('\n').keys())
          places.set([...path, index], lineAt(source, locate(node.range).line + index));
      if (isSeq(node)) return node.items.map((item, index) => convert(item, [...path, index]));
      if (!isMap(node)) return isAllText && node.value !== null ? node.source : scalarOf(node.value);

      const members = new Map<string, unknown>();
      for (const { key, value } of node.items) {
        if (!isScalar(key))
          throw new SyntaxFault(locate(key.range), 'a key must be plain text', 'put quotes around it');
        const name = key.source;
        if (members.has(name))
          source.error(locate(key.range), `${name} is given twice`, 'merge the two, or rename one');
        places.set([...path, name, KEY], locate(key.range));
        if (!isScalar(value) || value.value === null) places.set([...path, name], locate(key.range));
        members.set(name, convert(value, [...path, name]));
      }
      return Object.fromEntries(members);
    };
    return convert(document.contents, []);
  });
  places.set([], source.at(0, 0));
  return { model, places, findings: source.findings };
}

function lineAt(source: SourceText, line: number): Location {
  return source.atLine(line, indentOf(source.lines[line] ?? '').length, Infinity);
}

function scalarOf(value: unknown): unknown {
  if (typeof value === 'bigint') return integer(value);
  return typeof value === 'number' ? new Double(value) : value;
}

interface Parsed {
  document: Document.Parsed;
  locate: (range: readonly [number, number, ...number[]]) => Location;
}

/** YAML forbids tabs as indentation, but editors write them, and no-break spaces. They are widened, and columns mapped back. */
export function parseLoosely(source: SourceText): Parsed {
  const parseText = (text: string): Document.Parsed =>
    parseDocument(text, { intAsBigInt: true, uniqueKeys: false, prettyErrors: false });
  const asWritten: Parsed = {
    document: parseText(source.text),
    locate: ([start, end]) => source.at(start, end),
  };
  const needsWidening =
    asWritten.document.errors.length > 0 ? /^ *[\t\u00a0]|[:-]\u00a0/m : /^( *-?| *[\w.-]+:)\u00a0/m;
  if (!needsWidening.test(source.text)) return asWritten;

  const attempts = tabWidths(source.lines).map((tabWidth): Parsed => {
    const lines = source.lines.map((line) =>
      line
        .replace(indentOf(line), (indent) => ' '.repeat(widthOf(indent, tabWidth)))
        .replace(/^( *-)\u00a0/, '$1 ')
        .replace(/^([^:"']*:)\u00a0/, '$1 '),
    );
    const widened = new SourceText(source.file, lines.join('\n'));
    const locate: Parsed['locate'] = ([start, end]) => {
      const { line, column, length, text } = widened.at(start, end);
      const added = text.length - (source.lines[line - 1]?.length ?? 0);
      return source.atLine(line - 1, Math.max(0, column - 1 - added), length);
    };
    return { document: parseText(widened.text), locate };
  });
  return attempts.find(({ document }) => document.errors.length === 0) ?? attempts[0] ?? asWritten;
}

/** The parser would spend seconds on a line of thousands of brackets before the depth could be checked. */
function refuseDeepNesting(source: SourceText): void {
  const run = new RegExp(`(?:(?:[[{]|- |\\? )\\s*(?:\\w{1,32}: )?){${LIMITS.nesting * 4}}`).exec(source.text);
  if (run) throw tooDeep(source.at(run.index));
}

function tooDeep(at: Location): SyntaxFault {
  return new SyntaxFault(at, `nested more than ${LIMITS.nesting} levels deep`, 'flatten the value');
}
