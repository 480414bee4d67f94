import { readRepositoryList, type NamedRepository } from '@roscatalog/formats';
import {
  CatalogError,
  count,
  hasErrors,
  rosOfDistro,
  suggest,
  withoutCredentials,
  type Finding,
} from '@roscatalog/models';
import { editStore, listSources, readFileOrUrl, sourcesOf } from '@roscatalog/registry';
import type { Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { openToWrite } from '../open.ts';
import {
  collect,
  distroOption,
  examples,
  jsonOption,
  timeoutOption,
  withCatalog,
  type CommonOptions,
} from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { showFolder } from '../output/layout.ts';
import { print, printJson, remark, status } from '../output/terminal.ts';

interface Options extends CommonOptions {
  distro?: string;
  repository?: string[];
  timeout: number;
}

export function define(command: Command): void {
  command
    .description(
      "List the repositories of a .repos file, or of a distro's distribution.yaml, as sources. `catalog sync` then reads them.",
    )
    .argument('<file...>', 'a path, or the URL of a raw file')
    .addOption(
      distroOption(
        'the distro that they are of (default: the folder of a distribution.yaml, or the name of each branch)',
      ),
    )
    .option('--repository <name>', 'only this repository; may be repeated', collect)
    .addOption(timeoutOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('import robot.repos', 'import rosdistro/jazzy/distribution.yaml --repository navigation2'),
    );
}

export async function run(files: string[], options: Options): Promise<ExitCode> {
  const { folder } = openToWrite(options).own;
  const found: (NamedRepository & { distro: string | undefined })[] = [];
  const findings: Finding[] = [];
  for (const file of files) {
    const text = await readFileOrUrl(file, { ...options, onProgress: status });
    const list = readRepositoryList(text, withoutCredentials(file), options.repository);
    const parent = list.kind === 'distribution' ? absoluteSteps(file).at(-2) : undefined;
    const distro = options.distro ?? (parent && rosOfDistro(parent) && parent);
    found.push(...list.repositories.map((repository) => ({ ...repository, distro })));
    findings.push(...list.findings);
    const absent =
      files.length === 1 && !hasErrors(findings)
        ? options.repository?.find((name) => !list.names.includes(name))
        : undefined;
    if (absent !== undefined)
      throw new CatalogError(
        'unknown-name',
        `${file} has no repository ${absent}`,
        suggest(absent, list.names),
      );
  }

  const sources = hasErrors(findings) ? [] : found.map(({ url, ref, distro }) => ({ url, ref, distro }));
  const added = editStore(folder, (store) => {
    const before = sourcesOf(store).size;
    listSources(store, sources);
    return sourcesOf(store).size - before;
  });
  if (options.json) printJson({ sources, added, findings: findingsAsJson(findings) });
  else {
    remark(findingLines(findings));
    const known = sources.length > added ? ` It had ${sources.length - added} already.` : '';
    print(
      sources.length > 0
        ? [
            `Listed ${count(added, 'new source')} in ${showFolder(folder)}.${known}`,
            '',
            'To read them:',
            `  ${withCatalog('sync', options)}`,
          ]
        : ['Nothing was imported.'],
    );
  }
  return exitCodeOf(findings);
}

function absoluteSteps(file: string): string[] {
  return `${process.cwd()}/${file}`.split(/[/\\]/).filter((step) => step !== '.');
}
