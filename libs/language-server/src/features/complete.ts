import { firstSentence, isUnknown, type Path } from '@roscatalog/models';
import type { CompletionItem, Position } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import { columnIn, rangeIn } from '../files/positions.ts';
import type { Workspace } from '../files/workspace.ts';
import { choicesAt, keywordsUnder, schemaAt } from '../meaning/keywords.ts';
import { sceneOf, type Candidate } from '../meaning/scene.ts';
import { slotOf } from '../meaning/slots.ts';
import { startsWith, type Dialect, type Mark } from '../syntax/mark.ts';
import { yaml } from '../syntax/yaml.ts';

/** Typed in at the cursor, so that there is a word even where nothing is written yet. It is for private use. */
const CURSOR = '\uE000';

export async function complete(
  file: OpenFile,
  position: Position,
  workspace: Workspace,
): Promise<CompletionItem[]> {
  const { dialect, lines } = file;
  const [line, column] = [lines[position.line], columnIn(file, position)];
  if (!dialect || line === undefined) return [];
  const marks = dialect.marksOf(
    lines.with(position.line, line.slice(0, column) + CURSOR + line.slice(column)),
  );
  const found = marks.find(({ word }) => word.line === position.line && word.text.includes(CURSOR));
  if (!found) return [];
  const mark = asKeyIfNeeded(found);
  // In YAML, `key:` has no value until a space follows it.
  if (mark.role === 'key' && !mark.spell && mark.word.text.includes(':')) return [];

  const taken = mark.role === 'key' ? keysBeside(mark, marks) : [];
  const candidates = (await candidatesAt(mark, marks, file, dialect, workspace)).filter(
    ({ text }) => !isUnknown(text) && !taken.includes(text),
  );
  const { start, end, quote, isClosed } = mark.word;
  const typed = mark.word.text.slice(0, column - start);
  // What follows the cursor is replaced up to the end of the name, or of the quotes but for an array's brackets.
  const after = quote && isClosed ? line.slice(column, end - 1) : undefined;
  const brackets = dialect === yaml ? /^[^\s,[\]}]*(\[(<=)?\d*\])/.exec(line.slice(column))?.[1] : undefined;
  const kept = (after === undefined ? brackets : /\[.*/.exec(after)?.[0]) ?? '';
  const rest =
    after === undefined
      ? (/^[^\s,:[\]}]*/.exec(line.slice(column))?.[0].length ?? 0) + kept.length
      : after.length + 1;
  const spelled = (each: Candidate): string => textFor({ ...each, text: each.text + kept }, mark, dialect);
  const edits = new Map(candidates.map((candidate) => [spelled(candidate), candidate]));
  // Editors match what was typed against the label or the new text, and some will not if there is a `filterText`.
  // So an opening quote stays outside the edit.
  return [...edits].map(([written, { text, kind, detail, description }], index) => {
    const skipped = written.startsWith(quote) ? quote.length : 0;
    const range = rangeIn(file, {
      line: position.line,
      start: start - quote.length + skipped,
      end: column + rest,
    });
    return {
      label: /::|->/.test(typed) ? written.slice(skipped).replace(/"$/, '') : text,
      kind,
      detail,
      documentation: description && firstSentence(description),
      sortText: String(index).padStart(5, '0'),
      textEdit: { range, newText: written.slice(skipped) },
    };
  });
}

/** `- fr` begins a key where the list holds maps. */
function asKeyIfNeeded(mark: Mark): Mark {
  const isKey = mark.role === 'item' && schemaAt(mark.path)?.properties !== undefined;
  return isKey ? { ...mark, role: 'key', path: [...mark.path, mark.word.text] } : mark;
}

async function candidatesAt(
  mark: Mark,
  marks: readonly Mark[],
  file: OpenFile,
  dialect: Dialect,
  workspace: Workspace,
): Promise<Candidate[]> {
  const candidates = slotOf(mark)?.candidates;
  if (!candidates)
    return mark.role === 'key' ? keywordsUnder(mark.path.slice(0, -1), dialect) : choicesAt(mark.path);
  const scene = sceneOf(mark, marks, dialect, await workspace.viewOf(file));
  return scene ? candidates(scene) : [];
}

function keysBeside({ path, model }: Mark, marks: readonly Mark[]): Path {
  const parent = path.slice(0, -1);
  return marks
    .filter(
      (each) => each.model === model && each.path.length === path.length && startsWith(each.path, parent),
    )
    .flatMap((each) => each.path.slice(-1));
}

/** With its quotes, and with the colon that a key lacks. */
function textFor(
  candidate: Candidate,
  { word, role, hasColon, path, spell }: Mark,
  dialect: Dialect,
): string {
  if (spell) return spell(candidate);
  const { text, isLiteral } = candidate;
  const isQuoted = !isLiteral && (word.quote !== '' || dialect.needsQuotes(text));
  const written = !isQuoted
    ? text
    : word.quote === "'" && !text.includes("'")
      ? `'${text}'`
      : JSON.stringify(text);
  if (role !== 'key' || hasColon) return written;
  const { type } = schemaAt([...path.slice(0, -1), text]) ?? {};
  return type === 'object' || type === 'array' ? `${written}:` : `${written}: `;
}
