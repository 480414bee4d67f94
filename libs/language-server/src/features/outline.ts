import { portKinds } from '@roscatalog/models';
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import { rangeIn } from '../files/positions.ts';
import { pathsLike, startsWith, type Mark } from '../syntax/mark.ts';

/** A part goes by its key, or if it is in a list, by one of its values. `detail` is the key that says most of it. */
const SYMBOLS = [
  { pattern: 'msgs|srvs|actions/*', kind: SymbolKind.Struct },
  { pattern: 'msgs|srvs|actions/*/*/fields/*/name', kind: SymbolKind.Field, isListed: true, detail: 'type' },
  {
    pattern: 'msgs|srvs|actions/*/*/constants/*/name',
    kind: SymbolKind.Constant,
    isListed: true,
    detail: 'type',
  },
  { pattern: 'artifacts/*', kind: SymbolKind.Class, detail: 'node' },
  { pattern: `artifacts/*/${portKinds.join('|')}/*`, kind: SymbolKind.Interface, detail: 'type' },
  { pattern: 'artifacts|systems/*/parameters/*', kind: SymbolKind.Property, detail: 'type' },
  { pattern: 'systems/*', kind: SymbolKind.Module },
  { pattern: 'systems/*/arguments/*', kind: SymbolKind.Variable, detail: 'default' },
  { pattern: 'systems/*/subSystems/*', kind: SymbolKind.Module, detail: 'from' },
  { pattern: 'systems/*/nodes/*', kind: SymbolKind.Object, detail: 'from' },
  { pattern: 'systems/*/simpleActions/*', kind: SymbolKind.Function },
  { pattern: 'tasks/*', kind: SymbolKind.Function },
  { pattern: 'tasks/*/parts/*', kind: SymbolKind.Function },
  { pattern: 'systems/*/processes/*', kind: SymbolKind.Namespace },
  { pattern: 'systems/*/connections/*/from', kind: SymbolKind.Event, isListed: true, detail: 'to' },
].map((row) => ({ ...row, fits: pathsLike(row.pattern) }));

export function outline(file: OpenFile): DocumentSymbol[] {
  const keyOf = ({ model, path }: Pick<Mark, 'model' | 'path'>): string => JSON.stringify([model, path]);
  const values = new Map(
    file.marks.filter(({ role }) => role !== 'key').map((mark) => [keyOf(mark), mark.word.text]),
  );
  const top: DocumentSymbol[] = [];
  let outer: { mark: Mark; symbol: DocumentSymbol } | undefined;
  for (const mark of file.marks) {
    const { word, model, role, lastLine } = mark;
    const row = SYMBOLS.find(
      ({ fits, isListed }) => (role === 'key') !== Boolean(isListed) && fits(mark.path),
    );
    if (!row || word.text.trim() === '') continue;
    const path = row.isListed ? mark.path.slice(0, -1) : mark.path;
    const selectionRange = rangeIn(file, word);
    const { end } = rangeIn(file, { line: lastLine, start: 0, end: file.lines[lastLine]?.length ?? 0 });
    const symbol: DocumentSymbol = {
      name: word.text,
      kind: row.kind,
      detail: row.detail && values.get(keyOf({ model, path: [...path, row.detail] })),
      range: { start: selectionRange.start, end },
      selectionRange,
    };
    if (path.length === 2) {
      top.push(symbol);
      outer = { mark, symbol };
    } else if (outer && startsWith(path, outer.mark.path)) (outer.symbol.children ??= []).push(symbol);
  }
  return top;
}

/** For an editor that takes no tree. */
export function flatOutline(file: OpenFile): SymbolInformation[] {
  const flat = (
    { name, kind, range, children = [] }: DocumentSymbol,
    containerName?: string,
  ): SymbolInformation[] => [
    { name, kind, containerName, location: { uri: file.uri, range } },
    ...children.flatMap((child) => flat(child, name)),
  ];
  return outline(file).flatMap((symbol) => flat(symbol));
}
