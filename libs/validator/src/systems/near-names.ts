import { nearest } from '@roscatalog/models';

/**
 * Whether one name reads as a slip of the finger for the other. Only the words in which they differ count, and
 * names that differ by a number or a single letter, as those of two cameras do, are meant to.
 */
export function isMistyped(typed: string, meant: string): boolean {
  const [a, b] = [typed.split(/([/_.])/), meant.split(/([/_.])/)];
  for (; a.length > 0 && a[0] === b[0]; b.shift()) a.shift();
  for (; a.length > 0 && a.at(-1) === b.at(-1); b.pop()) a.pop();
  const [first = '', second = ''] = [a.join(''), b.join('')].sort((x, y) => y.length - x.length);
  const unnumbered = (text: string): string => text.replace(/\d+/g, '');
  return (
    first.length >= 3 &&
    unnumbered(first) !== unnumbered(second) &&
    (isSwapped(first, second) || (nearest(first, [second]) !== undefined && sharesMost(first, second)))
  );
}

function isSwapped(a: string, b: string): boolean {
  const at = a.split('').findIndex((letter, index) => letter !== b[index]);
  return b === a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2);
}

/** In a short word, two other letters make another word. */
function sharesMost(longer: string, shorter: string): boolean {
  const letters = longer.toLowerCase().split('');
  const strangers = letters.filter((letter) => !shorter.toLowerCase().includes(letter));
  return strangers.length <= (longer.length < 8 ? 1 : 2);
}

export function mistypedFor(typed: string, names: Iterable<string>): string | undefined {
  return [...names].find((name) => isMistyped(typed, name));
}

export function lastStep(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}
