import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute } from 'node:path';
import type { Executable } from 'vscode-languageclient/node';
import which from 'which';

const ARGUMENTS = ['lsp', '--stdio'];

/** How to start the server that the setting names. Undefined if there is no such command. */
export async function findCommand(setting: string): Promise<Executable | undefined> {
  const name = setting.trim().replace(/^~(?=[\\/])/, homedir);
  // A relative path would run whatever the open repository keeps there.
  if (/[\\/]/.test(name) && !isAbsolute(name)) return undefined;
  if (isAbsolute(name) && name.endsWith('.js')) {
    // The editor's own Node runs it, so none is needed on the PATH.
    const options = { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
    return existsSync(name) ? { command: process.execPath, args: [name, ...ARGUMENTS], options } : undefined;
  }
  const path = await which(name, { nothrow: true });
  if (path === null) return undefined;
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  return /\.(cmd|bat)$/i.test(path)
    ? { command: `"${path}"`, args: ARGUMENTS, options: { shell: true } }
    : { command: path, args: ARGUMENTS };
}
