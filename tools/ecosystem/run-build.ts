import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Target } from './clones.ts';

export type Json = Record<string, unknown>;

/** What one build made of one commit. */
export type Result =
  | { outcome: 'read'; entries: Json[]; findings: Json[]; seconds: number }
  | { outcome: 'empty' | 'failed'; reason: string };

/** Stands for the scratch catalog in findings, since its real path differs from run to run. */
export const CATALOG = '<catalog>';

/** Far above what the largest repositories take, and only there to end a hang. */
const TIMEOUT_MINUTES = 15;

class CommandFailure extends Error {
  constructor(
    message: string,
    readonly code?: unknown,
  ) {
    super(message);
  }
}

/** Adds the commit to a new catalog, then exports and validates that. */
export function runBuild(cli: string, { gitDir, commit }: Target): Result {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'roscatalog-ecosystem-')));
  try {
    const start = performance.now();
    const ofAdding = ask(cli, scratch, ['add', gitDir, '--ref', commit], 'findings');
    const seconds = (performance.now() - start) / 1000;
    const entries = ask(cli, scratch, ['export'], 'entries');
    const findings = [...ofAdding, ...ask(cli, scratch, ['validate'], 'findings')];
    return entries.length > 0
      ? { outcome: 'read', entries, findings, seconds }
      : { outcome: 'empty', reason: 'no entry was added' };
  } catch (error) {
    if (!(error instanceof CommandFailure)) throw error;
    return { outcome: error.code === 'no-packages' ? 'empty' : 'failed', reason: error.message };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Node exits with 1 on an uncaught error, as the command does on findings, so the answer's shape is checked too. */
function ask(cli: string, scratch: string, args: readonly string[], list: string): Json[] {
  const catalog = join(scratch, 'scratch-catalog');
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [cli, ...args, '--json', '--catalog', catalog],
    { cwd: scratch, encoding: 'utf8', maxBuffer: Infinity, timeout: TIMEOUT_MINUTES * 60_000 },
  );
  const answer = parse(stdout.replaceAll(catalog, CATALOG).replaceAll('"scratch-catalog/', `"${CATALOG}/`));
  const items = answer?.[list];
  if ((status === 0 || status === 1) && Array.isArray(items)) return items as Json[];
  const error = answer?.error as { code?: string; message?: string } | undefined;
  const said = error?.message ?? /^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n').at(-1);
  const ending = signal ? `was stopped by ${signal}` : `exited with ${String(status)}`;
  throw new CommandFailure(`${args[0] ?? ''} ${ending}${said ? `: ${said}` : ' and no answer'}`, error?.code);
}

function parse(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}
