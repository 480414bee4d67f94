import type { SystemNode } from '../schemas/types.ts';
import { parseLaunchValue } from './arguments.ts';
import { literally } from './template.ts';

/** A word as a system would write it. A package's folder stays one. */
export function asWritten(word: string): string {
  return word
    .split(/(\$\(find-pkg-share [\w-]+\))/)
    .map((piece, index) => (index % 2 === 0 ? literally(piece) : piece))
    .join('');
}

/** What a ROS 2 command line says, as a system would write it. The program's own words are its `args`. */
export function readRosArguments(words: readonly string[]): Omit<SystemNode, 'from'> {
  const node: Omit<SystemNode, 'from'> = { name: null };
  const [args, parameterSources]: [string[], NonNullable<SystemNode['parameterSources']>] = [[], []];
  const remap = new Map<string, string>();
  const rest = words.map(asWritten).reverse();
  let isForRos = false;
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    if (word === '--ros-args' || (isForRos && word === '--')) isForRos = word === '--ros-args';
    else if (!isForRos) args.push(word);
    else if (word === '--params-file') parameterSources.push({ path: rest.pop(), commandLine: true });
    else if (/^(-r|--remap|-p|--param)$/.test(word)) {
      const [, from = '', to = ''] = /^(.+?):=(.*)$/s.exec(rest.pop() ?? '') ?? [];
      if (/^--?p/.test(word))
        parameterSources.push({ values: { [from]: parseLaunchValue(to, 'rcl') }, commandLine: true });
      else if (/^__(node|name)$/.test(from)) node.name ??= to;
      else if (from === '__ns') node.namespace ??= to;
      else if (!remap.has(from)) remap.set(from, to);
    }
  }
  return { ...node, args, parameterSources, remap: Object.fromEntries(remap) };
}
