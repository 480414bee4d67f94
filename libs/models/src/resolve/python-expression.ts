import { LIMITS } from '../limits.ts';
import { own } from '../records.ts';
import { braceFormat } from './python-format.ts';
import { PYTHON_FUNCTIONS } from './python-functions.ts';
import { PYTHON_METHODS } from './python-methods.ts';
import { applyOperator } from './python-operators.ts';
import { isTrue, itemOf, sliceOf, type PythonValue } from './python-values.ts';

/** What the names in an expression mean, beyond Python's own. A variable has no `args`. */
export type Names = (name: string, args?: PythonValue[]) => PythonValue;

const TOKEN =
  /[fr]?(?:'''[^]*?'''|"{3}[^]*?"{3}|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?|not\s+in\b|is\s+not\b|math\.\w+|\w+|\*\*|\/\/|[<>=!]=|\S/g;

const STRING = /^([fr]?)('''|"{3}|['"])(.*)\2$/s;

/** The loosest first, each with the signs that may stand before it. */
const LEVELS: readonly { operators: RegExp; prefixes?: RegExp; isChained?: true }[] = [
  { operators: /^or$/ },
  { operators: /^and$/ },
  { operators: /^([<>=!]=|[<>]|in|not in|is|is not)$/, prefixes: /^not$/, isChained: true },
  { operators: /^\|$/ },
  { operators: /^&$/ },
  { operators: /^[-+]$/ },
  { operators: /^([*/%]|\/\/)$/ },
  { operators: /^\*\*$/, prefixes: /^[-+]$/ },
];

const CONSTANTS: Readonly<Record<string, PythonValue>> = {
  True: true,
  False: false,
  None: null,
  pi: Math.PI,
  tau: 2 * Math.PI,
  'math.e': Math.E,
};

/** Works out the expressions that launch files hold, without Python. `unknown` marks a stretch that is not known. */
export function evaluatePython(code: string, names: Names, unknown: string): PythonValue {
  const tokens = (code.match(TOKEN) ?? []).map((token) => token.replace(/^(not|is)\s+/, '$1 ')).reverse();
  const next = (): string => tokens.at(-1) ?? '';
  const take = (token: string): boolean => next() === token && tokens.pop() === token;
  let depth = 0;

  function nested(read: () => PythonValue): PythonValue {
    if (++depth > LIMITS.nesting) throw new SyntaxError();
    const value = read();
    depth--;
    return value;
  }

  function expression(): PythonValue {
    return nested(() => {
      const value = operation(0);
      if (!take('if')) return value;
      const truth = isTrue(operation(0));
      const other = take('else') ? expression() : undefined;
      return truth === undefined ? undefined : truth ? value : other;
    });
  }

  function operation(level: number): PythonValue {
    const { operators, prefixes, isChained } = LEVELS[level] ?? {};
    if (!operators) return suffixed();
    const signs: string[] = [];
    while (prefixes?.test(next())) signs.push(tokens.pop() ?? '');
    let value = operation(level + 1);
    /** In `a < b < c`, the operand that the next comparison starts from. */
    let last: [PythonValue] | undefined;
    while (operators.test(next())) {
      const operator = tokens.pop() ?? '';
      const right = operator === '**' ? nested(() => operation(level)) : operation(level + 1);
      value = last
        ? applyOperator('and', value, applyOperator(operator, last[0], right))
        : applyOperator(operator, value, right);
      if (isChained) last = [right];
    }
    return signs.reduce(withSign, value);
  }

  function suffixed(): PythonValue {
    let value = atom();
    for (;;) {
      if (take('.')) {
        const method = own(PYTHON_METHODS, tokens.pop() ?? '');
        const args = take('(') ? items(')') : undefined;
        value = args && method?.([value, ...args]);
      } else if (take('[')) {
        const bounds: PythonValue[] = [];
        do bounds.push(/^[:\]]$/.test(next()) ? null : expression());
        while (take(':'));
        if (!take(']')) throw new SyntaxError();
        value = bounds.length > 1 ? sliceOf(value, bounds) : itemOf(value, bounds[0]);
      } else return value;
    }
  }

  function atom(): PythonValue {
    if (STRING.test(next())) return strings();
    const token = tokens.pop() ?? '';
    if (token === '[') return items(']');
    if (token === '{') return braces();
    if (token === '(') {
      if (take(')')) return [];
      const first = expression();
      if (take(')')) return first;
      if (take(',')) return [first, ...items(')')];
      throw new SyntaxError();
    }
    if (token.includes(unknown)) return undefined;
    const digits = token.replaceAll('_', '');
    if (/^\.?\d/.test(token)) return /^\d+$/.test(digits) ? BigInt(digits) : Number(digits);
    if (!/^\w/.test(token)) throw new SyntaxError();
    const name = Object.hasOwn(CONSTANTS, token) ? token : token.replace('math.', '');
    if (!take('(')) return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : names(name);
    const args = items(')');
    return Object.hasOwn(PYTHON_FUNCTIONS, name) ? PYTHON_FUNCTIONS[name]?.(args) : names(name, args);
  }

  /** Strings that follow each other are one. */
  function strings(): PythonValue {
    let whole: PythonValue = '';
    while (STRING.test(next())) {
      const [, prefix, , written = ''] = STRING.exec(tokens.pop() ?? '') ?? [];
      const text = prefix === 'r' ? written : written.replace(/\\(['"\\])/g, '$1');
      const part =
        prefix === 'f' ? braceFormat(text, (field) => evaluatePython(field, names, unknown)) : text;
      whole = applyOperator('+', whole, text.includes(unknown) ? undefined : part);
    }
    return whole;
  }

  /** A dictionary or a set. */
  function braces(): PythonValue {
    const pairs = new Map<PythonValue, PythonValue>();
    const members = items('}', () => {
      const key = expression();
      if (take(':')) pairs.set(key, expression());
      return key;
    });
    if (pairs.has(undefined)) return undefined;
    return pairs.size === 0 && members.length > 0 ? [...new Set(members)] : pairs;
  }

  function items(closer: string, item = expression): PythonValue[] {
    const values: PythonValue[] = [];
    while (!take(closer)) {
      values.push(item());
      if (!take(',') && next() !== closer) throw new SyntaxError();
    }
    return values;
  }

  try {
    const value = expression();
    return tokens.length === 0 ? value : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function withSign(value: PythonValue, sign: string): PythonValue {
  if (sign === 'not') return value === undefined ? undefined : !isTrue(value);
  return applyOperator('*', sign === '-' ? -1n : 1n, value);
}
