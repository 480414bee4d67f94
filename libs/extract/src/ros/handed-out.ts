import { isCppFile } from '../cpp/units.ts';
import { lastStep, type Call, type Site } from '../evaluate/values.ts';
import type { FoundNode, Handle, Process } from './process.ts';

const HARMLESS =
  /^((std|boost|rcl\w*|bond(py)?|tf2?|tf2_\w+|ros2param|threading|functools|asyncio|builtins)\.|[a-z]+$)/;

/** Toolkits and C libraries, which are given a node only as a parent or to hand it back to a callback. */
const KNOWS_NO_ROS = /^((tkinter|PyQt\d|PySide\d)\.|(g|gst|curl|pthread)_\w+$)/;

/** Whether a function or type is the language's own, or of a library that makes nothing for a node. */
export function isHarmless(path: string): boolean {
  return HARMLESS.test(path) || KNOWS_NO_ROS.test(path);
}

/** What executors, containers and timers do with a node. */
const KEEPING =
  /^(add_node|remove_node|spin\w*|(push|emplace)(_back)?|try_emplace|insert(_or_assign)?|create_(wall_)?timer|append|reset|swap|add|count|find|erase)$/;

export function isKeeping(method: string): boolean {
  return KEEPING.test(method);
}

/**
 * Code that is not read may give a node that it is handed any port or parameter. `callee` is a dotted name.
 * Gives the first node that it is handed.
 */
export function noteHandedOut(callee: string, call: Call, process: Process): Handle | undefined {
  if (KEEPING.test(lastStep(callee))) return undefined;
  let first: Handle | undefined;
  for (const argument of [...call.args, ...(call.named?.values() ?? [])]) {
    const handle = process.handleOf(argument);
    if (!handle || handle.isHolder) continue;
    noteUnread(handle.node, `the node is handed to ${asWritten(callee, call.site)}`, call.site);
    first ??= handle;
  }
  return first;
}

/** Marks a node as partial. The reason is for a user, and is shown with its first place. */
export function noteUnread(node: FoundNode, reason: string, site: Site): void {
  node.unread ??= new Map();
  if (!node.unread.has(reason)) node.unread.set(reason, site);
}

/** A dotted name as the file at `site` spells it. */
export function asWritten(path: string, site: Site): string {
  return isCppFile(site.path) ? path.replaceAll('.', '::') : path;
}
