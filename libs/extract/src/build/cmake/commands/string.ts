import { noteMatch } from '../evaluate-condition.ts';
import { firstMatch, matchesOf } from '../patterns.ts';
import type { State } from '../state.ts';
import { isUnknown, join, UNKNOWN } from '../values.ts';
import { noteCompilerFlags } from './definitions.ts';

export function string([operation = '', ...args]: string[], state: State): void {
  const [name = '', value] = resultOf(operation, args, state);
  state.variables.set(name, value);
  noteCompilerFlags(name, state);
}

export function replaceMatches(pattern: string, replacement: string, text: string, state: State): string {
  const pieces = replacement.split(/\\(\d)/);
  const parts: string[] = [];
  let done = 0;
  for (const { start, end, groups } of matchesOf(pattern, text, state.budget)) {
    const filled = join(
      pieces.map((piece, index) => (index % 2 ? (groups[Number(piece)] ?? '') : piece)),
      '',
    );
    state.budget.spend(replacement.length + filled.length);
    parts.push(text.slice(done, start), filled);
    done = end;
  }
  return join([...parts, text.slice(done)], '');
}

/** The variable that the operation sets, and its value. */
function resultOf(operation: string, args: string[], state: State): [string | undefined, string] {
  const [first = '', second = '', third = ''] = args;
  const from = (index: number): string => args.slice(index).join('');
  const measured = (value: number): string => (isUnknown(first) ? UNKNOWN : String(value));
  switch (operation) {
    case 'APPEND':
      return [first, (state.variables.get(first) ?? '') + from(1)];
    case 'PREPEND':
      return [first, from(1) + (state.variables.get(first) ?? '')];
    case 'CONCAT':
      return [first, from(1)];
    case 'JOIN':
      return [second, join(args.slice(2), first)];
    case 'TOLOWER':
      return [second, first.toLowerCase()];
    case 'TOUPPER':
      return [second, first.toUpperCase()];
    case 'STRIP':
      return [second, first.trim()];
    case 'MAKE_C_IDENTIFIER':
      return [second, first.replace(/\W|^(?=\d)/g, '_')];
    case 'LENGTH':
      return [second, measured(first.length)];
    case 'FIND':
      state.budget.spend(first.length * second.length);
      return [third, measured(args[3] === 'REVERSE' ? first.lastIndexOf(second) : first.indexOf(second))];
    case 'SUBSTRING':
      return [
        args[3],
        first.slice(Number(second), Number(third) < 0 ? undefined : Number(second) + Number(third)),
      ];
    case 'REPLACE':
      return [third, first ? join(from(3).split(first), second) : from(3)];
    case 'COMPARE':
      if (!first.endsWith('EQUAL') || first.includes('_') || isUnknown(second + third))
        return [args[3], UNKNOWN];
      return [args[3], (second === third) === (first === 'EQUAL') ? '1' : '0'];
    case 'REGEX': {
      if (first === 'REPLACE') return [args[3], replaceMatches(second, third, from(4), state)];
      if (isUnknown(from(3))) return [third, UNKNOWN];
      if (first === 'MATCHALL')
        return [
          third,
          Array.from(matchesOf(second, from(3), state.budget), ({ groups }) => groups[0]).join(';'),
        ];
      const match = firstMatch(second, from(3), state.budget);
      noteMatch(match, state);
      return [third, match?.groups[0] ?? ''];
    }
    case 'CONFIGURE':
    case 'GENEX_STRIP':
      return [second, UNKNOWN];
    default:
      return [operation === 'REPEAT' || operation === 'RANDOM' ? args.at(-1) : first, UNKNOWN];
  }
}
