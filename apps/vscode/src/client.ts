import type { LogOutputChannel } from 'vscode';
import { CloseAction, LanguageClient, type ErrorHandler, type Executable } from 'vscode-languageclient/node';
import { DOCUMENTS } from './documents.ts';

/**
 * Starts a client, or gives undefined. Left to itself, the library runs a command that exits at once five times,
 * shows four errors about connections, and never settles `start()`.
 */
export function startClient(
  command: Executable,
  outputChannel: LogOutputChannel,
): Promise<LanguageClient | undefined> {
  return new Promise((resolve) => {
    let started = false;

    class Client extends LanguageClient {
      override error(message: string, data?: unknown, show: boolean | 'force' = true): void {
        super.error(message, data, started && show);
      }

      override createDefaultErrorHandler(restarts?: number): ErrorHandler {
        const usual = super.createDefaultErrorHandler(restarts);
        return {
          error: (...fault) => usual.error(...fault),
          closed: () => {
            if (started) return usual.closed();
            resolve(undefined);
            return { action: CloseAction.DoNotRestart };
          },
        };
      }
    }

    const client = new Client('roscatalog', 'ROS Catalog', command, {
      documentSelector: DOCUMENTS,
      outputChannel,
      initializationFailedHandler: () => false,
    });
    client.start().then(
      () => {
        started = true;
        resolve(client);
      },
      () => {
        resolve(undefined);
      },
    );
  });
}
