import type { Finding } from '@roscatalog/models';
import type { TextEdit } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import type { Workspace } from '../files/workspace.ts';

export interface Fix {
  title: string;
  uri: string;
  edit: TextEdit;
}

/** Is given a finding that lies in the file. */
export type Fixer = (finding: Finding, file: OpenFile, workspace: Workspace) => Fix | undefined;
