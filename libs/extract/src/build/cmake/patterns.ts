import { RE2JS, RE2JSException } from 're2js';
import { CMAKE_LIMITS, LimitPassed, type Budget } from './limits.ts';

export interface Match {
  start: number;
  end: number;
  /** The whole match, then what each group took. */
  groups: string[];
}

/** Finds the matches of a CMake regular expression. RE2 does it, because a pattern is untrusted. */
export function* matchesOf(pattern: string, text: string, budget: Budget): Generator<Match, undefined> {
  const matcher = compile(pattern, budget)?.matcher(text);
  for (let from = 0; matcher && from <= text.length;) {
    budget.spend((pattern.length + 1) * (text.length - from + 1));
    if (!matcher.find(from)) return;
    const [start, end] = [matcher.start(), matcher.end()];
    const groups = Array.from({ length: matcher.groupCount() + 1 }, (_, index) => matcher.group(index) ?? '');
    yield { start, end, groups };
    from = Math.max(end, start + 1);
  }
}

export function firstMatch(pattern: string, text: string, budget: Budget): Match | undefined {
  if (!/^\w+$/.test(pattern)) return matchesOf(pattern, text, budget).next().value;
  const start = text.indexOf(pattern);
  return start < 0 ? undefined : { start, end: start + pattern.length, groups: [pattern] };
}

/** Tests one file's name against `*`, `?` and `[…]`. */
export function globTest(glob: string, budget: Budget): (name: string) => boolean {
  if (!/[*?[]/.test(glob)) return (name) => name === glob;
  if (/^\*[^*?[]*$/.test(glob)) return (name) => name.endsWith(glob.slice(1));
  checkPattern(glob);
  const pattern = glob.replace(/\[[^\]]+\]|\W/g, (part) => {
    if (part.length > 1) return part.replace(/^\[!/, '[^');
    return part === '*' ? '.*' : part === '?' ? '.' : `\\${part}`;
  });
  const compiled = compile(pattern, budget);
  return (name) => {
    budget.spend(glob.length * name.length);
    return compiled?.matches(name) ?? false;
  };
}

function checkPattern({ length }: string): void {
  if (length > CMAKE_LIMITS.patternLength)
    throw new LimitPassed(`a pattern is longer than ${CMAKE_LIMITS.patternLength} characters`);
}

/** CMake has no `{n}` and no `\d`: braces are text, and a backslash only quotes, outside of `[…]`. */
function compile(pattern: string, budget: Budget): RE2JS | undefined {
  checkPattern(pattern);
  budget.spend(1000 + pattern.length * 100);
  const translated = pattern.replace(/\[\^?\]?[^\]]*\]|\\[^]|[{}]/g, (part) => {
    if (part.startsWith('[')) return `[${part.slice(1).replace(/[\\[]/g, '\\$&')}`;
    return RE2JS.quote(part.slice(-1));
  });
  try {
    return RE2JS.compile(translated, RE2JS.DOTALL);
  } catch (error) {
    if (error instanceof RE2JSException) return undefined;
    throw error;
  }
}
