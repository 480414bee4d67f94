import { editDistance, meantBy, nearest, type Location } from '@roscatalog/models';
import { rangeIn, stretchOf } from '../files/positions.ts';
import type { Word } from '../syntax/word.ts';
import type { Fixer } from './fix.ts';

/** A launch file's finding is on the first line of a node, and the slip may be this many lines further down. */
const LINES_OF_A_NODE = 30;

/** `::` parts an artifact from its port, but belongs to the name of a class or a mistyped type. */
const NAME = /[\p{L}\p{N}_~./+-]+/gu;
const SCOPED_NAME = /[\p{L}\p{N}_~./+-]+(::[\p{L}\p{N}_]+)+/gu;
/** The last step of a path. */
const FILE_NAME = /(?<=\/)[\w.+-]+/g;

export const takeSuggestion: Fixer = ({ hint, message, at, rule }, file) => {
  const meant = meantBy(hint);
  if (meant === undefined || !at) return undefined;
  const lines = file.lines.slice(at.line - 1, at.line - 1 + (file.kind === 'launch' ? LINES_OF_A_NODE : 1));
  const patterns = [NAME, ...(file.kind === 'launch' ? [FILE_NAME] : []), SCOPED_NAME];
  const names = lines.flatMap((text, index) =>
    patterns.flatMap((pattern) =>
      [...text.matchAll(pattern)].map(({ 0: name, index: start }) => ({ text: name, line: at.line - 1 + index, start, end: start + name.length })),
    ),
  );
  const pointedAt = file.kind === 'launch' ? [] : names.filter((name) => isWithin(name, at));
  // A type is replaced whole, however little of it is right.
  const [slip] =
    rule === 'unknown-type' && pointedAt.length > 0
      ? pointedAt.toSorted((a, b) => a.start - b.start || b.end - a.end)
      : [...pointedAt, ...names.filter(({ text }) => message.includes(text) && nearest(text, [meant]))]
          .filter(({ text }) => text !== meant)
          .sort((a, b) => editDistance(a.text, meant) - editDistance(b.text, meant));
  return slip && { title: `Change ${slip.text} to ${meant}`, uri: file.uri, edit: { range: rangeIn(file, slip), newText: meant } };
};

function isWithin({ start, end }: Pick<Word, 'start' | 'end'>, at: Location): boolean {
  const around = stretchOf(at);
  return around.start <= start && end <= around.end;
}
