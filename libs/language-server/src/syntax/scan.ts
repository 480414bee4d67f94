import { indentOf, tabWidths, widthOf } from '@roscatalog/formats';
import { LIMITS } from '@roscatalog/models';
import { LineReader, type Word } from './word.ts';

// A parser gives up at a file's first fault, and a file that is being typed nearly always has one. This scanner goes
// by indentation and brackets alone, so a fault costs only its own line. What is right is for the real readers to say.

/** A key or an item of a list, with what stands after and under it. */
export interface Branch {
  /** A word that stands alone is taken for a key that has no colon yet. */
  key?: Word | undefined;
  hasColon?: boolean;
  value?: Word | undefined;
  children: Branch[];
  line: number;
  lastLine: number;
}

/** Sticky patterns, in which YAML and RosTooling's languages differ. */
export interface Punctuation {
  dash: RegExp;
  key: RegExp;
  colon: RegExp;
}

const VALUE = /(?:[^#]|(?<=\S)#)+/y;
const FLOW_KEY = /(?:[^#:,[\]{}]|:(?![\s,\]}]|$))+/y;
const FLOW_VALUE = /[^#,[\]{}]+/y;

export function scan(lines: readonly string[], punctuation: Punctuation): Branch[] {
  const [tabWidth = 8] = tabWidths(lines);
  const top: Branch = { children: [], line: 0, lastLine: 0 };
  /** What the next line may stand under. */
  const open = [{ branch: top, indent: -1 }];
  let brackets: { branch: Branch; isList: boolean; waiting?: Branch | undefined }[] = [];
  /** A value that may go on in the lines that are indented further: one in brackets, or a block of text. */
  let running: { indent: number; text?: Word | undefined } | undefined;

  const add = (parent: Branch | undefined, line: number, key?: Word, hasColon = false): Branch => {
    const branch: Branch = { key, hasColon, children: [], line, lastLine: line };
    parent?.children.push(branch);
    return branch;
  };

  function readStatement(reader: LineReader, indent: number): void {
    const { line } = reader;
    const shift = indent - reader.column;
    let item: Branch | undefined;
    const enter = (at: number, key?: Word, hasColon?: boolean): Branch => {
      // A list may be as far left as its key.
      const isUnder = (outer: (typeof open)[number]): boolean =>
        outer.indent < at || (outer.indent === at && !key && outer.branch.key !== undefined);
      while (open.length > LIMITS.nesting || !isUnder(open.at(-1) ?? { branch: top, indent: -1 })) open.pop();
      const branch = add(open.at(-1)?.branch, line, key, hasColon);
      open.push({ branch, indent: at });
      return branch;
    };
    if (reader.takes(punctuation.dash)) item = enter(indent);

    reader.peek();
    const start = reader.column;
    const key = /[[{]/.test(reader.peek()) ? undefined : reader.word(punctuation.key);
    const hasColon = key !== undefined && reader.takes(punctuation.colon);
    if (item && !hasColon) reader.column = start;
    const branch = key && (hasColon || !item) ? enter(start + shift, key, hasColon) : item;
    const own = open.at(-1)?.indent ?? indent;
    if (/[[{]/.test(reader.peek())) {
      brackets = [{ branch: branch ?? open.at(-1)?.branch ?? top, isList: reader.peek() === '[' }];
      reader.column++;
      running = { indent: branch ? own : indent - 1 };
      readBracketed(reader);
    } else if (branch) {
      branch.value = reader.word(VALUE);
      if (!branch.value) return;
      if (hasColon) open.pop();
      if (branch.value.quote || !/^[|>][-+\d]*$/.test(branch.value.text)) return;
      branch.value.text = '';
      running = { indent: own, text: branch.value };
    }
  }

  function readBracketed(reader: LineReader): void {
    for (let inner = brackets.at(-1); inner && reader.peek(); inner = brackets.at(-1)) {
      const { branch, isList, waiting } = inner;
      const sign = reader.peek();
      inner.waiting = undefined;
      if (/[,[\]{}]/.test(sign)) {
        reader.column++;
        if (/[\]}]/.test(sign)) brackets.pop();
        else if (sign !== ',' && brackets.length < LIMITS.nesting)
          brackets.push({ branch: waiting ?? add(branch, reader.line), isList: sign === '[' });
      } else if (waiting ?? isList) {
        (waiting ?? add(branch, reader.line)).value = reader.word(FLOW_VALUE);
      } else {
        const key = reader.word(FLOW_KEY);
        const hasColon = reader.takes(/:/y);
        const member = key && add(branch, reader.line, key, hasColon);
        if (hasColon) inner.waiting = member;
      }
    }
    if (brackets.length === 0) running = undefined;
  }

  for (const [line, text] of lines.entries()) {
    const reader = new LineReader(text, line);
    const indent = widthOf(indentOf(text), tabWidth);
    if (!reader.peek() || text.startsWith('---')) continue;
    if (running?.text && indent > running.indent) running.text.text += `${text.trim()}\n`;
    else if (running && !running.text && (indent > running.indent || /[\]}]/.test(reader.peek())))
      readBracketed(reader);
    else {
      running = undefined;
      readStatement(reader, indent);
    }
    for (const { branch } of [...open, ...(running ? brackets : [])]) branch.lastLine = line;
  }
  return top.children;
}
