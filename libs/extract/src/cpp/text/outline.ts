import { CppText } from './cpp-text.ts';
import { LITERAL, endOfBlock, lineBreaksOf, readBracketed, skipSpace, skipSpaceBack } from './lexing.ts';
import { plainListAt } from './parameter-lists.ts';

const MARK = String.raw`${LITERAL}|[{(]|\b[A-Z][A-Z\d]*_[A-Z\d_]+(?=\s*\()`;
const END_OF_SIGNATURE = /(?:\)(?:\s|&|const|override|final|noexcept|mutable|try)*(?:->[^;{}()=]*)?|\}\s*)$/;

/** A file with its functions' bodies taken out. Most are never reached, so each is parsed when it is first run. */
export class Outline extends CppText {
  constructor(
    path: string,
    text: string,
    /** By the place of the braces that are left of each. */
    readonly bodies: ReadonlyMap<number, string>,
    /** The plain ones, by the place of the brackets that are left of each. */
    readonly parameterLists: ReadonlyMap<number, string>,
  ) {
    super(path, text);
  }
}

/** Also drops calls of unknown macros that stand in the place of a declaration. */
export function outlineOf(path: string, code: string): Outline {
  const marks = new RegExp(MARK, 'g');
  const bodies = new Map<number, string>();
  const parameterLists = new Map<number, string>();
  let [text, copied, endOfMacro] = ['', 0, -1];
  for (let match; (match = marks.exec(code));) {
    const { 0: mark, index } = match;
    if (mark === '{') {
      const previous = skipSpaceBack(code, index);
      if (!END_OF_SIGNATURE.test(code.slice(Math.max(0, previous - 160), previous + 1))) continue;
      const body = code.slice(index, endOfBlock(code, index));
      text += code.slice(copied, index);
      bodies.set(text.length, body);
      // Without a statement, the braces could be taken for an initialiser.
      text += `{;${lineBreaksOf(body)}}`;
      copied = marks.lastIndex = index + body.length;
    } else if (mark === '(') {
      const list = plainListAt(code, index);
      if (list === undefined) continue;
      text += code.slice(copied, index);
      parameterLists.set(text.length, list);
      text += `(${lineBreaksOf(list)})`;
      copied = marks.lastIndex = index + list.length;
    } else if (/^\w+$/.test(mark)) {
      const previous = skipSpaceBack(code, index);
      const startsDeclaration =
        previous === endOfMacro - 1 ||
        (/^[;{}:]?$/.test(code.charAt(previous)) &&
          !/[:)]\s*:$/.test(code.slice(Math.max(0, previous - 40), previous + 1)));
      if (!startsDeclaration) continue;
      const { end } = readBracketed(code, code.indexOf('(', index));
      marks.lastIndex = end;
      if (/[{:,}]/.test(code.charAt(skipSpace(code, end))) && code[skipSpace(code, end)] !== '}') continue;
      text += code.slice(copied, index) + lineBreaksOf(code.slice(index, end));
      copied = endOfMacro = end;
    }
  }
  return new Outline(path, text + code.slice(copied), bodies, parameterLists);
}
