import { isCatalogError } from '@roscatalog/models';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
  type Position,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver/node';
import { complete } from './features/complete.ts';
import { Diagnostics } from './features/diagnostics.ts';
import { diagram } from './features/diagram.ts';
import { definition, hover } from './features/look-up.ts';
import { flatOutline, outline } from './features/outline.ts';
import { quickFixes } from './features/quick-fixes.ts';
import { OpenFile } from './files/open-file.ts';
import { pathOf } from './files/positions.ts';
import { Workspace, type Installation } from './files/workspace.ts';
import { keepLooking } from './watch.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['/', '.', '"', "'", '['] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Speaks the Language Server Protocol on the process's standard streams, and ends the process when the editor does. */
export function serve(installation: Installation, serverInfo: { name: string; version: string }): void {
  const connection = createConnection(process.stdin, process.stdout);
  const workspace = new Workspace(installation);
  const documents = new TextDocuments(TextDocument);
  const log = (error: unknown): void => {
    connection.console.error(error instanceof Error ? error.message : String(error));
  };
  const diagnostics = new Diagnostics(workspace, (params) => void connection.sendDiagnostics(params).catch(log), log);
  let takesTrees = false;

  connection.onInitialize((params) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- older editors send nothing else
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ''];
    workspace.roots = uris.flatMap((uri) => pathOf(uri) ?? []);
    takesTrees = params.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false;
    return { capabilities: CAPABILITIES, serverInfo };
  });

  documents.onDidChangeContent(({ document }) => {
    const { uri, version } = document;
    const path = pathOf(uri);
    if (path === undefined) return;
    const file = new OpenFile(uri, path, version, document.getText(), workspace.files.get(uri));
    workspace.files.set(uri, file);
    diagnostics.schedule(file);
  });
  documents.onDidClose(({ document }) => {
    workspace.files.delete(document.uri);
    diagnostics.schedule();
  });

  const lookAtDisk = (): void => {
    try {
      if (workspace.refresh()) diagnostics.schedule();
    } catch (error) {
      log(error);
    }
  };
  documents.onDidSave(lookAtDisk);
  connection.onDidChangeWatchedFiles(lookAtDisk);
  keepLooking(lookAtDisk);

  /** A catalog that cannot be read is among the diagnostics, so a request just gets no answer. */
  const forFile =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(answer: (file: OpenFile, params: Params) => Result | Promise<Result>) =>
    async (params: Params): Promise<Result | null> => {
      const file = workspace.files.get(params.textDocument.uri);
      try {
        return file ? await answer(file, params) : null;
      } catch (error) {
        if (isCatalogError(error)) return null;
        throw error;
      }
    };
  connection.onCompletion(forFile((file, { position }) => complete(file, position, workspace)));
  connection.onHover(forFile((file, { position }) => hover(file, position, workspace)));
  connection.onDefinition(forFile((file, { position }) => definition(file, position, workspace)));
  connection.onDocumentSymbol(forFile((file) => (takesTrees ? outline(file) : flatOutline(file))));
  connection.onCodeAction(
    forFile(async (file, { range }) => quickFixes(file, range, await diagnostics.findingsIn(file), workspace)),
  );
  connection.onRequest(
    'roscatalog/diagram',
    ({ textDocument, position }: { textDocument: TextDocumentIdentifier; position?: Position }) =>
      diagram(workspace.files.get(textDocument.uri), position, workspace).catch((error: unknown) => {
        if (!isCatalogError(error)) throw error;
        return new ResponseError(LSPErrorCodes.RequestFailed, [error.message, error.hint].filter(Boolean).join(': '));
      }),
  );

  documents.listen(connection);
  connection.listen();
}
