import { isUnknown, type Template } from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { joined } from '../plan/holes.ts';
import { fixedText, sharesProcess, type Plan, type PlannedNode } from '../plan/plan.ts';

/** How an executable's node gets its name. `name` would rename every node of the process, and `rule` only one. */
export function namingOf(
  node: PlannedNode,
  { isOneNode }: Plan,
  { warn }: Context,
): { name?: Template; rule?: Template } {
  if (!node.isNamed) return {};
  const defaultName = node.found?.artifact.node;
  if (isUnknown(defaultName ?? '') && (isOneNode || sharesProcess(node))) {
    if (!isOneNode)
      warn(
        `${node.id} keeps the name that its code gives it, which is not known, since it shares its process`,
        'give its default name in an overlay of its package, with `catalog overlay`',
      );
    return {};
  }
  if (!defaultName || !sharesProcess(node)) return { name: node.name };
  return fixedText(node.name) === defaultName
    ? {}
    : { rule: joined([`${defaultName}:__node:=`, ...node.name]) };
}
