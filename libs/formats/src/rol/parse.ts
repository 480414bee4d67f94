import { LIMITS, own, unquote } from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';

/** Offsets in the file. */
export interface Span {
  start: number;
  end: number;
}

/** As in RoL itself, an operator is a call: `a + b` is `plus(a, b)`, `{a, b}` is `set(a, b)`, and `a.b` is `domain(a, b)`. */
export type Form = Span &
  (
    | { kind: 'name' | 'number' | 'string'; text: string }
    | { kind: 'call'; name: string; arguments: Form[]; options: Map<string, Form> }
    | { kind: 'mini-language'; name: string; text: string; textStart: number }
    | { kind: 'define'; name: string; arguments: Form[]; returns: Form[]; body: Form }
  );

export type Call = Form & { kind: 'call' };

/** From the loosest to the tightest. */
const INFIX: readonly Readonly<Record<string, string>>[] = [
  { '=': 'assign' },
  { '∈': 'element', in: 'element' },
  { '∨': 'or', or: 'or' },
  { '∧': 'and', and: 'and' },
  { '==': 'equal', '≡': 'equal', '!=': 'notEqual', '≠': 'notEqual' },
  {
    '>=': 'largerEqual',
    '≥': 'largerEqual',
    '<=': 'smallerEqual',
    '≤': 'smallerEqual',
    '>': 'larger',
    '<': 'smaller',
  },
  { '+': 'plus', '-': 'minus' },
  { '*': 'times', '/': 'divide' },
];
const PREFIX: Readonly<Record<string, string>> = { '¬': 'not', not: 'not', '-': 'negative', '+': 'positive' };
const ALIASES: Readonly<Record<string, string>> = {
  ℝ: 'Reals',
  ℤ: 'Integers',
  ℕ: 'Naturals',
  '𝔹': 'Booleans',
  '□': 'always',
  '◇': 'eventually',
};

const TOKEN =
  /\s+|#.*|(?<mini>[A-Za-z]\w*\s*<\{)|(?<number>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)|(?<name>[A-Za-z_]\w*|[ℝℤℕ𝔹□◇])|(?<string>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|(?<sign>->|[=!<>]=|[^"'])/uy;

type Token = Span & { kind: 'name' | 'number' | 'string' | 'sign' | 'mini' | 'end'; text: string };

function tokensOf(source: SourceText): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end; start < source.text.length; start = end) {
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(source.text);
    if (!match)
      throw new SyntaxFault(source.at(start), 'this quote is never closed', 'add the closing quote');
    end = TOKEN.lastIndex;
    const kind = (['mini', 'number', 'name', 'string', 'sign'] as const).find((each) => match.groups?.[each]);
    if (kind === 'mini') {
      const closing = source.text.indexOf('}>', end);
      if (closing < 0) throw new SyntaxFault(source.at(start, end), 'this <{ is never closed', 'add }>');
      end = closing + 2;
    }
    if (kind) tokens.push({ kind, text: source.text.slice(start, end), start, end });
  }
  const end = tokens.at(-1)?.end ?? 0;
  return [...tokens, { kind: 'end', text: '', start: end, end }];
}

/** A file holds one form. */
export function parseRol(source: SourceText): Form {
  const tokens = tokensOf(source);
  let [index, depth] = [0, 0];
  const peek = (ahead = 0): Token => tokens[Math.min(index + ahead, tokens.length - 1)] as Token;
  const takes = (text: string): boolean => peek().text === text && ++index > 0;
  const since = ({ start }: Span): Span => ({ start, end: tokens[index - 1]?.end ?? start });
  const call = (name: string, first: Span, args: Form[], options = new Map<string, Form>()): Form => ({
    kind: 'call',
    name,
    arguments: args,
    options,
    ...since(first),
  });
  const refuse = (expected: string): never => {
    const { text, start, end } = peek();
    throw new SyntaxFault(
      source.at(start, end),
      `expected ${expected}, ${text ? `not ${text.slice(0, 40)}` : 'but the file ends'}`,
      'look for a missing comma or bracket, here or just above',
    );
  };
  const expect = (text: string): boolean => takes(text) || refuse(text);
  const descend = (): void => {
    if (++depth > LIMITS.nesting)
      throw new SyntaxFault(
        source.at(peek().start),
        `nested more than ${LIMITS.nesting} levels deep`,
        'move a part into a function',
      );
  };

  function form(level = 0): Form {
    const operators = INFIX[level];
    const outer = depth;
    let left = operators ? form(level + 1) : operand();
    for (let name; (name = own(operators, peek().text));) {
      index++;
      descend();
      left = call(name, left, [left, form(level + 1)]);
    }
    depth = outer;
    return left;
  }

  function operand(): Form {
    const first = peek();
    const prefix = own(PREFIX, first.text);
    descend();
    if (prefix && takes(first.text)) return call(prefix, first, [operand()]);
    for (let of = primary(); ;) {
      if (['.', '['].includes(peek().text)) descend();
      if (takes('.')) of = call('domain', of, [of, peek().kind === 'name' ? primary() : refuse('a name')]);
      else if (takes('[')) of = call('index', of, [of, ...list(']').items]);
      else return of;
    }
  }

  function primary(): Form {
    const first = peek();
    const { kind, text, start, end } = first;
    if (takes('[')) return call('vector', first, list(']').items);
    if (takes('{')) return call('set', first, list('}').items);
    if (takes('(')) {
      const inner = form();
      expect(')');
      return inner;
    }
    if (kind === 'sign' || kind === 'end') return refuse('a value');
    index++;
    if (kind === 'mini') {
      const textStart = start + text.indexOf('<{') + 2;
      return {
        kind: 'mini-language',
        name: text.split(/[\s<]/, 1).join(),
        text: source.text.slice(textStart, end - 2),
        textStart,
        start,
        end,
      };
    }
    if (kind !== 'name') return { kind, text: kind === 'string' ? unquote(text) : text, start, end };
    if (text === 'define' && peek().kind === 'name') return definition(first);
    const name = own(ALIASES, text) ?? text;
    const window = ['always', 'eventually'].includes(name) && takes('[') ? list(']').items : [];
    if (!takes('(')) return window.length > 0 ? refuse('(') : { kind, text: name, start, end };
    const { items, options } = list(')');
    return call(name, first, [...window, ...items], options);
  }

  function definition(first: Token): Form {
    const { text: name } = peek();
    index++;
    expect('(');
    const { items } = list(')');
    const returns = !takes('->') ? [] : takes('(') ? list(')').items : [primary()];
    expect(':');
    return { kind: 'define', name, arguments: items, returns, body: form(), ...since(first) };
  }

  function list(closing: string): { items: Form[]; options: Map<string, Form> } {
    const [items, options] = [[] as Form[], new Map<string, Form>()];
    while (!takes(closing)) {
      const key = peek();
      if (key.kind === 'name' && peek(1).text === ':') {
        if (options.has(key.text))
          throw new SyntaxFault(source.at(key.start, key.end), `${key.text} is given twice`, 'merge the two');
        index += 2;
        options.set(key.text, form());
      } else items.push(form());
      if (peek().text !== closing && !takes(',')) refuse(`, or ${closing}`);
    }
    return { items, options };
  }

  const whole = form();
  return peek().kind === 'end' ? whole : refuse('the end of the file');
}
