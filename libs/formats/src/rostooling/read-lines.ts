import { LIMITS } from '@roscatalog/models';
import { indentOf, tabWidths, widthOf } from '../text/indentation.ts';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';

export interface Token {
  kind: 'word' | 'string' | 'sign';
  /** A string's value, without quotes or escapes. */
  text: string;
  start: number;
  end: number;
}

/** One statement and those indented under it. A string or a [ ] may run over several lines of the file. */
export interface Line {
  tokens: [Token, ...Token[]];
  /** The text after `#@`. */
  annotation?: Token;
  indent: number;
  children: Line[];
}

const TOKEN = new RegExp(
  [
    /(?<newline>\n)|[^\S\n]+/,
    /#@(?<annotation>[^\n]*)|#[^\n]*|\/\*[^]*?(?:\*\/|$)/,
    /(?<string>"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*')/,
    /(?<sign>->|[:[\],=])/,
    /(?<word>(?!["'])[^\s:[\],=#-]*(?:-(?!>)[^\s:[\],=#-]*)*)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

/** Splits a RosTooling file into statements, nested by their indentation. */
export function readLines(source: SourceText): Line[] {
  const [tabWidth = 8] = tabWidths(source.lines);
  const top: Line[] = [];
  const open: Line[] = [];
  for (const { tokens, annotation } of splitStatements(source)) {
    const at = source.at(tokens[0].start);
    const line: Line = { tokens, annotation, indent: widthOf(indentOf(at.text), tabWidth), children: [] };
    while ((open.at(-1)?.indent ?? -1) >= line.indent) open.pop();
    (open.at(-1)?.children ?? top).push(line);
    if (!isComplete(line)) open.push(line);
    if (open.length > LIMITS.nesting)
      throw new SyntaxFault(at, `nested more than ${LIMITS.nesting} levels deep`);
  }
  return top;
}

/** Nothing belongs under `key: value`, so a line that is indented further is only unevenly indented. */
function isComplete({ tokens }: Line): boolean {
  return tokens.length > 2 && tokens[1]?.text === ':';
}

function* splitStatements(source: SourceText): Generator<Pick<Line, 'tokens' | 'annotation'>> {
  const text = `${source.text}\n`;
  const brackets: Token[] = [];
  let tokens: Token[] = [];
  let annotation: Token | undefined;

  for (let start = 0; start < text.length;) {
    // A dash that opens a statement marks a list item, whether or not a space follows it.
    const isDash = tokens.length === 0 && text[start] === '-';
    TOKEN.lastIndex = start;
    const match = isDash ? undefined : TOKEN.exec(text);
    if (!isDash && !match?.[0])
      throw new SyntaxFault(source.at(start), 'this quote is never closed', 'add the closing quote');
    const end = start + (match?.[0].length ?? 1);
    const { newline, annotation: note, string, sign, word } = match?.groups ?? { sign: '-' };

    if (string) tokens.push({ kind: 'string', text: unquote(string), start, end });
    else if (sign ?? word)
      tokens.push({ kind: sign ? 'sign' : 'word', text: text.slice(start, end), start, end });
    else if (note !== undefined) annotation = { kind: 'string', text: note, start, end };

    if (sign === '[') brackets.push({ kind: 'sign', text: sign, start, end });
    if (sign === ']') brackets.pop();
    if (brackets.length > LIMITS.nesting)
      throw new SyntaxFault(source.at(start), `nested more than ${LIMITS.nesting} levels deep`);
    if (newline && brackets.length === 0) {
      const [first, ...rest] = tokens;
      if (first) yield { tokens: [first, ...rest], annotation };
      [tokens, annotation] = [[], undefined];
    }
    start = end;
  }
  if (brackets[0])
    throw new SyntaxFault(source.at(brackets[0].start), 'this [ is never closed', 'add the closing ]');
  if (tokens[0])
    throw new SyntaxFault(
      source.at(tokens[0].start),
      'a /* comment after this is never closed',
      'add the closing */',
    );
}

const ESCAPES = new Map(
  Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', "'": "'", '\\': '\\' }),
);

function unquote(quoted: string): string {
  const escapes = quoted.startsWith("'") ? /\\u([\da-f]{4})|\\([^])|''/gi : /\\u([\da-f]{4})|\\([^])/gi;
  return quoted.slice(1, -1).replace(escapes, (whole, code?: string, letter?: string) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    return letter === undefined ? "'" : (ESCAPES.get(letter) ?? whole);
  });
}
