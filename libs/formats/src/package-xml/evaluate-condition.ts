import { LIMITS } from '@roscatalog/models';

const COMPARISONS = new Map<string, (a: string, b: string) => boolean>([
  ['==', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

/**
 * Evaluates a `condition` attribute as REP 149 defines it: operands compare as strings, and a variable that
 * is not set is empty. Undefined if the condition is malformed.
 */
export function evaluateCondition(
  condition: string,
  variables: ReadonlyMap<string, string>,
): boolean | undefined {
  const tokens = (condition.match(/"[^"]*"|'[^']*'|\$?[\w.-]+|[=!<>]=|\S/g) ?? []).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;

  function readOperand(): string | undefined {
    const token = tokens.pop() ?? '';
    if (/^\$./.test(token)) return variables.get(token.slice(1)) ?? '';
    if (/^["']./.test(token)) return token.slice(1, -1);
    return /^[\w-]/.test(token) ? token : undefined;
  }

  function readComparison(depth: number): boolean | undefined {
    if (depth < LIMITS.nesting && take('(')) {
      const inner = readEither(depth + 1);
      return take(')') ? inner : undefined;
    }
    const [left, compare, right] = [readOperand(), COMPARISONS.get(tokens.pop() ?? ''), readOperand()];
    return left === undefined || right === undefined ? undefined : compare?.(left, right);
  }

  function readJoined(word: 'and' | 'or', readTerm: () => boolean | undefined): boolean | undefined {
    const terms = [readTerm()];
    while (take(word)) terms.push(readTerm());
    if (terms.includes(undefined)) return undefined;
    return word === 'and' ? terms.every(Boolean) : terms.some(Boolean);
  }

  function readEither(depth: number): boolean | undefined {
    return readJoined('or', () => readJoined('and', () => readComparison(depth)));
  }

  const result = readEither(0);
  return tokens.length === 0 ? result : undefined;
}
