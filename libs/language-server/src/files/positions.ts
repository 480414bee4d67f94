import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location } from '@roscatalog/models';
import type * as lsp from 'vscode-languageserver';
import type { Word } from '../syntax/word.ts';
import type { OpenFile } from './open-file.ts';
import type { Workspace } from './workspace.ts';

// The protocol counts UTF-16 units, as JavaScript does. Only a byte-order mark, which readers never see, shifts them.

type Stretch = Pick<Word, 'line' | 'start' | 'end'>;

function shiftIn(file: OpenFile | undefined, line: number): number {
  return Number(line === 0 && file?.hasBom === true);
}

export function rangeIn(file: OpenFile | undefined, { line, start, end }: Stretch): lsp.Range {
  const shift = shiftIn(file, line);
  return { start: { line, character: start + shift }, end: { line, character: end + shift } };
}

export function columnIn(file: OpenFile, { line, character }: lsp.Position): number {
  return Math.max(0, Math.min(character - shiftIn(file, line), file.lines[line]?.length ?? 0));
}

export function stretchOf({ line, column, length }: Location): Stretch {
  return { line: line - 1, start: column - 1, end: column - 1 + length };
}

/** An open file keeps the editor's own spelling of its URI. */
export function locationOf(at: Location, workspace: Workspace): lsp.Location {
  const file = workspace.fileAt(at.file);
  return { uri: file?.uri ?? pathToFileURL(resolve(at.file)).href, range: rangeIn(file, stretchOf(at)) };
}

/** Undefined for what is not a file of this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
