import { mapValues, type System } from '@roscatalog/models';

const IGNORE = /(?:#|<!--)\s*roscatalog:\s*ignore\s+([\w-]+):?[ \t]+(\S.*)/;

type Reasons = Record<string, string>;

/** A comment silences its rule for the node or include that starts on its line or below it, or else for the file. */
export function withIgnoreComments(system: System, text: string): System {
  if (!text.includes('roscatalog:')) return system;
  const comments = commentsIn(text, system.at ?? '');
  const unused = new Map(comments);
  const silenced = <Part extends { at?: string }>(part: Part): Part => {
    unused.delete(part.at ?? '');
    return { ...part, ignore: comments.get(part.at ?? '') };
  };
  return {
    ...system,
    nodes: mapValues(system.nodes ?? {}, silenced),
    subSystems: mapValues(system.subSystems ?? {}, silenced),
    ignore: Object.fromEntries([...unused.values()].flatMap((reasons) => Object.entries(reasons))),
  };
}

/** By the `at` of the code that each stands on or above. */
function commentsIn(text: string, path: string): Map<string, Reasons> {
  const comments = new Map<string, Reasons>();
  let waiting: [string, string][] = [];
  for (const [index, line] of [...text.split('\n'), 'the end'].entries()) {
    const [, rule, rest = ''] = IGNORE.exec(line) ?? [];
    const reason = rest.split('-->', 1).join().trim();
    if (rule && reason) waiting.push([rule, reason]);
    if (waiting.length === 0 || /^\s*(#|<!--|$)/.test(line)) continue;
    comments.set(`${path}:${index + 1}`, Object.fromEntries(waiting));
    waiting = [];
  }
  return comments;
}
