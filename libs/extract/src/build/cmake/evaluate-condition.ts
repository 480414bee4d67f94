import { compareText, LIMITS, own } from '@roscatalog/models';
import { LimitPassed } from './limits.ts';
import { treePathOf } from './locations.ts';
import { firstMatch, type Match } from './patterns.ts';
import { LIKELY_DISTRO, UNKNOWN_DISTRO } from './platform.ts';
import type { State } from './state.ts';
import { isFalse, isUnknown, UNKNOWN } from './values.ts';
import type { Word } from './variables.ts';

/** Where a condition is not certain, `holds` is what an up-to-date machine would most likely find. */
export interface Verdict {
  holds: boolean;
  isCertain: boolean;
}

const certainly = (holds: boolean): Verdict => ({ holds, isCertain: true });
const probably = (holds: boolean): Verdict => ({ holds, isCertain: false });
const not = ({ holds, isCertain }: Verdict): Verdict => ({ holds: !holds, isCertain });

function and(a: Verdict, b: Verdict): Verdict {
  const isRefuted = [a, b].some(({ holds, isCertain }) => isCertain && !holds);
  return { holds: a.holds && b.holds, isCertain: isRefuted || (a.isCertain && b.isCertain) };
}

const UNARY_TESTS: Record<string, (operand: string, state: State) => Verdict> = {
  COMMAND: () => probably(true),
  POLICY: () => certainly(true),
  TEST: () => certainly(false),
  IS_SYMLINK: () => certainly(false),
  IS_ABSOLUTE: (path) => certainly(path.startsWith('/')),
  TARGET: (name, state) => (name.includes('::') ? probably(true) : certainly(!!state.target(name))),
  EXISTS: (path, state) => testPath(path, state, true),
  IS_READABLE: (path, state) => testPath(path, state, true),
  IS_DIRECTORY: (path, state) => testPath(path, state, false),
  DEFINED(name, { variables }) {
    const [, store, key = ''] = /^(ENV|CACHE)\{(.*)\}$/.exec(name) ?? [];
    if (store === 'ENV') return variables.environment.has(key) ? certainly(true) : probably(false);
    return certainly(store ? variables.cache.has(key) : variables.get(name) !== undefined);
  },
};

const COMPARISON = /^(STR|VERSION_|PATH_)?(EQUAL|LESS|GREATER|LESS_EQUAL|GREATER_EQUAL)$/;

export function evaluateCondition(words: readonly Word[], state: State): Verdict {
  let next = 0;
  const operator = (): string => (words[next]?.isQuoted === false ? (words[next]?.text ?? '') : '');
  const take = (): Word => words[next++] ?? { text: '', isQuoted: true };

  // CMake gives AND and OR the same precedence.
  function readChain(depth: number): Verdict {
    let verdict = readTest(depth);
    while (operator() === 'AND' || operator() === 'OR') {
      const isAnd = take().text === 'AND';
      const right = readTest(depth);
      verdict = isAnd ? and(verdict, right) : not(and(not(verdict), not(right)));
    }
    return verdict;
  }

  function readTest(depth: number): Verdict {
    if (depth > LIMITS.nesting)
      throw new LimitPassed(`a condition is more than ${LIMITS.nesting} levels deep`);
    const first = operator();
    // An operand that expanded to nothing leaves its operator first.
    if (first === 'AND' || first === 'OR' || first === ')') return certainly(false);
    const left = isBinary(first) ? { text: UNKNOWN, isQuoted: true } : take();
    if (first === 'NOT') return not(readTest(depth + 1));
    if (first === '(') {
      const verdict = readChain(depth + 1);
      take();
      return verdict;
    }
    if (isBinary(operator())) return testBinary(left, take().text, take(), state);
    return own(UNARY_TESTS, first)?.(take().text, state) ?? testTruth(left, state);
  }

  return readChain(0);
}

/** Sets CMAKE_MATCH_0 and its like. */
export function noteMatch(match: Match | undefined, { variables }: State): void {
  for (let group = 0; group < 10; group++) variables.set(`CMAKE_MATCH_${group}`, match?.groups[group]);
}

function isBinary(operator: string): boolean {
  return COMPARISON.test(operator) || ['MATCHES', 'IN_LIST', 'IS_NEWER_THAN'].includes(operator);
}

function testTruth({ text, isQuoted }: Word, { variables }: State): Verdict {
  if (isUnknown(text)) return probably(false);
  if (/^(ON|YES|TRUE|Y)$/i.test(text)) return certainly(true);
  if (!Number.isNaN(Number(text))) return certainly(Number(text) !== 0);
  if (isQuoted || isFalse(text)) return certainly(false);
  const value = variables.get(text);
  if (value === undefined) return { holds: false, isCertain: !variables.mayComeFromOutside(text) };
  return { holds: !isFalse(value), isCertain: !isUnknown(value) };
}

function testPath(written: string, state: State, mayBeFile: boolean): Verdict {
  if (!written) return certainly(false);
  const path = isUnknown(written) ? undefined : treePathOf(state.locate(written));
  if (path === undefined) return probably(true);
  return certainly((mayBeFile && state.tree.isFile(path)) || state.tree.isFolder(path));
}

function testBinary(leftWord: Word, operator: string, rightWord: Word, state: State): Verdict {
  const valueOf = ({ text, isQuoted }: Word): string =>
    isQuoted ? text : (state.variables.get(text) ?? text);
  const left = valueOf(leftWord);
  if (left === UNKNOWN_DISTRO)
    return probably(testBinary({ text: LIKELY_DISTRO, isQuoted: true }, operator, rightWord, state).holds);
  if (operator === 'IS_NEWER_THAN') return probably(true);
  if (operator === 'IN_LIST') {
    const list = state.variables.items(rightWord.text);
    return { holds: list.includes(left), isCertain: !isUnknown(left) };
  }
  if (operator === 'MATCHES') {
    if (isUnknown(left)) return probably(false);
    const match = firstMatch(rightWord.text, left, state.budget);
    noteMatch(match, state);
    return certainly(match !== undefined);
  }
  const right = valueOf(rightWord);
  const [, kind, relation = ''] = COMPARISON.exec(operator) ?? [];
  const isCertain = !isUnknown(left) && !isUnknown(right);
  // What is not known is mostly a version, and is taken to be the newest.
  const order = isCertain ? compare(kind, left, right) : isUnknown(left) ? 1 : -1;
  const found = order < 0 ? 'LESS' : order > 0 ? 'GREATER' : 'EQUAL';
  return { holds: !Number.isNaN(order) && relation.includes(found), isCertain };
}

function compare(kind: string | undefined, left: string, right: string): number {
  if (!kind) return parseFloat(left) - parseFloat(right);
  if (kind !== 'VERSION_') return compareText(left, right);
  const [a = [], b = []] = [left, right].map((version) =>
    version.split('.', 8).map((part) => parseInt(part)),
  );
  const differences = (a.length > b.length ? a : b).map((_, index) => (a[index] || 0) - (b[index] || 0));
  return differences.find(Boolean) ?? 0;
}
