import { nodeTemplate } from '@roscatalog/models';

// While code is followed, the item of a configured list is a mark that holds the list's own template. So a value
// still says which list it is from once it has left the loop. An entry has `each` and `$(item)` instead.

const MARKS = /\uE010([^\uE010\uE011]*)\uE011/g;

/** One word, which needs no quotes inside a template. */
export function itemOf(list: string): string {
  return `\uE010${list.replace(/\W/g, (character) => `%${character.charCodeAt(0)};`)}\uE011`;
}

function decoded(mark: string): string {
  return mark.replace(/%(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
}

/** The lists whose items the templates mention. One that depends on another's item comes after it. */
export function listsIn(templates: readonly (string | undefined)[]): string[] {
  const lists = templates
    .flatMap((template) => [...(template?.matchAll(MARKS) ?? [])])
    .map(([, mark = '']) => decoded(mark));
  return [...new Set(lists.flatMap((list) => [...listsIn([list]), list]))];
}

/** Writes the items of `lists` as `$(item)`, `$(item 2)` and so on. Any other item is unknown. */
export function withItems(template: string, lists: readonly string[]): string {
  return template.replace(MARKS, (_, mark: string) => {
    const index = lists.indexOf(decoded(mark));
    return index < 0 ? '$(unknown)' : index === 0 ? '$(item)' : nodeTemplate('item', String(index + 1));
  });
}

/** Whether a template is just an item. */
export function isItem(template: string | undefined): boolean {
  return template?.startsWith('\uE010') === true && template.indexOf('\uE011') === template.length - 1;
}

/** Whether `general` gives `particular` for some item. */
export function covers(general: string, particular: string): boolean {
  const [start = '', , ...rest] = general.split(MARKS);
  return rest.length === 1 && particular.startsWith(start) && particular.endsWith(rest.join(''));
}
