import { commands, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { startClient } from './client.ts';
import { findCommand } from './find-command.ts';

export const SETTING = 'roscatalog.command';

/** The one `catalog lsp` of a window. It starts when first needed, and a failure to start is told once. */
export class Server {
  readonly #output = window.createOutputChannel('ROS Catalog', { log: true });
  #client: Promise<LanguageClient | undefined> | undefined;

  async client(): Promise<LanguageClient | undefined> {
    return workspace.isTrusted ? (this.#client ??= this.#start()) : undefined;
  }

  async restart(): Promise<LanguageClient | undefined> {
    await this.stop();
    return this.client();
  }

  async stop(): Promise<void> {
    const stopping = this.#client;
    this.#client = undefined;
    // The client ends a server that does not answer, and then throws.
    await (await stopping)?.dispose().catch(() => undefined);
  }

  async #start(): Promise<LanguageClient | undefined> {
    const setting = workspace.getConfiguration().get(SETTING, 'catalog');
    const command = await findCommand(setting);
    if (!command) {
      void this.#complain(
        `ROS Catalog cannot find "${setting}". Install roscatalog, or set ${SETTING} to the full path of the catalog command or of dist/cli/catalog.js.`,
      );
      return undefined;
    }
    const client = await startClient(command, this.#output);
    if (!client) {
      void this.#complain(
        `ROS Catalog could not start "${setting} lsp --stdio". Run that in a terminal to see why: roscatalog may need updating.`,
      );
    }
    return client;
  }

  async #complain(message: string): Promise<void> {
    const choice = await window.showErrorMessage(message, 'Open Setting', 'Try Again');
    if (choice === 'Open Setting') await commands.executeCommand('workbench.action.openSettings', SETTING);
    if (choice === 'Try Again') await this.restart();
  }
}
