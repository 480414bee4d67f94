import { LIMITS } from '@roscatalog/models';
import type { Expander, Macros } from './macros.ts';

/** The code is read as a current compiler on Linux would read it. */
const PREDEFINED = /^(?:__cplusplus|__linux__|__linux|__unix__|__GNUC__|__x86_64__|true)$/;

const LEVELS: readonly Readonly<Record<string, (a: number, b: number) => number | boolean>>[] = [
  { '||': (a, b) => (a === 0 ? b : b === 0 ? a : a || b) },
  { '&&': (a, b) => (a === 0 || b === 0 ? 0 : a * b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b },
];

export function isDefined(name: string, macros: Macros): boolean {
  return macros.has(name) || PREDEFINED.test(name);
}

/**
 * Evaluates an `#if`. The version of a library outside the repository counts as newer than any other, and what
 * still cannot be told, which is NaN here, counts as true.
 */
export function holds(condition: string, macros: Macros, expander: Expander): boolean {
  const plain = condition.replace(
    /\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g,
    (_, inner?: string, bare?: string) => (isDefined(inner ?? bare ?? '', macros) ? '1' : '0'),
  );
  const tokens = (expander.expand(plain).match(/\w+\s*\([^()]*\)|\w+|&&|\|\||[<>=!]=?|\S/g) ?? []).reverse();

  function operand(depth: number): number {
    const token = depth > LIMITS.nesting ? undefined : tokens.pop();
    if (token === undefined) return NaN;
    if (token === '!') return negation(operand(depth + 1));
    if (token === '(') return [operation(0, depth + 1), tokens.pop()][0] as number;
    if (/^\d/.test(token)) return parseInt(token);
    if (token.includes('(')) return NaN;
    return /VERSION|^__cplusplus$|^__GNUC__$/.test(token) ? Infinity : Number(PREDEFINED.test(token));
  }

  function operation(level: number, depth: number): number {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    let left = operation(level + 1, depth);
    for (
      let apply;
      Object.hasOwn(operators, tokens.at(-1) ?? '') && (apply = operators[tokens.pop() ?? '']);
    ) {
      const right = operation(level + 1, depth);
      left = level > 1 && Number.isNaN(left + right) ? NaN : Number(apply(left, right));
    }
    return left;
  }

  return operation(0, 0) !== 0;
}

function negation(value: number): number {
  return Number.isNaN(value) ? NaN : Number(!value);
}
