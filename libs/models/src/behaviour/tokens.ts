import { BehaviourFault } from './syntax.ts';

export interface Token {
  kind: 'name' | 'number' | 'text' | 'sign' | 'end';
  /** A sign or keyword in its ASCII spelling. */
  value: string;
  start: number;
  end: number;
  line: number;
}

export const KEYWORDS = 'always and else eventually false if not or return true var'.split(' ');

/** What may be written in place of a keyword or sign. */
const SYMBOLS: Readonly<Record<string, string>> = {
  '□': 'always',
  '◇': 'eventually',
  '∧': 'and',
  '&&': 'and',
  '∨': 'or',
  '||': 'or',
  '¬': 'not',
  '!': 'not',
  '≡': '==',
  '≠': '!=',
  '≤': '<=',
  '≥': '>=',
};

const TOKEN =
  /[^\S\n]+|#.*|(?<number>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)|(?<name>[A-Za-z_]\w*)|(?<text>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|(?<sign>[=!<>]=|&&|\|\||[-+*/%<>=!.,:;()[\]{}\n□◇∧∨¬≡≠≤≥])/y;

/** A line break inside brackets, or after an operator, ends no statement. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let [line, depth] = [0, 0];
  for (let start = 0; start < source.length; start = TOKEN.lastIndex) {
    TOKEN.lastIndex = start;
    const { number, name, text, sign } = TOKEN.exec(source)?.groups ?? refuse(source, start, line);
    const add = (kind: Token['kind'], value: string): void => {
      tokens.push({ kind, value, start, end: TOKEN.lastIndex, line });
    };
    const last = tokens.at(-1);
    if (number) add('number', number);
    else if (name) add(KEYWORDS.includes(name) && last?.value !== '.' ? 'sign' : 'name', name);
    else if (text) add('text', unquote(text));
    else if (sign === '\n') {
      if (depth === 0 && !(last?.kind === 'sign' && /^([-+*/%<>=,]|.=|and|or)$/.test(last.value)))
        add('sign', ';');
      line++;
    } else if (sign) add('sign', SYMBOLS[sign] ?? sign);
    depth += Number(sign === '(' || sign === '[') - Number(sign === ')' || sign === ']');
  }
  return [
    ...tokens,
    { kind: 'end', value: '', start: source.length, end: source.length, line: tokens.at(-1)?.line ?? 0 },
  ];
}

function refuse(source: string, start: number, line: number): never {
  const [character = ''] = source.slice(start, start + 2);
  if (/["']/.test(character))
    throw new BehaviourFault(line, 'this quote is never closed', 'add the closing quote');
  throw new BehaviourFault(line, `${character} has no meaning here`, 'put text in quotes');
}

export function unquote(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(.)/g, (_, letter: string) => ({ n: '\n', t: '\t' })[letter] ?? letter);
}

/** Text as the language writes it. */
export function quoteText(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\r?\n|[\r\u2028\u2029]/g, '\\n')}"`;
}
