import type { Passage } from '../../evaluate/reach.ts';
import { LITERAL, endOfBlock } from './lexing.ts';

const MARK = String.raw`[{};]|#[ \t]*\w+(?:[^\n\\]+|\\[^]?)*|${LITERAL}`;
const CALLED = /\b\w+(?=\s*\()/g;
const CLASS = /\b(?:class|struct)\s+(?:[A-Z_]+\s+(?!final)(?=\w))?(\w+)\s*(?:final\s*)?(?:$|:(?!:)|<)/;
const DEFAULT_ARGUMENT = /=[^,]*/g;
/** From one initialiser's braces to the next one's, or to the body's. */
const MORE_BRACES = /\s*(?:,[^{]*|\)[^;{]*)?\{/y;
/** No real signature is longer. */
const MAX_HEAD = 4000;

/**
 * Cuts a file that has no comments into functions, macros, aliases, and the bases and fields of classes, far faster than it could be parsed. In doubt, a passage is listed under
 * more names than its own.
 */
export function passagesOf(code: string): Passage[] {
  const marks = new RegExp(MARK, 'g');
  const passages: Passage[] = [];
  const scopes: (string | undefined)[] = [];
  let start = 0;
  for (let match; (match = marks.exec(code));) {
    const { 0: mark, index } = match;
    if (mark.length > 1 && !mark.startsWith('#')) continue;
    const head = code.slice(Math.max(start, index - MAX_HEAD), index);
    const opening = head.slice(Math.max(head.lastIndexOf('('), head.lastIndexOf('=')) + 1);
    if (mark === '}') scopes.pop();
    else if (mark === ';') passages.push(...declared(head, scopes.at(-1)));
    else if (mark !== '{') {
      const [, name, body = ''] = /^#\s*define\s+(\w+)([^]*)/.exec(mark) ?? [];
      if (name) passages.push([name, body]);
      // A signature may have conditional parts.
      if (head.includes('(')) continue;
    } else if (/\b(namespace|extern)\b/.test(opening)) scopes.push(undefined);
    else {
      const name = CLASS.exec(opening)?.[1];
      if (name) {
        scopes.push(name);
        passages.push([name, head]);
      } else {
        const end = (marks.lastIndex = endOfDefinition(code, index));
        // Braces that do not balance may have swallowed other functions.
        const initializers = /(?<=\))[\w\s]*:(?!:)[^]*/.exec(head)?.[0] ?? '';
        const signature =
          end === code.length
            ? code.slice(start)
            : head.slice(0, head.length - initializers.length).replace(DEFAULT_ARGUMENT, '');
        for (const each of new Set(signature.match(CALLED) ?? scopes.slice(-1)))
          if (each) passages.push([each, initializers + code.slice(index, end)]);
      }
    }
    start = marks.lastIndex;
  }
  return passages;
}

function declared(text: string, inClass: string | undefined): Passage[] {
  const name =
    /\busing\s+(\w+)\s*=/.exec(text)?.[1] ??
    (/\btypedef\b/.test(text) ? /\b(\w+)\s*$/.exec(text)?.[1] : undefined);
  const owner = name ?? (/^[^=<]*\(/.test(text) ? undefined : inClass);
  return owner ? [[owner, text]] : [];
}

/** A constructor's initialisers may have braces of their own. */
function endOfDefinition(code: string, start: number): number {
  let end = endOfBlock(code, start);
  for (MORE_BRACES.lastIndex = end; MORE_BRACES.test(code); MORE_BRACES.lastIndex = end)
    end = endOfBlock(code, MORE_BRACES.lastIndex - 1);
  return end;
}
