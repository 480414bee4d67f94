/** From the loosest binding to the tightest. */
const LEVELS: Record<string, (a: number, b: number) => number>[] = [
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];
const MOST_TOKENS = 200;

/** The value of `math(EXPR)`. Undefined for anything but integers, parentheses and `+ - * / %`. */
export function calculate(expression: string): string | undefined {
  const tokens = (expression.match(/\w+|\S/g) ?? []).reverse();

  function readLevel(level: number): number {
    const operations = LEVELS[level];
    if (!operations) return readOperand();
    let value = readLevel(level + 1);
    while (Object.hasOwn(operations, tokens.at(-1) ?? ''))
      value = operations[tokens.pop() ?? '']?.(value, readLevel(level + 1)) ?? NaN;
    return value;
  }

  function readOperand(): number {
    const token = tokens.pop();
    if (token === '-') return -readOperand();
    if (token !== '(') return Number(token);
    const value = readLevel(0);
    return tokens.pop() === ')' ? value : NaN;
  }

  const value = tokens.length > MOST_TOKENS ? NaN : readLevel(0);
  return tokens.length === 0 && Number.isSafeInteger(value) ? String(value) : undefined;
}
