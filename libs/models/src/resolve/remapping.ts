import { isSince } from '../distros.ts';
import { expandName, isUnknown } from '../names.ts';
import { PORT_KINDS, type Pattern } from '../ports.ts';
import type { GraphNode, GraphPort } from './graph.ts';

/** What a rule may be limited to: `pump:level`, `rostopic://level`, `rosservice://reset`. */
const LIMITED_RULE = /^(?:([^:/~]+):(?!\/\/))?(?:ros(topic|service):\/\/)?(.*)$/s;

/** An action is three services and two topics, which are remapped together. This one stands for them. */
const ACTION_PART = '/_action/send_goal';

/** The first distro whose rcl applies a rule for an action's own name. */
const REMAPS_ACTIONS = 'jazzy';

type Naming = Pick<GraphNode, 'name' | 'namespace'>;

export interface RuleParts {
  /** The only node of the process that it is for. */
  node: string | undefined;
  pattern: string | undefined;
  name: string;
}

export function partsOfRule(from: string): RuleParts {
  if (!from.includes(':')) return { node: undefined, pattern: undefined, name: from };
  const [, node, pattern, name = from] = LIMITED_RULE.exec(from) ?? [];
  return { node, pattern, name };
}

/** A node's own rules come before those of its process. */
function holdersOfRules(node: GraphNode | undefined): GraphNode[] {
  return node ? [node, ...holdersOfRules(node.argumentsFrom)] : [];
}

/** The node whose name and rules apply. A component's hidden helper node has those of the container's process. */
function makerOf({ node, onHelper }: Pick<GraphPort, 'node' | 'onHelper'>): [Naming, GraphNode[]] {
  if (!onHelper || !node.process || node.process === node) return [node, holdersOfRules(node)];
  return [{ name: node.name, namespace: node.process.launchNamespace }, holdersOfRules(node.process)];
}

/** ROS compares expanded names, and rules never chain. */
function firstRule(
  name: string,
  pattern: Pattern,
  maker: Naming,
  holder: GraphNode,
): [string, string] | undefined {
  const expanded = expandName(name, maker);
  for (const rule of holder.remap) {
    const limits = partsOfRule(rule[0]);
    const applies = (limits.node ?? maker.name) === maker.name && (limits.pattern ?? pattern) === pattern;
    if (applies && expandName(limits.name, maker) === expanded) return rule;
  }
  return undefined;
}

function ruleForAction(port: GraphPort, maker: Naming, holder: GraphNode): [string, string] | undefined {
  const [from, to] = firstRule(port.name + ACTION_PART, 'service', maker, holder) ?? [];
  if (from !== undefined && to?.endsWith(ACTION_PART)) return [from, to.slice(0, -ACTION_PART.length)];
  const rule = firstRule(port.name, 'action', maker, holder);
  // A written system's rule is spelled out for each part when its launch file is generated.
  const isLiteral =
    holder.isFromLaunchFile && holder.rules.some((each) => each.from === rule?.[0] && each.to === rule[1]);
  return isLiteral && !isSince(REMAPS_ACTIONS, port.node.distro) ? undefined : rule;
}

/** The remapping rule that applies to a port: its key, and the name that it gives. */
export function ruleFor(port: GraphPort): [string, string] | undefined {
  const { node, name, kind } = port;
  if ((node.remap.size === 0 && !node.argumentsFrom && !port.onHelper) || isUnknown(name)) return undefined;
  const { pattern } = PORT_KINDS[kind];
  const [maker, holders] = makerOf(port);
  for (const holder of holders) {
    const rule =
      pattern === 'action' && node.ros === 2
        ? ruleForAction(port, maker, holder)
        : firstRule(name, pattern, maker, holder);
    if (rule) return rule;
  }
  return undefined;
}

/** The fully qualified name that the port has in the running system. */
export function graphName(port: GraphPort): string {
  return expandName(ruleFor(port)?.[1] ?? port.name, port.onHelper ? makerOf(port)[0] : port.node);
}

/** The same for a topic that the node's code names. */
export function remappedName(name: string, node: GraphNode): string {
  return graphName({ kind: 'publishers', key: name, name, type: '*', node, interfaces: [] });
}
