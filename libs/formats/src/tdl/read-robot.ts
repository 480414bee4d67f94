import { isRecord, suggest, type Location, type Path } from '@roscatalog/models';
import { splitWords } from '../launch/split-words.ts';
import type { ReadModel } from '../model-reading.ts';
import { indentOf } from '../text/indentation.ts';
import { SyntaxFault } from '../text/source-text.ts';
import { readYaml } from '../yaml/read-yaml.ts';
import { Sections, namesIn, partsOf, stringsIn, type Lines, type Statement } from './lines.ts';
import { DEFINITION } from './read-tasks.ts';

const SECTIONS = ['PublishedData', 'setup', 'simpleAction', 'rosNode'];
const SECTION = /^((robot|compositeTask|simpleAction|rosNode)\s|(PublishedData|setup)\s*:$)/;

/** As under TDL's own launch files, each robot has a tf of its own, so that all may call their frames alike. */
const OWN_TF = {
  remap: { '/tf': 'tf' },
  ignore: { 'unused-remap': 'Every node of a robot is given its tf.' },
};

export function packageNameOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_')
    .replace(/^_|_$/g, '');
}

/** Reads a `robot` as a package with one system. */
export function readRobot(head: Statement, lines: Lines): ReadModel {
  const [name = ''] = partsOf(head, /^robot\s+(\w+)\s*:$/, 'robot rover:');
  const [pkg, path, sections] = [packageNameOf(name), ['systems', name], new Sections()];
  const maps = {
    publishedData: new Map<string, unknown>(),
    simpleActions: new Map<string, unknown>(),
    nodes: new Map<string, unknown>(),
  };
  const [artifacts, dependencies] = [new Map<string, unknown>(), new Map<string, string>()];
  const add = (key: keyof typeof maps, member: string, item: unknown, statement: Statement): void => {
    sections.add(maps[key], [...path, key], member, item, statement);
  };
  let setup = '';

  const readers: Record<string, (statement: Statement) => void> = {
    PublishedData() {
      lines.each(SECTION, (line) => {
        const [datum = '', topic] = partsOf(
          line,
          /^(\w+)\s*:\s*("[^"]*"|'[^']*')$/,
          'speed: "odometry/speed"',
        );
        add('publishedData', datum, { topic: stringsIn(topic).join() }, line);
      });
    },
    setup(statement) {
      partsOf(statement, /^setup\s*:$/, 'setup:');
      setup += lines.block(statement).text;
    },
    simpleAction(statement) {
      const [action = '', taken] = partsOf(
        statement,
        /^simpleAction\s+(\w+)\s*\(([\w\s,]*)\)\s*:$/,
        'simpleAction turn(degrees):',
      );
      add(
        'simpleActions',
        action,
        { arguments: namesIn(taken), code: lines.block(statement).text },
        statement,
      );
    },
    rosNode(statement) {
      const example = 'rosNode my_package("executable", "name", "arguments"):';
      const [first = '', given] = partsOf(
        statement,
        /^rosNode\s+(\w+)\s*\(((?:\s*(?:"[^"]*"|'[^']*')\s*,?){2,3}|\s*)\)\s*:$/,
        example,
      );
      const [executable, node = first, args] = stringsIn(given);
      if (executable === undefined)
        sections.add(artifacts, ['artifacts'], first, { script: lines.block(statement).text }, statement);
      else dependencies.set(first, '*');
      const from = executable === undefined ? `${pkg}.${first}` : `${first}.${executable}`;
      const parameters = readParameters(lines, sections, [...path, 'nodes', node, 'parameters']);
      add(
        'nodes',
        node,
        { from, ...(args && { args: splitWords(args) }), ...OWN_TF, ...(parameters && { parameters }) },
        statement,
      );
    },
  };
  lines.each(DEFINITION, (statement) => {
    const [keyword = ''] = /^\w*/.exec(statement.text) ?? [];
    const read = SECTIONS.includes(keyword) ? readers[keyword] : undefined;
    if (!read)
      throw new SyntaxFault(
        statement.at,
        `a robot has no ${statement.text.slice(0, 60)}`,
        suggest(keyword, SECTIONS),
      );
    read(statement);
  });

  for (const each of [[], path]) sections.places.set(each, head.at);
  const system = {
    setup,
    ...Object.fromEntries(Object.entries(maps).map(([key, map]) => [key, Object.fromEntries(map)])),
  };
  const model = {
    name: pkg,
    dependencies: Object.fromEntries(dependencies),
    artifacts: Object.fromEntries(artifacts),
    systems: { [name]: system },
  };
  return { model, places: sections.places, likelyRos: 1 };
}

/** The YAML under a `Parameters:` that comes next. */
function readParameters(lines: Lines, { places }: Sections, path: Path): object | undefined {
  if (!/^Parameters\s*:$/.test(lines.peek()?.text ?? '')) return undefined;
  const head = lines.take();
  const { source } = lines;
  const { text, first } = lines.block(head);
  const reading = readYaml(text, source.file);
  const inFile = ({ line, column, length, text: own }: Location): Location => {
    const whole = source.lines[first + line - 1] ?? '';
    return source.atLine(
      first + line - 1,
      Math.max(0, column - 1 + indentOf(whole).length - indentOf(own).length),
      length,
    );
  };
  source.findings.push(
    ...reading.findings.map((finding) => ({ ...finding, at: finding.at && inFile(finding.at) })),
  );
  places.include(reading.places.moved(inFile), path);
  if (isRecord(reading.model)) return reading.model;
  if (reading.model !== undefined && reading.model !== null)
    throw new SyntaxFault(head.at, 'these parameters have no names', 'write them as YAML, such as rate: 10');
  return undefined;
}
