import type { LaunchAction, NodeAction } from '@roscatalog/formats';
import { hasSubstitutions, parseLaunchValue, type RosVersion } from '@roscatalog/models';

/** A node with what its command line says to ROS taken out of it: names, remappings and parameters. */
export function withCommandLine(node: NodeAction, ros: RosVersion): NodeAction {
  const result = { ...node, args: [] as string[] };
  const actions: LaunchAction[] = [];
  const place = { line: node.line, path: node.path };

  function assign(word: string, isParameter: boolean): boolean {
    const [, from, to] = /^(.+?):=(.*)$/s.exec(word) ?? [];
    if (from === undefined || to === undefined) return false;
    if (/^(\w+:)?__(node|name)$/.test(from)) result.name ??= to;
    else if (from === '__ns') result.namespace ??= to;
    else if (from.startsWith('__')) return false;
    else if (isParameter || (ros === 1 && from.startsWith('_'))) {
      const values = { [ros === 1 ? from.slice(1) : from]: hasSubstitutions(to) ? to : parseLaunchValue(to) };
      actions.push({ kind: 'parameters', ...place, values });
    } else actions.push({ kind: 'remap', ...place, from, to });
    return true;
  }

  const words = (node.args ?? []).toReversed();
  let isForRos = false;
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    const next = words.at(-1) ?? '';
    if (word === '--ros-args' || word === '--') isForRos = word === '--ros-args';
    if (isForRos && word === '--params-file')
      actions.push({ kind: 'parameters', ...place, file: words.pop() });
    else if (isForRos && /^(-r|--remap|-p|--param)$/.test(word) && assign(next, /^--?p/.test(word)))
      words.pop();
    else if (ros === 2 || !assign(word, false)) result.args.push(word);
  }
  while (result.args.at(-1) === '--ros-args') result.args.pop();
  // These come first on the command line, and so lose to the launch file's own parameters.
  return asNodelet({ ...result, actions: [...actions, ...node.actions] });
}

function asNodelet(node: NodeAction): NodeAction {
  const [verb, plugin, container, ...args] = node.args ?? [];
  if (node.package !== 'nodelet' || node.executable !== 'nodelet' || plugin === undefined) return node;
  if (verb === 'load') return { ...node, plugin, container, args };
  return verb === 'standalone' ? { ...node, plugin, args: node.args?.slice(2) } : node;
}
