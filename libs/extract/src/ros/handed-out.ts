import type { Call } from '../evaluate/values.ts';
import type { Process } from './process.ts';

/** Whether a function or type is the language's own, or of a library that makes nothing for a node. */
export function isHarmless(path: string): boolean {
  return /^((std|boost|rcl\w*|bond|tf2?|tf2_\w+|threading|functools|asyncio|builtins)\.|[a-z]+$)/.test(path);
}

/** What executors and containers do with a node. */
const KEEPING = /^(add_node|remove_node|spin\w*|(push|emplace)(_back)?|insert|append|reset|swap|add)$/;

/** Code that is not read may give a node that it is handed any port or parameter. */
export function noteHandedOut(method: string, call: Call, process: Process): void {
  if (KEEPING.test(method)) return;
  for (const argument of [...call.args, ...(call.named?.values() ?? [])]) {
    const handle = process.handleOf(argument);
    if (handle && !handle.isHolder) handle.node.isPartial = true;
  }
}
