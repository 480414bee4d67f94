import type { SystemNode } from '../schemas/types.ts';
import { substitute } from './arguments.ts';
import type { Scope } from './place-node.ts';

/** Whether launch gives the node a namespace. An empty one counts, but not one that a condition leaves out. */
export function hasLaunchNamespace({ namespace }: SystemNode, scope: Scope): boolean {
  if (scope.namespace !== '/') return true;
  return (
    namespace !== undefined && (!namespace.includes('$(if ') || substitute(namespace, scope.arguments) !== '')
  );
}

export function isSpecialRule(from: string, { system, entry }: Scope): boolean {
  return system.launchFile === true && entry.ros === 2 && /^__(node|name|ns)$/.test(from);
}

/**
 * Takes `__node` and `__ns` out of a node's remappings, and gives those that apply. The first rule wins: for a
 * process launch puts the name and namespace before the remappings, and for a component after them.
 */
export function takeSpecialRules(
  remap: Map<string, string>,
  written: SystemNode,
  scope: Scope,
): { name?: string | undefined; namespace?: string | undefined } {
  const special = [...remap].filter(([from]) => isSpecialRule(from, scope));
  for (const [from] of special) remap.delete(from);
  const isComponent = written.plugin !== undefined;
  const [name, namespace] = [
    special.find(([from]) => from !== '__ns'),
    special.find(([from]) => from === '__ns'),
  ];
  return {
    name: isComponent || written.name === null ? name?.[1] : undefined,
    namespace: isComponent || !hasLaunchNamespace(written, scope) ? namespace?.[1] : undefined,
  };
}
