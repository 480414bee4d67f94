const IGNORE = /(?:#|<!--)\s*roscatalog:\s*ignore\s+([\w-]+):?[ \t]+(\S.*)/;

/** The rules that comments silence, with their reasons, by the line of code that each stands on or above. */
export function ignoreComments(text: string): Map<number, Record<string, string>> {
  const byLine = new Map<number, Record<string, string>>();
  if (!text.includes('roscatalog:')) return byLine;
  let waiting: [string, string][] = [];
  for (const [index, line] of [...text.split('\n'), 'the end'].entries()) {
    const [, rule, rest = ''] = IGNORE.exec(line) ?? [];
    const reason = rest.split('-->', 1).join().trim();
    if (rule && reason) waiting.push([rule, reason]);
    if (waiting.length === 0 || /^\s*(#|<!--|$)/.test(line)) continue;
    byLine.set(index + 1, Object.fromEntries(waiting));
    waiting = [];
  }
  return byLine;
}
