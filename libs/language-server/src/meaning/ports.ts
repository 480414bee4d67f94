import {
  PORT_KINDS,
  endFinder,
  findType,
  graphName,
  isUnknown,
  mayShareType,
  portsOf,
  splitMember,
  type FoundArtifact,
  type Graph,
  type GraphPort,
  type NamedPort,
} from '@roscatalog/models';
import { portsFit } from '@roscatalog/validator';
import { CompletionItemKind } from 'vscode-languageserver';
import { ofPort } from './describe.ts';
import { artifactAt, graphAt, textAt, type Candidate, type Meaning, type Scene, type Slot } from './scene.ts';

/** The places that name a port: interfaces, remappings, and the ends of connections. */
export const PORT_SLOTS: readonly Slot[] = [
  { pattern: 'systems/*/nodes/*/interfaces/*/*', role: 'value', candidates: ownPorts, meaning: ownPortAt },
  { pattern: 'systems/*/nodes/*/remap/*', role: 'key', candidates: ownPorts, meaning: ownPortAt },
  { pattern: 'systems/*/nodes/*/remap/*', role: 'value', candidates: namesToJoin },
  { pattern: 'systems/*/connections/*/from|to', role: 'value', candidates: ends, meaning: endAt },
];

function candidateOf(port: NamedPort, text: string): Candidate {
  const detail = `${PORT_KINDS[port.kind].noun} ${port.type}`;
  return {
    text,
    portKind: port.kind,
    kind: CompletionItemKind.Interface,
    detail,
    description: port.description,
  };
}

function describe(found: FoundArtifact, port: NamedPort, { catalog }: Scene, runsAs?: string): Meaning {
  return ofPort(found, port, findType(port.type, found.entry, catalog), runsAs);
}

/** Those of the kind that an interface says, if it does. */
function portsAt({ mark: { path } }: Scene, found: FoundArtifact | undefined): NamedPort[] {
  const kind = path[4] === 'interfaces' ? path[5] : '*';
  return portsOf(found?.artifact ?? {}).filter((port) => kind === '*' || port.kind === kind);
}

function ownPorts(scene: Scene): Candidate[] {
  const found = artifactAt(scene);
  return portsAt(scene, found).map((port) => ({ ...candidateOf(port, port.name), owner: found?.name ?? '' }));
}

function ownPortAt(scene: Scene): Meaning | undefined {
  const found = artifactAt(scene);
  const port = portsAt(scene, found).find(({ name }) => name === splitMember(scene.mark.word.text).name);
  return found && port && describe(found, port, scene);
}

/** The names under which other nodes have ports that the remapped one could talk to. */
function namesToJoin(scene: Scene): Candidate[] {
  const [key, name] = [scene.mark.path[3], scene.mark.path[5]];
  const ports = graphAt(scene).nodes.flatMap((node) => node.ports);
  const isOwn = ({ node }: GraphPort): boolean => node.within.length === 0 && node.path[1] === key;
  const own = ports.filter((port) => isOwn(port) && port.name === name);
  const faces = (a: GraphPort, b: GraphPort): boolean =>
    PORT_KINDS[a.kind].pattern === PORT_KINDS[b.kind].pattern && a.kind !== b.kind && mayShareType(a, b);
  return ports
    .filter((port) => !isOwn(port) && own.some((each) => faces(each, port)))
    .map((port) => candidateOf(port, graphName(port)));
}

/** Once the other end is known, only the ports that fit it. */
function ends(scene: Scene): Candidate[] {
  const { mark, marks, dialect } = scene;
  const graph = graphAt(scene);
  const findEnd = endFinder(graph.nodes, 0);
  const [end, opposite] = mark.path[4] === 'from' ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const others = findEnd(textAt(marks, [...mark.path.slice(0, 4), opposite]) ?? '', opposite).ports;
  const fitting = portsFacing(graph, end, others);
  const named = fitting.filter(({ interfaces }) => interfaces.length > 0);
  return (dialect.prefersInterfaces && named.length > 0 ? named : fitting).flatMap((port) => {
    const spellings = [...port.interfaces, `${port.node.id}/${port.key.replace(/^\//, '')}`];
    const text = spellings.find((each) => {
      const [only, rival] = findEnd(each, end).ports;
      return only === port && !rival;
    });
    return text === undefined ? [] : candidateOf(port, text);
  });
}

/** A port of unknown type may fit, and comes last. */
function portsFacing(graph: Graph, end: 'from' | 'to', others: readonly GraphPort[]): GraphPort[] {
  return graph.nodes
    .flatMap((node) => node.ports)
    .filter(({ kind }) => PORT_KINDS[kind].end === end)
    .filter(
      (port) =>
        others.length === 0 ||
        others.some((other) => (end === 'to' ? portsFit(other, port) : portsFit(port, other))),
    )
    .sort((a, b) => Number(isUnknown(a.type)) - Number(isUnknown(b.type)));
}

function endAt(scene: Scene): Meaning | undefined {
  const { word, path } = scene.mark;
  const [port] = endFinder(graphAt(scene).nodes, 0)(word.text, path[4] === 'from' ? 'from' : 'to').ports;
  if (!port?.node.found) return undefined;
  const meaning = describe(port.node.found, { ...port, name: port.key }, scene, graphName(port));
  if (port.node.within.length > 0 || !port.interfaces.includes(word.text)) return meaning;
  const interfacePath = [...path.slice(0, 2), ...port.node.path, 'interfaces', port.kind, word.text];
  return { ...meaning, home: { entry: scene.entry, path: interfacePath } };
}
