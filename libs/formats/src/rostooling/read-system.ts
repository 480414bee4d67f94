import { portKinds, splitFrom, splitMember, suggest, type Path } from '@roscatalog/models';
import { SyntaxFault } from '../text/source-text.ts';
import { ARROWS } from './arrows.ts';
import type { Cursor } from './cursor.ts';
import type { Line, Token } from './read-lines.ts';
import { integerReader, readParameter, readValue } from './read-parameter.ts';
import type { Reader, Unchecked } from './reader.ts';

/** Reads the body of a system in a .rossystem file. */
export function readSystem(reader: Reader, lines: Line[], path: Path): Unchecked {
  const connections: Unchecked[] = [];
  const system: Unchecked = { connections };
  reader.keys(lines, path, {
    fromFile: reader.text(system, 'fromFile', '"my_package/launch/robot.launch.py"'),
    subSystems(_, { children }) {
      reader.each(children, (cursor, line) => {
        cursor.takes('-');
        const from = cursor.name("a system's name", 'my_subsystem');
        cursor.end('one name on each line');
        const { name = from.text, ...subsystem } = reader.annotated({ from: from.text }, line);
        reader.put(system, [...path, 'subSystems'], { ...from, text: String(name) }, subsystem);
      });
    },
    processes: reader.named(system, path, 'processes', (children, inner) =>
      readProcess(reader, children, inner),
    ),
    nodes: reader.named(system, path, 'nodes', (children, inner) => readNode(reader, children, inner)),
    parameters: reader.named(system, path, 'parameters', (children, inner) =>
      readParameter(reader, children, inner),
    ),
    connections(_, { children }) {
      reader.each(itemsOf(children), (cursor, line) => {
        connections.push(
          reader.annotated(
            readConnection(reader, cursor, [...path, 'connections', connections.length]),
            line,
          ),
        );
      });
    },
  });
  return system;
}

/** The `- …` lines of a list, however they are indented. */
function itemsOf(lines: Line[]): Line[] {
  const isItem = ({ tokens: [first] }: Line): boolean => first.kind === 'sign' && first.text === '-';
  return lines.flatMap((line) => [
    { ...line, children: line.children.filter((child) => !isItem(child)) },
    ...itemsOf(line.children.filter(isItem)),
  ]);
}

function readConnection(reader: Reader, cursor: Cursor, path: Path): Unchecked {
  const example = '- [my_publisher, my_subscriber]';
  cursor.expect('-', example);
  const at = cursor.restAt();
  const [from, to, extra] = cursor.list(example, () =>
    cursor.text('an interface', example, () => cursor.sees(',') || cursor.sees(']')),
  );
  cursor.end(example);
  if (!from || !to || extra)
    throw new SyntaxFault(at, 'a connection has two ends', `write it like this: ${example}`);
  reader.places.set(path, at);
  reader.places.set([...path, 'from'], cursor.at(from));
  reader.places.set([...path, 'to'], cursor.at(to));
  return { from: from.text, to: to.text };
}

function readProcess(reader: Reader, lines: Line[], path: Path): Unchecked {
  const process: Unchecked = {};
  reader.keys(lines, path, {
    nodes(cursor) {
      const nodes = cursor.list('nodes: [camera, detector]', () =>
        cursor.name('a node', 'nodes: [camera, detector]'),
      );
      for (const [index, node] of nodes.entries())
        reader.places.set([...path, 'nodes', index], cursor.at(node));
      process.nodes = nodes.map(({ text }) => text);
    },
    threads: integerReader(process, 'threads'),
  });
  return process;
}

function readNode(reader: Reader, lines: Line[], path: Path): Unchecked {
  const node: Unchecked = {};
  /** `artifact::name` needs no owner when that is the node's own. Another owner is kept, to be reported. */
  const member = (reference: Token): Token => {
    const { owner, name } = splitMember(reference.text);
    return typeof node.from === 'string' && owner === splitFrom(node.from).member
      ? { ...reference, text: name }
      : reference;
  };

  reader.keys(lines, path, {
    from: reader.text(node, 'from', '"my_package.my_node"'),
    namespace: reader.text(node, 'namespace', '"/robot"'),
    interfaces(_, { children }) {
      const example = '- scan: pub-> "lidar::scan"';
      reader.each(itemsOf(children), (cursor) => {
        const label = readLabel(cursor, example);
        const arrow = cursor.name('pub, sub, ss, sc, as or ac', example);
        const kind = portKinds.find((each) => ARROWS[each] === arrow.text);
        if (!kind)
          throw new SyntaxFault(
            cursor.at(arrow),
            `"${arrow.text}" is not a kind of port`,
            suggest(arrow.text, Object.values(ARROWS)),
          );
        cursor.expect('->', example);
        const port = cursor.text('a port', example);
        cursor.end(example);
        reader.places.set([...path, 'interfaces', kind, label.text], cursor.at(port));
        reader.put(
          reader.section(node, 'interfaces'),
          [...path, 'interfaces', kind],
          label,
          member(port).text,
        );
      });
    },
    parameters(_, { children }) {
      const example = '- rate: "lidar::rate"';
      reader.each(itemsOf(children), (cursor, line) => {
        readLabel(cursor, example);
        const name = member(cursor.text('a parameter', example));
        cursor.end(example);
        if (line.children.length === 0)
          throw new SyntaxFault(
            cursor.at(name),
            `${name.text} has no value`,
            'add an indented line below it, such as value: 10',
          );
        reader.keys(line.children, [...path, 'parameters', name.text], {
          value(valueCursor) {
            reader.places.set([...path, 'parameters', name.text], valueCursor.restAt());
            // Once the node is known, the reference loses its owner.
            reader.places.set([...path, 'parameters', splitMember(name.text).name], valueCursor.restAt());
            const value = readValue(valueCursor, undefined);
            if (value !== undefined) reader.put(node, [...path, 'parameters'], name, value);
          },
        });
      });
    },
  });
  return node;
}

function readLabel(cursor: Cursor, example: string): Token {
  cursor.expect('-', example);
  const label = cursor.name('a name', example);
  cursor.expect(':', example);
  return label;
}
