import { KEY, LIMITS, Places, isRecord, mapValues, type Path, type Placed } from '@roscatalog/models';
import { SourceText } from '../text/source-text.ts';
import { readYaml, type YamlReading } from './read-yaml.ts';

/** A longer block is split into those under its key. */
const LINES_OF_A_BLOCK = 8;

/** One member of a map, or with no key, one item of a list. Its places count from its own first line. */
interface Block extends Placed<unknown> {
  key: string | undefined;
}

/**
 * Makes a `readYaml` for a file that is being edited, which parses only the blocks that have changed since its last
 * call. Any doubt, and any fault, is left to a reading of the whole.
 */
export function yamlRereader(): (text: string, file: string) => YamlReading {
  let known = new Map<string, Block | undefined>();
  return (text, file) => {
    const source = new SourceText(file, text);
    const [{ lines }, places, earlier] = [source, new Places(), known];
    const indents = lines.map((line) => (/^ *[^ #]/.exec(line)?.[0].length ?? 0) - 1);
    const filledLines = [...indents.keys()].filter((line) => indents[line] !== -1);
    const isItem = (line: number): boolean => /^ *-( |$)/.test(lines[line] ?? '');
    known = new Map();

    /** Undefined unless the lines are a map or a list. */
    function readLines(from: number, to: number, path: Path): object | undefined {
      const filled = filledLines.filter((line) => from <= line && line < to);
      const [first = to] = filled;
      const [indent = 0, isList] = [indents[first], isItem(first)];
      if (
        first === to ||
        path.length > LIMITS.nesting / 2 ||
        filled.some((line) => (indents[line] ?? 0) < indent)
      )
        return undefined;
      const starts = filled.filter((line) => indents[line] === indent && (isList || !isItem(line)));
      const members = new Map<string | number, unknown>();
      for (const [index, start] of starts.entries()) {
        const member = readMember(start, starts[index + 1] ?? to, path, index);
        if (!member || members.has(member.step) || isList !== (typeof member.step === 'number'))
          return undefined;
        members.set(member.step, member.value);
      }
      return isList ? [...members.values()] : Object.fromEntries(members);
    }

    function readMember(
      from: number,
      to: number,
      path: Path,
      index: number,
    ): { step: string | number; value: unknown } | undefined {
      const [, indent = '', key] = /^( *)([A-Za-z_]\w{0,99}):( +#.*| *)$/.exec(lines[from] ?? '') ?? [];
      if (key !== undefined && to - from > LINES_OF_A_BLOCK) {
        for (const steps of [[key], [key, KEY]])
          places.set([...path, ...steps], source.atLine(from, indent.length, key.length));
        const value = readLines(from + 1, to, [...path, key]);
        return value && { step: key, value };
      }
      const written = lines.slice(from, to).join('\n') + (to < lines.length ? '\n' : '');
      const block = earlier.get(written) ?? readBlock(written, file);
      known.set(written, block);
      if (!block) return undefined;
      const step = block.key ?? index;
      places.include(block.places, [...path, step], from);
      return { step, value: copyOf(block.model) };
    }

    const model = /[\t\u00a0]|^(---|\.\.\.|%)/m.test(text) ? undefined : readLines(0, lines.length, []);
    if (!isRecord(model)) {
      known = new Map([...earlier, ...known].slice(-2 * lines.length));
      return readYaml(text, file);
    }
    const [top = 0] = filledLines;
    places.set([], source.atLine(top, indents[top] ?? 0, Infinity));
    return { model, places, findings: [] };
  };
}

function readBlock(text: string, file: string): Block | undefined {
  // What nests deeply has to be counted from the top of the file.
  if (/^ *[[{?&:]/.test(text) || text.replace(/[^[{:?-]/g, '').length > LIMITS.nesting / 2) return undefined;
  const { model, places, findings } = readYaml(text, file);
  const [member, second] = Object.entries<unknown>(isRecord(model) || Array.isArray(model) ? model : {});
  if (findings.length > 0 || !member || second) return undefined;
  const [step, value] = member;
  return { key: Array.isArray(model) ? undefined : step, model: value, places: places.below([step]) };
}

/** The schema's check takes faulty parts out of what it is given. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return isRecord(value) ? mapValues(value, copyOf) : value;
}
