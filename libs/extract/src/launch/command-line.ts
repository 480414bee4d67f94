import type { LaunchAction, NodeAction } from '@roscatalog/formats';
import { hasSubstitutions, parseLaunchValue, type RosVersion } from '@roscatalog/models';

/** rcl still takes a remapping without `--ros-args -r`, if both of its sides are names. */
const OLD_RULE = /^[A-Za-z_~/][\w/]*:=(\$\(.*|[A-Za-z_~/][\w/]*(\$\(.*)?)$/s;

/** A node with what its command line says to ROS taken out of it: names, remappings and parameters. */
export function withCommandLine(node: NodeAction, ros: RosVersion): NodeAction {
  const result = { ...node, args: [] as string[] };
  const actions: LaunchAction[] = [];
  const names: Pick<NodeAction, 'name' | 'namespace'> = {};
  const place = { line: node.line, path: node.path };

  function assign(word: string, isParameter: boolean): boolean {
    const [, from, to] = /^(.+?):=(.*)$/s.exec(word) ?? [];
    if (from === undefined || to === undefined) return false;
    if (/^__(node|name|ns)$/.test(from) && ros === 2) names[from === '__ns' ? 'namespace' : 'name'] ??= to;
    else if (/^(\w+:)?__(node|name)$/.test(from)) result.name ??= to;
    else if (from === '__ns') result.namespace ??= to;
    else if (from.startsWith('__')) return false;
    else if (isParameter || (ros === 1 && from.startsWith('_'))) {
      const value = hasSubstitutions(to) ? to : parseLaunchValue(to, ros === 2 ? 'rcl' : undefined);
      const values = { [ros === 1 ? from.slice(1) : from]: value };
      actions.push({ kind: 'parameters', ...place, values, isOnCommandLine: ros === 2 });
    } else actions.push({ kind: 'remap', ...place, from, to });
    return true;
  }

  const words = (node.args ?? []).toReversed();
  let isForRos = false;
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    const next = words.at(-1) ?? '';
    if (word === '--ros-args' || word === '--') isForRos = word === '--ros-args';
    if (isForRos && word === '--params-file')
      actions.push({ kind: 'parameters', ...place, file: words.pop(), isOnCommandLine: true });
    else if (isForRos && /^(-r|--remap|-p|--param)$/.test(word) && assign(next, /^--?p/.test(word)))
      words.pop();
    else if ((ros === 2 && (isForRos || !OLD_RULE.test(word))) || !assign(word, false))
      result.args.push(word);
  }
  while (result.args.at(-1) === '--ros-args') result.args.pop();
  // These come first on the command line, where the first rule wins and the last value.
  const own = isRenamed(node, names)
    ? node.actions.filter((each) => each.kind !== 'parameters' || !each.values)
    : node.actions;
  return asNodelet({ ...result, ...names, actions: [...actions, ...own] });
}

/** launch_ros writes a node's values under the full name that it knows, where a renamed node does not look. */
function isRenamed(
  node: NodeAction,
  { name = node.name, namespace = node.namespace }: Partial<NodeAction>,
): boolean {
  const plain = (text = ''): string => text.replace(/^\//, '');
  const isChanged = name !== node.name || plain(namespace) !== plain(node.namespace);
  return node.name !== undefined && node.namespace !== undefined && isChanged;
}

function asNodelet(node: NodeAction): NodeAction {
  const [verb, plugin, container, ...args] = node.args ?? [];
  if (node.package !== 'nodelet' || node.executable !== 'nodelet' || plugin === undefined) return node;
  if (verb === 'load') return { ...node, plugin, container, args };
  return verb === 'standalone' ? { ...node, plugin, args: node.args?.slice(2) } : node;
}
