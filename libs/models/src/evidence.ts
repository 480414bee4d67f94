import type { Artifact, Entry } from './schemas/types.ts';

/** The file and line that an `at` names. */
export interface Evidence {
  /** From the top of the repository. */
  path: string;
  line: number | undefined;
}

/** An `at` is relative to its package, and may lead into another with `../`, but never out of the repository. */
export function evidenceOf(at: string | undefined, entry: Pick<Entry, 'path'>): Evidence | undefined {
  const [, file, line] = /^([^/].*?)(?::(\d{1,9}))?$/.exec(at ?? '') ?? [];
  if (file === undefined) return undefined;
  const steps: string[] = [];
  for (const step of `${entry.path ?? ''}/${file}`.split('/')) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (!['', '.', '..'].includes(step)) steps.push(step);
  }
  return { path: steps.join('/'), line: line === undefined ? undefined : Number(line) };
}

/** Whether a stored artifact was read from code, rather than written by a person. */
export function isExtracted(artifact: Artifact): boolean {
  return artifact.at !== undefined;
}
