import {
  graphName,
  isBuiltInPort,
  isUnknown,
  mayBe,
  mayShareType,
  type GraphPort,
  type LivePort,
} from '@roscatalog/models';

export interface PortMatch {
  /** The modelled ports of known name, each with the running ones that have it. */
  named: Map<GraphPort, LivePort[]>;
  /** The other running ports, each with the modelled ones of uncertain name that it may be. */
  others: Map<LivePort, GraphPort[]>;
}

/** `isSettled` says whether a port is sure to have the name that its model gives it. */
export function matchPorts(
  modelled: readonly GraphPort[],
  running: readonly LivePort[],
  isSettled: (port: GraphPort) => boolean = () => true,
): PortMatch {
  const own = modelled.filter((port) => !isBuiltInPort(port, port.node.found?.artifact.lifecycle));
  const names = new Map(own.map((port) => [port, graphName(port)]));
  const named = new Map<GraphPort, LivePort[]>();
  const vague: GraphPort[] = [];
  for (const [port, name] of names) {
    const found = running.filter((live) => live.kind === port.kind && live.name === name);
    if (found.length > 0 || (!isUnknown(name) && isSettled(port))) named.set(port, found);
    else vague.push(port);
  }
  const taken = new Set([...named.values()].flat());
  const mayBeIt = (port: GraphPort, live: LivePort): boolean =>
    port.kind === live.kind && mayShareType(port, live) && mayBe(patternOf(port), live.name);
  return {
    named,
    others: new Map(
      running
        .filter((live) => !taken.has(live))
        .map((live) => [live, vague.filter((port) => mayBeIt(port, live))]),
    ),
  };
}

/** An unknown step may be empty, start at the root, or be remapped. */
function patternOf(port: GraphPort): string {
  const name = graphName(port);
  if (!isUnknown(name) || port.node.remap.size > 0) return '*';
  return port.name.startsWith('*')
    ? name.slice(name.indexOf('*')).replaceAll('*/', '*')
    : name.replaceAll('*/', '*');
}

/** A port that is missing, where one other of its kind and type runs instead, has been remapped to that. */
export function guessRemaps({ named, others }: PortMatch): Map<GraphPort, LivePort> {
  const missing = [...named]
    .filter(([port, found]) => found.length === 0 && !port.conditional)
    .map(([port]) => port);
  const isAlike = (a: GraphPort | LivePort, b: GraphPort | LivePort): boolean =>
    a.kind === b.kind && a.type === b.type;
  return new Map(
    missing.flatMap((port) => {
      const [only, rival] = [...others.keys()].filter((live) => isAlike(port, live));
      return only && !rival && missing.filter((each) => isAlike(port, each)).length === 1
        ? [[port, only]]
        : [];
    }),
  );
}
