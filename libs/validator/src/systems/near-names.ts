import { editDistance } from '@roscatalog/models';

/**
 * Whether one name reads as a slip of the finger for the other. Only the words in which they differ count, and
 * names that differ by a number or a single letter, as those of two cameras do, are meant to.
 */
export function isMistyped(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 2) return false;
  if (editDistance(typed.toLowerCase(), meant.toLowerCase()) > 2) return false;
  const [a, b] = [typed.split(/([/_.])/), meant.split(/([/_.])/)];
  for (; a.length > 0 && a[0] === b[0]; b.shift()) a.shift();
  for (; a.length > 0 && a.at(-1) === b.at(-1); b.pop()) a.pop();
  const [first = '', second = ''] = [a.join(''), b.join('')].sort((x, y) => y.length - x.length);
  if (first.length < 3 || digitsOf(first) !== digitsOf(second)) return false;
  // In a short word, two other letters make another word.
  const edits = editDistance(first.toLowerCase(), second.toLowerCase());
  return typed !== meant && (edits <= (first.length < 8 ? 1 : 2) || isSwapped(first, second));
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

/** Code makes names such as odom0 and odom1 in a loop, of which a model may have only the first round. */
export function isNumberedLike(name: string, other: string): boolean {
  return /\d/.test(name) && name.replace(/\d+/g, '') === other.replace(/\d+/g, '');
}

function isSwapped(a: string, b: string): boolean {
  const at = a.split('').findIndex((letter, index) => letter !== b[index]);
  return b === a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
}

export function mistypedFor(typed: string, names: Iterable<string>): string | undefined {
  return [...names].find((name) => isMistyped(typed, name));
}

export function lastStep(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}
