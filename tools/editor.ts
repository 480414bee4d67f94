import { spawn, type ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
  type Diagnostic,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type TextDocumentContentChangeEvent,
} from 'vscode-languageserver/node';

/** What an editor does with the built language server, for tests and the benchmark. Files go by their paths in `folder`. */
export class Editor {
  readonly process: ChildProcess;
  readonly connection: MessageConnection;
  /** What the server has logged, or written to its standard error. */
  readonly complaints: string[] = [];
  readonly #versions = new Map<string, number>();
  readonly #published = new Map<string, PublishDiagnosticsParams>();
  readonly #events = new EventEmitter();

  constructor(
    cli: string,
    readonly folder: string,
    env: NodeJS.ProcessEnv,
  ) {
    const child = spawn(process.execPath, [cli, 'lsp', '--stdio'], { cwd: folder, env });
    this.process = child;
    child.stderr.on('data', (text) => this.complaints.push(String(text)));
    this.connection = createMessageConnection(
      new StreamMessageReader(child.stdout),
      new StreamMessageWriter(child.stdin),
    );
    this.connection.onNotification('window/logMessage', ({ message }: { message: string }) => {
      this.complaints.push(message);
      this.#events.emit('error', new Error(message));
    });
    this.#events.on('error', () => undefined);
    this.connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
      this.#published.set(params.uri, params);
      this.#events.emit('published');
    });
    this.connection.listen();
  }

  async start(): Promise<this> {
    const capabilities = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };
    await this.connection.sendRequest('initialize', {
      processId: null,
      rootUri: this.uriOf('.'),
      capabilities,
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  uriOf(path: string): string {
    return pathToFileURL(join(this.folder, path)).href;
  }

  /** Opens the file with this text, or changes it if it is open. */
  async type(path: string, change: string | TextDocumentContentChangeEvent): Promise<void> {
    const [uri, version] = [this.uriOf(path), (this.#versions.get(path) ?? 0) + 1];
    const event = typeof change === 'string' ? { text: change } : change;
    this.#versions.set(path, version);
    await (version === 1
      ? this.connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, version, languageId: '', text: event.text },
        })
      : this.connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [event],
        }));
  }

  async close(path: string): Promise<void> {
    this.#versions.delete(path);
    await this.connection.sendNotification('textDocument/didClose', {
      textDocument: { uri: this.uriOf(path) },
    });
  }

  ask<Result>(method: string, path: string, params: object = {}): Promise<Result> {
    return this.connection.sendRequest(method, { textDocument: { uri: this.uriOf(path) }, ...params });
  }

  /** Waits for those of the file's last version, and then until they are as wanted. */
  async diagnostics(
    path: string,
    isWanted: (diagnostics: Diagnostic[]) => boolean = () => true,
  ): Promise<Diagnostic[]> {
    for (;;) {
      const last = this.#published.get(this.uriOf(path));
      if (last && last.version === this.#versions.get(path) && isWanted(last.diagnostics))
        return last.diagnostics;
      await once(this.#events, 'published');
    }
  }

  /** Gives the server's exit code. */
  async quit(): Promise<number> {
    const exited = once(this.process, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [code] = (await exited) as [number];
    this.connection.dispose();
    return code;
  }
}
