import { ViewColumn, window, type Position, type TextEditor, type Uri, type WebviewPanel } from 'vscode';
import { RequestType, type TextDocumentPositionParams } from 'vscode-languageclient/node';
import { diagramPage } from './diagram-page.ts';
import type { Server } from './server.ts';

interface Diagram {
  title: string;
  svg: string;
}

interface Place {
  uri: Uri;
  position: Position;
}

const DIAGRAM = new RequestType<TextDocumentPositionParams, Diagram, void>('roscatalog/diagram');
const PAUSE_IN_TYPING_MS = 300;

/** One panel beside the editor, with the system that was last asked for. */
export class DiagramPanel {
  #shown: { panel: WebviewPanel; place: Place; title: string } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #refreshes = 0;

  constructor(private readonly server: Server) {}

  async show({ document, selection }: TextEditor): Promise<void> {
    const place = { uri: document.uri, position: selection.active };
    const answer = await this.#ask(place);
    if (answer instanceof Error) return void window.showWarningMessage(answer.message);
    const panel = this.#shown?.panel ?? this.#open();
    this.#shown = { panel, place, title: answer.title };
    panel.title = answer.title;
    panel.webview.html = diagramPage(answer.svg);
    panel.reveal(undefined, true);
  }

  refreshSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#refresh(), PAUSE_IN_TYPING_MS);
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#shown?.panel.dispose();
  }

  /** While the file is broken, the last picture stays. */
  async #refresh(): Promise<void> {
    const shown = this.#shown;
    if (!shown) return;
    const { panel, place } = shown;
    const editor = window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === place.uri.toString(),
    );
    place.position = editor?.selection.active ?? place.position;
    const refresh = ++this.#refreshes;
    const answer = await this.#ask(place);
    if (shown !== this.#shown || refresh !== this.#refreshes) return;
    if (answer instanceof Error) {
      panel.title = `${shown.title} (out of date)`;
    } else {
      panel.title = shown.title = answer.title;
      panel.webview.html = diagramPage(answer.svg);
    }
  }

  async #ask({ uri, position }: Place): Promise<Diagram | Error> {
    try {
      const client = await this.server.client();
      if (!client) return new Error('The diagram needs a trusted workspace, and the catalog command.');
      const convert = client.code2ProtocolConverter;
      return await client.sendRequest(DIAGRAM, {
        textDocument: { uri: convert.asUri(uri) },
        position: convert.asPosition(position),
      });
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  #open(): WebviewPanel {
    const panel = window.createWebviewPanel(
      'roscatalog.diagram',
      'System Diagram',
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableScripts: false, enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => (this.#shown = undefined));
    return panel;
  }
}
