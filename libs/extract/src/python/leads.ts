import { LIMITS } from '@roscatalog/models';
import { Reach, leadsOf, type Passage, type Reading } from '../evaluate/reach.ts';

const DEFINITION = /^([ \t]*)(?:async +)?(?:def|class) +(\w+)/gm;
const ALIAS = /\b(\w+) +as +(\w+)/g;

/** Any word may name a function in Python, since one can be handed on without being called. */
export function pythonReach(texts: readonly string[], goal: RegExp): Reach {
  const reading: Reading = { goal, mentionsIn: (code) => code.match(/\w+/g) ?? [] };
  const passages = texts.filter(({ length }) => length <= LIMITS.sourceCharacters).flatMap(passagesOf);
  return new Reach([leadsOf(passages, reading)], reading);
}

/** A definition runs up to the next one that is not inside it. */
function passagesOf(text: string): Passage[] {
  const passages = Array.from(text.matchAll(ALIAS), ([, name = '', alias = '']): Passage => [
    alias,
    `${name}()`,
  ]);
  const open: { name: string; depth: number; start: number }[] = [];
  const close = (depth: number, end: number): void => {
    const first = open.findIndex((each) => each.depth >= depth);
    for (const { name, start } of first < 0 ? [] : open.splice(first))
      passages.push([name, text.slice(start, end)]);
  };
  for (const { 0: head, 1: indent = '', 2: name = '', index } of text.matchAll(DEFINITION)) {
    close(open.length < LIMITS.nesting ? indent.length : 0, index);
    open.push({ name, depth: indent.length, start: index + head.length });
  }
  close(0, text.length);
  return passages;
}
