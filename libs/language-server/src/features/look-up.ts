import { KEY } from '@roscatalog/models';
import { isFile } from '@roscatalog/registry';
import type { Hover, Location, Position } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import { columnIn, locationOf, rangeIn } from '../files/positions.ts';
import type { View, Workspace } from '../files/workspace.ts';
import { keywordAt } from '../meaning/keywords.ts';
import { sceneOf, type Meaning } from '../meaning/scene.ts';
import { slotOf } from '../meaning/slots.ts';
import type { Mark } from '../syntax/mark.ts';

export async function hover(file: OpenFile, position: Position, workspace: Workspace): Promise<Hover | null> {
  const { mark, meaning } = await lookUp(file, position, workspace);
  if (!mark || !meaning) return null;
  return { contents: { kind: 'markdown', value: meaning.markdown }, range: rangeIn(file, mark.word) };
}

/** The line of a model, of the user's own source, or of a catalog's entry. */
export async function definition(file: OpenFile, position: Position, workspace: Workspace): Promise<Location | null> {
  const { meaning, view } = await lookUp(file, position, workspace);
  const at = meaning?.home && view?.placesOf(meaning.home.entry)?.find([...meaning.home.path, KEY]);
  return at && (workspace.fileAt(at.file) ?? isFile(at.file)) ? locationOf(at, workspace) : null;
}

async function lookUp(
  file: OpenFile,
  position: Position,
  workspace: Workspace,
): Promise<{ mark?: Mark; meaning?: Meaning | undefined; view?: View }> {
  const { dialect, marks } = file;
  const column = columnIn(file, position);
  const mark = marks.find(
    ({ word: { line, start, end, quote } }) =>
      line === position.line && start - quote.length <= column && column <= end,
  );
  if (!mark || !dialect) return {};
  const meaningIn = slotOf(mark)?.meaning;
  if (!meaningIn) return { mark, meaning: keywordAt(mark) };
  const view = await workspace.viewOf(file);
  const scene = sceneOf(mark, marks, dialect, view);
  return { mark, meaning: scene && meaningIn(scene), view };
}
