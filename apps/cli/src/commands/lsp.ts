import { serve } from '@roscatalog/language-server';
import { CatalogError } from '@roscatalog/models';
import { Option, type Command } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import { EXIT, type ExitCode } from '../exit.ts';
import { BUNDLED_CATALOG, GRAMMARS } from '../installation.ts';
import { folderToRead } from '../open.ts';
import type { CommonOptions } from '../options.ts';
import { loadPlugins } from '../plugins/load-plugins.ts';
import { tuneEngineForEditor } from '../tune-engine.ts';

export function define(command: Command): void {
  command
    .description(
      'Serve an editor by the Language Server Protocol. The editor starts this: see docs/editors.md.',
    )
    .option('--stdio', 'talk over standard input and output, which is the only way')
    .option('--plugins', 'run the plug-ins of --catalog, or of the catalog nearest to the current folder')
    // VS Code adds it, and the protocol's library reads it.
    .addOption(new Option('--clientProcessId <pid>').hideHelp());
}

export async function run(
  _: string[],
  options: CommonOptions & { stdio?: boolean; plugins?: boolean },
): Promise<ExitCode> {
  if (process.stdin.isTTY && !options.stdio)
    throw new CatalogError('usage', 'this is for an editor to start', 'have it run `catalog lsp --stdio`');
  const catalog = options.catalog && folderToRead(options);
  // Opening a file of a cloned repository must not run its code.
  if (options.plugins) await loadPlugins(options);
  tuneEngineForEditor();
  serve(
    { bundled: BUNDLED_CATALOG, grammars: GRAMMARS, catalog },
    { name: manifest.name, version: manifest.version },
  );
  return EXIT.done;
}
