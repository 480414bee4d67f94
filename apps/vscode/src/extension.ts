import { commands, window, workspace, type ExtensionContext, type Uri } from 'vscode';
import { DiagramPanel } from './diagram-panel.ts';
import { hasSystems, isServed } from './documents.ts';
import { SETTING, Server } from './server.ts';

let running: Server | undefined;

export function activate({ subscriptions }: ExtensionContext): void {
  const server = (running = new Server());
  const diagram = new DiagramPanel(server);

  const startIfNeeded = (): void => {
    if (workspace.textDocuments.some(isServed)) void server.client();
  };
  const updateButton = (): void => {
    const shown = window.visibleTextEditors.some(({ document }) => hasSystems(document));
    void commands.executeCommand('setContext', 'roscatalog.hasSystems', shown);
  };
  /** The title button passes its file, whose editor need not be the active one. */
  const showDiagram = async (uri?: Uri): Promise<void> => {
    const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(
      (each) => each && (!uri || each.document.uri.toString() === uri.toString()),
    );
    if (editor && isServed(editor.document)) await diagram.show(editor);
    else void window.showWarningMessage('Open a saved system model or launch file to see its diagram.');
  };

  subscriptions.push(
    diagram,
    commands.registerCommand('roscatalog.showDiagram', showDiagram),
    commands.registerCommand('roscatalog.restart', () => server.restart()),
    window.onDidChangeVisibleTextEditors(updateButton),
    workspace.onDidOpenTextDocument(startIfNeeded),
    workspace.onDidGrantWorkspaceTrust(startIfNeeded),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (!isServed(document)) return;
      updateButton();
      // Any file may define a part of the system.
      diagram.refreshSoon();
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SETTING)) void server.stop().then(startIfNeeded);
    }),
  );
  updateButton();
  startIfNeeded();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
