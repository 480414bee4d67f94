import { join } from 'node:path';
import type { GeneratedFile } from '@roscatalog/codegen';
import type { Finding } from '@roscatalog/models';
import { readGenerated } from '@roscatalog/registry';

/** What to say of a generated file that was left as it is. One that is the user's matters only if it lacks something. */
export function keptFindings(out: string, { path, keep, needs = [] }: GeneratedFile): Finding[] {
  if (!keep)
    return [
      {
        rule: 'changed-file',
        severity: 'error',
        message: `${join(out, path)} is kept as it is, because it was changed or not generated here`,
        hint: 'compare it with the output of this command without --out, or replace it with --force',
      },
    ];
  const wordsOf = (text: string): string => ` ${text.split(/\W+/).filter(Boolean).join(' ')} `;
  const words = wordsOf(readGenerated(out, path) ?? '');
  const missing = needs.filter(({ word }) => !words.includes(wordsOf(word)));
  if (missing.length === 0) return [];
  return [
    {
      rule: 'outdated-file',
      severity: 'warning',
      message: `${join(out, path)} is yours since you changed it, and lacks what the model now needs`,
      hint: `add ${missing.map(({ line }) => line).join(' ')}`,
    },
  ];
}
