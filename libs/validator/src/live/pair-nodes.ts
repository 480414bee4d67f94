import { isUnknown, joinNames, mayBe, type GraphNode, type LiveNode } from '@roscatalog/models';

/** ROS 1 makes a name anonymous by adding numbers to it. */
export function withoutAnonymity(name: string): string {
  return name.replace(/(_\d+)?_\d{10,}$/, '');
}

/** Whether a running node may be the one that has this name, which may be partly unknown. */
export function mayRunAs(namespace: string, name: string, live: LiveNode): boolean {
  const pattern = joinNames(namespace, name).replaceAll('*/', '*');
  return [live.fullName, withoutAnonymity(live.fullName)].some((each) => mayBe(pattern, each));
}

export interface Pair {
  live: LiveNode;
  /** False where its name fits other running nodes as well. */
  isSure: boolean;
}

/** Names that are known go first, so that an unknown one takes only what is left. */
export function pairNodes(nodes: readonly GraphNode[], running: readonly LiveNode[]): Map<GraphNode, Pair> {
  const byName = new Map(running.map((live) => [live.fullName, live]));
  const pairs = new Map<GraphNode, Pair>();
  const left = new Set(running);
  for (const node of nodes) {
    const live = byName.get(joinNames(node.namespace, node.name));
    if (!live) continue;
    pairs.set(node, { live, isSure: true });
    left.delete(live);
  }
  const rank = (node: GraphNode): number =>
    2 * Number(node.isUncertain || node.exits) + Number(node.name === '*');
  for (const node of nodes.filter((each) => !pairs.has(each)).sort((a, b) => rank(a) - rank(b))) {
    const fitting = [...left].filter((live) => mayRunAs(node.namespace, node.name, live));
    const own = fitting.filter(({ program }) => program?.executable === node.executable);
    const [live, rival] = own.length > 0 || (node.exits && node.name === '*') ? own : fitting;
    if (!live) continue;
    pairs.set(node, { live, isSure: !rival && (own.length > 0 || !isUnknown(node.name)) });
    left.delete(live);
  }
  return pairs;
}
