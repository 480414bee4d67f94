import { count } from '@roscatalog/models';
import {
  addressOfListed,
  commitCatalog,
  refreshExtended,
  requireWorkTree,
  sourcesInShard,
  sourcesOf,
  tidy,
  type Shard,
} from '@roscatalog/registry';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToChange } from '../open.ts';
import {
  USUAL_JOBS,
  examples,
  jsonOption,
  numberFrom,
  timeoutOption,
  type CommonOptions,
} from '../options.ts';
import { findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark, status } from '../output/terminal.ts';
import { commitMessage, syncAsJson, syncLines } from '../sync/describe-sync.ts';
import { syncSources, type SyncOptions } from '../sync/sync-sources.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends CommonOptions, SyncOptions {
  commit?: boolean;
  shard?: Shard;
}

export function define(command: Command): void {
  command
    .description(
      'Bring every source of catalog.yaml up to date. One that fails keeps its entries, and the command then exits 1.',
    )
    .option('--dry-run', 'show what would change, and write nothing')
    .addOption(
      new Option('--commit', 'make a Git commit that lists the changes of interface').conflicts('dryRun'),
    )
    .option(
      '--shard <i/n>',
      'only the ith of n parts of the sources, whose results merge with no conflict',
      parseShard,
    )
    .option('--jobs <n>', 'how many servers to talk to at once', numberFrom(1, 64), USUAL_JOBS)
    .option('--refresh', 'read again the sources that have not moved, as after an upgrade of roscatalog')
    .addOption(timeoutOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('sync', 'sync --dry-run', 'sync --shard 2/8 --commit'));
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= total) return { index, count: total };
  throw new InvalidArgumentError('It is like 2/8, where the first number is from 1 to the second.');
}

export async function run(_: string[], options: Options): Promise<ExitCode> {
  const { folder } = openToChange(options).own;
  if (options.commit) await requireWorkTree(folder);
  if (!options.dryRun) tidy(folder);
  const findings = options.dryRun
    ? []
    : await refreshExtended(openToChange(options), { ...options, onProgress: status });

  const catalog = openToChange(options);
  const sources = options.shard
    ? sourcesInShard(catalog.own, options.shard)
    : [...sourcesOf(catalog.own).values()];
  const outcomes = await syncSources(
    catalog,
    sources.map((source) => ({ source, address: addressOfListed(source, folder) })),
    options,
  );
  const commit = options.commit ? await commitCatalog(openToChange(options), commitMessage) : undefined;

  if (options.json) printJson({ sources: syncAsJson(outcomes), commit, findings: findingsAsJson(findings) });
  else {
    remark(findingLines([...findings, ...outcomes.flatMap((outcome) => outcome.findings)]));
    print([
      ...(sources.length > 0
        ? syncLines(outcomes, options.dryRun ?? false)
        : [nothingToSync(sourcesOf(catalog.own).size, folder)]),
      ...(commit === undefined ? [] : [`Committed as ${commit.slice(0, 7)}.`]),
    ]);
  }
  return outcomes.some(({ error }) => error) ? EXIT.findings : EXIT.done;
}

function nothingToSync(listed: number, folder: string): string {
  return listed > 0
    ? `This shard has none of the ${count(listed, 'source')}.`
    : `${folder} lists no sources. \`catalog add\` and \`catalog import\` put them in its catalog.yaml.`;
}
