import { LIMITS } from '../limits.ts';
import { own } from '../records.ts';
import { PYTHON_FUNCTIONS, applyOperator, isTrue, type PythonValue } from './python-values.ts';

/** What the names in an expression mean, beyond Python's own. A variable has no `args`. */
export type Names = (name: string, args?: PythonValue[]) => PythonValue;

const TOKEN =
  /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|not\s+in\b|is\s+not\b|math\.\w+|\w+|\*\*|\/\/|[<>=!]=|\S/g;

/** The loosest first. `not` binds between `and` and the comparisons. */
const LEVELS = [
  /^or$/,
  /^and$/,
  /^([<>=!]=|[<>]|in|not in|is|is not)$/,
  /^[-+]$/,
  /^([*/%]|\/\/)$/,
  /^\*\*$/,
];
const CONSTANTS: Readonly<Record<string, PythonValue>> = {
  True: true,
  False: false,
  None: null,
  pi: Math.PI,
};

/** Works out the expressions that launch files hold, without Python. `unknown` marks a stretch that is not known. */
export function evaluatePython(code: string, names: Names, unknown: string): PythonValue {
  const tokens = (code.match(TOKEN) ?? []).map((token) => token.replace(/^(not|is)\s+/, '$1 ')).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;
  let depth = 0;

  function expression(): PythonValue {
    if (++depth > LIMITS.nesting) throw new SyntaxError();
    let value = operation(0);
    if (take('if')) {
      const truth = isTrue(operation(0));
      const other = take('else') ? expression() : undefined;
      value = truth === undefined ? undefined : truth ? value : other;
    }
    depth--;
    return value;
  }

  function operation(level: number): PythonValue {
    const operators = LEVELS[level];
    if (!operators) return suffixed();
    const prefix = level === 2 ? 'not' : level === 5 ? '-' : '';
    let count = 0;
    while (take(prefix)) count++;
    let value = operation(level + 1);
    while (operators.test(tokens.at(-1) ?? ''))
      value = applyOperator(tokens.pop() ?? '', value, operation(level + 1));
    for (; count > 0 && value !== undefined; count--)
      value = prefix === 'not' ? !isTrue(value) : applyOperator('*', value, -1n);
    return value;
  }

  function suffixed(): PythonValue {
    let value = atom();
    for (;;) {
      if (take('.'))
        value = own(PYTHON_FUNCTIONS, tokens.pop() ?? '')?.([value, ...(take('(') ? items(')') : [])]);
      else if (take('[')) {
        const [index] = items(']');
        value =
          typeof index === 'bigint' && (typeof value === 'string' || Array.isArray(value))
            ? value.at(Number(index))
            : undefined;
      } else return value;
    }
  }

  function atom(): PythonValue {
    const token = tokens.pop() ?? '';
    if (token === '[') return items(']');
    if (token === '(') {
      const inner = items(')');
      return inner.length === 1 ? inner[0] : inner;
    }
    if (token.includes(unknown)) return undefined;
    if (/^(['"]).*\1$/s.test(token)) return token.slice(1, -1).replace(/\\(['"\\])/g, '$1');
    if (/^\.?\d/.test(token)) return /^\d+$/.test(token) ? BigInt(token) : Number(token);
    if (!/^\w/.test(token)) throw new SyntaxError();
    const name = token.replace('math.', '');
    if (!take('(')) return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : names(name);
    const args = items(')');
    return Object.hasOwn(PYTHON_FUNCTIONS, name) ? PYTHON_FUNCTIONS[name]?.(args) : names(name, args);
  }

  function items(closer: string): PythonValue[] {
    const values: PythonValue[] = [];
    while (!take(closer)) {
      values.push(expression());
      if (!take(',') && tokens.at(-1) !== closer) throw new SyntaxError();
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
