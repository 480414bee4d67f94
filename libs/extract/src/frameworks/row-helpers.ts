import { nodeTemplate } from '@roscatalog/models';
import { nothing } from '../evaluate/control.ts';
import { bool, external, instanceOf, type Value } from '../evaluate/values.ts';
import type { Use } from '../ros/library.ts';

export function wordsOf(words = ''): string[] {
  return words.match(/\S+/g) ?? [];
}

/** A C++ type as the evaluator names it, without its template arguments. */
export function dottedName(type: string): string {
  return type.replace(/<.*/s, '').trim().replace(/^::/, '').replaceAll('::', '.');
}

/** The node that a call acts on, as a value for the code. */
export function nodeOf({ process, handle }: Pick<Use, 'process' | 'handle'>): Value {
  const node = instanceOf(external('rclcpp_lifecycle.LifecycleNode'));
  process.handles.set(node, { ...handle(), isHolder: undefined });
  return node;
}

/** The condition that the distro is this one or a later one. The code does not tell, so resolve() decides. */
export function isSince(distro: string, isUsual = true): Value {
  return { ...bool(isUsual), isSoft: true, from: nodeTemplate('since', distro) };
}

/** Does something that a framework has done since a distro. */
export function since({ process }: Use, distro: string | undefined, run: () => unknown): void {
  if (distro === undefined) run();
  else process.machine.fork(isSince(distro), () => void run(), nothing);
}
