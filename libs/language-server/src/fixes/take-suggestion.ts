import { editDistance, meantBy, nearest, type Finding, type Location } from '@roscatalog/models';
import type { OpenFile } from '../files/open-file.ts';
import { rangeIn, stretchOf } from '../files/positions.ts';
import { startsWith } from '../syntax/mark.ts';
import type { Word } from '../syntax/word.ts';
import type { Fixer } from './fix.ts';

/** A launch file's finding is on the first line of a node, and the slip may be this many lines further down. */
const LINES_OF_A_NODE = 30;

/** `::` parts an artifact from its port, but belongs to the name of a class or a mistyped type. */
const NAME = /(?:[\p{L}\p{N}_~./+]|-(?!>))+/gu;
const SCOPED_NAME = /(?<![\p{L}\p{N}_~./+-])[\p{L}\p{N}_~./+-]+(::[\p{L}\p{N}_]+)+/gu;
/** The last step of a path. */
const FILE_NAME = /(?<=\/)[\w.+-]+/g;

/** In a launch file, a node often has its executable's name as its own, which is then no slip. */
const OWN_NAME = /\b(node_)?name\s*[=:]\s*["']?$/;

type Name = Omit<Word, 'quote' | 'isClosed'>;

export const takeSuggestion: Fixer = (finding, file) => {
  const { hint, at } = finding;
  const meant = meantBy(hint);
  const slip =
    at && meant && (file.kind === 'launch' ? slipInLaunchFile : slipInModel)({ ...finding, at }, meant, file);
  if (!slip || !meant || wouldRepeatKey(slip, meant, file)) return undefined;
  return {
    title: `Change ${slip.text} to ${meant}`,
    uri: file.uri,
    edit: { range: rangeIn(file, slip), newText: meant },
  };
};

function slipInModel(
  { rule, message, at }: Finding & { at: Location },
  meant: string,
  file: OpenFile,
): Name | undefined {
  const names = namesIn(file, at.line - 1, 1, [SCOPED_NAME, NAME]);
  const around = stretchOf(at);
  const pointedAt = names.filter(({ start, end }) => around.start <= start && end <= around.end);
  // A type is replaced whole, however little of it is right.
  if (rule === 'unknown-type') return pointedAt[0];
  return nearestOf([...pointedAt, ...names.filter((name) => isBlamed(name, message, meant))], meant);
}

function slipInLaunchFile(
  { rule, message, at }: Finding & { at: Location },
  meant: string,
  file: OpenFile,
): Name | undefined {
  const names = namesIn(file, at.line - 1, LINES_OF_A_NODE, [NAME, FILE_NAME, SCOPED_NAME]).filter(
    (name) =>
      isBlamed(name, message, meant) &&
      !(rule === 'unknown-node' && OWN_NAME.test(file.lines[name.line]?.slice(0, name.start) ?? '')),
  );
  return nearestOf(names, meant);
}

function namesIn({ lines }: OpenFile, first: number, count: number, patterns: readonly RegExp[]): Name[] {
  return lines.slice(first, first + count).flatMap((written, index) =>
    patterns.flatMap((pattern) =>
      [...written.matchAll(pattern)].map(({ 0: text, index: start }) => ({
        text,
        line: first + index,
        start,
        end: start + text.length,
      })),
    ),
  );
}

function isBlamed({ text }: Name, message: string, meant: string): boolean {
  return message.includes(text) && nearest(text, [meant]) !== undefined;
}

function nearestOf(names: readonly Name[], meant: string): Name | undefined {
  return names
    .filter(({ text }) => text !== meant)
    .sort((a, b) => editDistance(a.text, meant) - editDistance(b.text, meant))[0];
}

function wouldRepeatKey({ line, start }: Name, meant: string, { marks }: OpenFile): boolean {
  const keys = marks.filter(({ role }) => role === 'key');
  const own = keys.find(({ word }) => word.line === line && word.start === start);
  return (
    own !== undefined &&
    keys.some(({ model, path }) => model === own.model && startsWith(path, [...own.path.slice(0, -1), meant]))
  );
}
