import type { Flow, Machine } from './machine.ts';

/**
 * Runs a loop or a switch. If it ends in a `return` or a throw, but may have been left by a `break` before, the code
 * after it still runs: `for (…) { if (open()) break; if (isLastTry) return FAILED; }`.
 */
export function breakable({ path }: Machine, run: () => Flow): Flow {
  return path.until('break', () => {
    const { mark } = path;
    const flow = run();
    if (flow?.exit !== 'return' && flow?.exit !== 'throw') return flow;
    const breaks = path.exitsSince(mark).filter(({ kind }) => kind === 'break');
    if (breaks.length === 0) return flow;
    return breaks.every(({ taken }) => taken.isConfigured) ? { ...flow, isSoft: true } : undefined;
  });
}
