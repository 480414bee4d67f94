import { ARROWS } from '@roscatalog/formats';
import { portKinds, splitMember, type Path } from '@roscatalog/models';
import { marksUnder, type Mark, type Name } from './mark.ts';
import type { Branch } from './scan.ts';
import { LineReader, type Word } from './word.ts';

type ListReader = (item: Branch, index: number, path: Path, lines: readonly string[]) => Omit<Mark, 'model'>[];

export function marksOfSystem(top: Branch, lines: readonly string[], model: number): Mark[] {
  const walk = (branch: Branch, parent: Path): Mark[] => {
    const path = [...parent, branch.key?.text ?? ''];
    const readItem = listReaderAt(path);
    const inner = readItem
      ? itemsOf(branch)
          .flatMap((item, index) => readItem(item, index, path, lines))
          .map((mark) => ({ ...mark, model }))
      : branch.children.every(({ key }) => key)
        ? branch.children.flatMap((child) => walk(child, path))
        : marksUnder(branch.children, path, model);
    return [...marksUnder([{ ...branch, children: [] }], parent, model), ...inner];
  };
  return walk(top, ['systems']);
}

/** The sections that are not nested as the model is. */
function listReaderAt([, , section, , inner, deeper]: Path): ListReader | undefined {
  if (section === 'subSystems') return subsystem;
  if (section === 'connections') return connection;
  if (section !== 'nodes' || deeper !== undefined) return undefined;
  return inner === 'interfaces' ? renamedPort : inner === 'parameters' ? parameter : undefined;
}

/** The items of a list, however they are indented. */
function itemsOf({ children }: Branch): Branch[] {
  const isLater = (item: Branch, { key, line }: Branch): boolean => !key && line > item.line;
  return children.flatMap((item) => [
    item,
    ...itemsOf({ ...item, children: item.children.filter((child) => isLater(item, child)) }),
  ]);
}

const subsystem: ListReader = ({ key, value, lastLine }, _, path) => {
  const word = key ?? value;
  if (!word) return [];
  return [
    { word, path: [...path, word.text, 'from'], role: 'value', lastLine },
    { word, path: [...path, word.text], role: 'key', lastLine },
  ];
};

const connection: ListReader = ({ children, lastLine }, index, path) =>
  ['from', 'to'].flatMap((end, position) => {
    const word = children[position]?.value;
    return word ? [{ word, path: [...path, index, end], role: 'value', lastLine }] : [];
  });

/** `- label: pub-> "artifact::port"`. Until there is an arrow, the kind of port is `*`. */
const renamedPort: ListReader = (item, _, path, lines) => {
  const { label, reader, whole } = readLabel(item, lines);
  const withArrow = (name: Name): string => `${ARROWS[name.portKind ?? 'publishers']}-> ${qualified(name)}`;
  const lastLine = item.line;
  if (!label) return [];
  if (!reader)
    return [{ word: label, path: [...path, '*', ''], role: 'value', lastLine, spell: whole(withArrow) }];
  const start = reader.column;
  const arrow = reader.word(/\w+(?=\s*->)/y);
  const kind = reader.takes(/->/y) ? portKinds.find((each) => ARROWS[each] === arrow?.text) : undefined;
  if (!kind) reader.column = start;
  const [word, own] = [reader.word(REST), [...path, kind ?? '*', label.text]];
  const key = { word: label, path: own, role: 'key', hasColon: true, lastLine } as const;
  return word ? [key, { word, path: own, role: 'value', lastLine, spell: kind ? qualified : withArrow }] : [key];
};

/** `- label: "artifact::name"`, with `value:` under it. */
const parameter: ListReader = (item, _, path, lines) => {
  const { label, reader, whole } = readLabel(item, lines);
  const word = reader ? reader.word(REST) : label;
  if (!word) return [];
  const [own, { lastLine }] = [[...path, splitMember(word.text).name], item];
  const value = item.children.find(({ key, line }) => key?.text === 'value' && line > item.line)?.value;
  return [
    { word, path: own, role: 'key', hasColon: true, lastLine, spell: reader ? qualified : whole(qualified) },
    ...(value ? [{ word: value, path: own, role: 'value', lastLine } as const] : []),
  ];
};

const REST = /[^#]+/y;

/** There is a reader of the rest if the label has its colon. `whole` spells a name with a label made from it. */
function readLabel(
  { line }: Branch,
  lines: readonly string[],
): { label?: Word | undefined; reader?: LineReader; whole: (spell: (name: Name) => string) => Mark['spell'] } {
  const reader = new LineReader(lines[line] ?? '', line);
  const dash = reader.takes(/-/y) ? '' : '- ';
  const label = reader.word(/[^\s#:]+/y);
  return {
    label,
    ...(reader.takes(/:/y) && { reader }),
    whole: (spell) => (name) =>
      `${dash}${/^\w+$/.test(name.text) ? name.text : JSON.stringify(name.text)}: ${spell(name)}`,
  };
}

function qualified({ owner = '', text }: Name): string {
  return JSON.stringify(`${owner}::${text}`);
}
