import {
  count,
  isNamedByConfiguration,
  mapValues,
  parameterNotes,
  portNotes,
  showPortName,
  showQos,
  showSubject,
  typesOfPort,
  withoutCount,
  type BehaviourTable,
  type Entry,
  type NamedPort,
  type PageSubject,
  type Parameter,
} from '@roscatalog/models';
import type { Site } from '../site/load-site.ts';
import { anchorOf } from '../site/paths.ts';
import { interfaceOf } from '../site/plugin-links.ts';
import { peersOf, type Peers } from '../site/uses.ts';
import {
  linesCell,
  linkCell,
  nameCell,
  notedCell,
  sourceCell,
  typeCell,
  valueCell,
  type Cell,
  type Row,
  type Span,
} from './cells.ts';

const MOST_PEERS = 4;

export function portRows(ports: readonly NamedPort[], node: PageSubject, site: Site): Row[] {
  const [{ entry }, { catalog }] = [node, site];
  return ports.map((port) => ({
    Name: notedCell(nameCell(showPortName(port)), portNotes(port, interfaceOf(node)?.parameters)),
    Type: linesCell(
      typesOfPort(port).map((type, index) => [
        ...(index > 0 ? [{ as: 'literal', text: 'or ' } as const] : []),
        ...typeCell(type, entry, catalog),
      ]),
    ),
    QoS: showQos(port.qos),
    Description: port.description,
    Fits: peersCell(peersOf(port, node, site)),
    Source: sourceCell(port.at, entry),
  }));
}

/** A `*` that stands for an item of a list is not unknown. */
function keyCell(key: string, part: Parameter): Span[] {
  return isNamedByConfiguration(part) ? [{ as: 'literal', text: withoutCount(key) }] : nameCell(key);
}

function peersCell(peers: Peers | undefined): Cell {
  if (!peers?.fitting.length) return undefined;
  const { type, role, fitting } = peers;
  const lines = fitting.slice(0, MOST_PEERS).map(({ user }) => linkCell(user, showSubject(user)));
  const rest: Span[] = [{ as: 'link', text: `all ${role}s…`, to: type, section: anchorOf(`${role}s`) }];
  return {
    lines: fitting.length > MOST_PEERS ? [...lines, rest] : lines,
    summary: count(fitting.length, 'node'),
    above: 0,
  };
}

export function parameterRows(parameters: Record<string, Parameter> | undefined, entry: Entry): Row[] {
  return Object.entries(parameters ?? {}).map(([name, parameter]) => ({
    Name: keyCell(name, parameter),
    Type: notedCell([{ as: 'primitive', text: parameter.type }], parameterNotes(parameter, parameters)),
    Default: valueCell(parameter.default),
    QoS: showQos(parameter.qos),
    Description: parameter.description,
    Source: sourceCell(parameter.at, entry),
  }));
}

export function behaviourRows(rows: BehaviourTable['rows']): Row[] {
  return rows.map((row) =>
    mapValues(row, (cell): Cell => (Array.isArray(cell) ? [{ as: 'literal', text: cell.join('\n') }] : cell)),
  );
}
