import { concat } from '../evaluate/text.ts';
import { text, type Value } from '../evaluate/values.ts';

// While a plugin is followed, one private character stands for the name that it is given, and another for the name
// of the plugin that loaded it. So the code can cut, join and test those names like any known text.

const MARKS = { '$(instance)': '\uE020', '$(host)': '\uE021' };

/** A template with `$(instance)` and `$(host)` as the evaluator sees it. */
export function marked(template: string): string {
  return Object.entries(MARKS).reduce((whole, [name, mark]) => whole.replaceAll(name, mark), template);
}

export function markedText(template: string): Value {
  return text(marked(template));
}

export function hasMarks(written: string): boolean {
  return Object.values(MARKS).some((mark) => written.includes(mark));
}

/** The reverse of `marked`. */
export function marksAsTemplate(written: string): string {
  return Object.entries(MARKS).reduce((whole, [name, mark]) => whole.replaceAll(mark, () => name), written);
}

/** For a key, in which what is not known is `*`. */
export function marksAsUnknown(written: string): string {
  return Object.values(MARKS)
    .reduce((whole, mark) => whole.replaceAll(mark, '*'), written)
    .replace(/\*+/g, '*');
}

/** Fills in each `{name}` of a row's text. */
export function fillSlots(template: string, valueOf: (slot: string) => Value): Value {
  return concat(...template.split(/[{}]/).map((part, index) => (index % 2 ? valueOf(part) : text(part))));
}
