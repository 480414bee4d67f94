import { shortNameOf, typeOf } from '../evaluate/inspect.ts';
import { textOf } from '../evaluate/text.ts';
import { UNKNOWN, type Call, type External, type Instance, type Value } from '../evaluate/values.ts';
import { placementOf } from './node-options.ts';
import { asWritten, noteUnread } from './handed-out.ts';
import type { Process } from './process.ts';

/** Behaviour trees, scene graphs and messages have nodes too. */
const NODE = /(?<!Tree|Action|Condition|Control|Decorator|Scene|\.msg\.\w*)Node$/;

const isNodeOptions = (value: Value): boolean => shortNameOf(typeOf(value)) === 'NodeOptions';

/**
 * A base class from another repository counts as a node if its name ends in `Node` or it is given a node's options.
 * It then has the first text that it is given as its name. Undefined for any other type.
 */
export function makeForeignNode(
  { path }: External,
  call: Call,
  self: Instance | undefined,
  process: Process,
): Value | undefined {
  if (process.ros === 1 || !self || process.handles.has(self)) return undefined;
  const { args, named, site } = call;
  if (!NODE.test(path) && !args.some(isNodeOptions)) return undefined;
  const name = textOf(named?.get('node_name') ?? args.find(({ kind }) => kind === 'text') ?? UNKNOWN);
  const placement = placementOf(call, name, named?.get('namespace'));
  process.addNode(self, placement.ownName ?? name, site, /Lifecycle\w*$/.test(path), placement);
  noteUnread(process.handleAmong([self], site).node, `the node derives from ${asWritten(path, site)}`, site);
  return self;
}
