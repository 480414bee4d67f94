import type { Finding } from '@roscatalog/models';
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import type { Workspace } from '../files/workspace.ts';
import { addToManifest, addToModel } from '../fixes/add-dependency.ts';
import type { Fixer } from '../fixes/fix.ts';
import { takeSuggestion } from '../fixes/take-suggestion.ts';
import { diagnosticOf } from './diagnostics.ts';

/** The first that has a fix for a finding gives the preferred one. */
const FIXERS: readonly Fixer[] = [takeSuggestion, addToModel, addToManifest];

/** For the findings on the lines of the range, as an editor's cursor is seldom right on the word. */
export function quickFixes(file: OpenFile, range: Range, findings: readonly Finding[], workspace: Workspace): CodeAction[] {
  return findings
    .filter(({ at }) => at && range.start.line < at.line && at.line <= range.end.line + 1)
    .flatMap((finding) =>
      FIXERS.flatMap((fixer) => fixer(finding, file, workspace) ?? []).map(({ title, uri, edit }, index) => ({
        title,
        kind: CodeActionKind.QuickFix,
        isPreferred: index === 0,
        diagnostics: [diagnosticOf(finding, workspace)],
        edit: { changes: { [uri]: [edit] } },
      })),
    );
}
