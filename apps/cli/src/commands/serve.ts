import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { createCatalog, openCatalog } from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { BUNDLED_CATALOG } from '../installation.ts';
import { folderToRead } from '../open.ts';
import { examples, jsonOption, numberFrom, type CommonOptions } from '../options.ts';
import { findingLines } from '../output/findings.ts';
import { print, printJson, progressOf, remark, styled } from '../output/terminal.ts';
import { loadSite } from '../site-bundle.ts';
import { addSources, type AddOptions } from '../sources/add-sources.ts';
import { defineSourceOptions } from '../sources/source-options.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends CommonOptions, AddOptions {
  host: string;
  port?: number;
}

const USUAL_PORT = 4321;

export function define(command: Command): void {
  defineSourceOptions(
    command
      .description(
        'Serve the catalog as a site until stopped. Given a source, preview that alone and keep nothing.',
      )
      .argument('[source...]', 'a Git URL, a local repository, a folder, or a model file')
      .option('--port <n>', `the port (default: ${USUAL_PORT}, or any free one)`, numberFrom(0, 65_535))
      .option('--host <address>', 'the address to listen on', '127.0.0.1'),
  )
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('serve', 'serve https://github.com/ros2/example_interfaces', 'serve . --working-tree'),
    );
}

export async function run(sources: string[], options: Options): Promise<ExitCode> {
  if (sources.length === 0) return serve(folderToRead(options), options);
  const preview = mkdtempSync(join(tmpdir(), 'roscatalog-'));
  try {
    createCatalog(preview, { extends: [resolve(folderToRead(options))] });
    const { additions, findings } = await addSources(sources, openCatalog(preview, BUNDLED_CATALOG), options);
    remark(findingLines(findings));
    return additions.length > 0 ? await serve(preview, options) : EXIT.findings;
  } finally {
    rmSync(preview, { recursive: true, force: true });
  }
}

async function serve(catalog: string, { host, port, json }: Options): Promise<ExitCode> {
  const { serveSite } = await loadSite();
  const listen = (number: number): ReturnType<typeof serveSite> =>
    serveSite({
      catalog,
      bundled: BUNDLED_CATALOG,
      host,
      port: number,
      onProgress: progressOf('entries read'),
    }).catch((error: unknown) => {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
      if (code === 'EADDRINUSE' && port === undefined && number !== 0) return listen(0);
      throw new CatalogError(
        'listen',
        `cannot listen on ${host}:${number}${code === 'EADDRINUSE' ? ': the port is in use' : ''}`,
        'choose another with --port or --host',
      );
    });
  const server = await listen(port ?? USUAL_PORT);
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  if (json) printJson({ url: server.url });
  else print([['Serving the catalog at ', styled('bold', server.url)]]);
  remark([styled('dim', 'Press Ctrl+C to stop.')]);
  await stopped;
  await server.close();
  return EXIT.done;
}
