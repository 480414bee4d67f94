import {
  CatalogError,
  ITEM_KINDS,
  compareText,
  count,
  didYouMean,
  isClassNamed,
  own,
  pluginsOf,
  preferredEntries,
  rank,
  searchItemsOf,
  suggest,
  type Hit,
  type ItemKind,
  type RosVersion,
} from '@roscatalog/models';
import { Option, type Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, numberFrom, rosOption, type CommonOptions } from '../options.ts';
import { print, printJson, remark, styled, table } from '../output/terminal.ts';

interface Options extends CommonOptions {
  kind?: ItemKind;
  base?: string;
  ros?: RosVersion;
  limit: number;
}

export function define(command: Command): void {
  command
    .description(
      'Find packages, nodes, plugins, systems, robots, tasks and types by their name, or by a port, parameter, field, action or attribute that they have.',
    )
    .argument('[word...]', 'each must match; none is needed with --base')
    .addOption(new Option('--kind <kind>', 'only this kind of result').choices(ITEM_KINDS))
    .option('--base <class>', 'only plugins of this base class, with or without its namespace')
    .addOption(rosOption('only for this version of ROS'))
    .option('--limit <n>', 'the most results to print', numberFrom(1, 1_000_000), 20)
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'search laser',
        'search sensor_msgs/msg/LaserScan --kind node',
        'search --base nav2_core::Controller',
      ),
    );
}

export function run(words: string[], options: Options): ExitCode {
  const { base } = options;
  if (words.length === 0 && base === undefined)
    throw new CatalogError(
      'usage',
      'there is nothing to search for',
      'give a word, or a base class with --base',
    );
  const entries = preferredEntries(openToRead(options).all, options.ros);
  const items = entries
    .flatMap((entry) =>
      searchItemsOf(entry).map((item) => ({
        ...item,
        entry,
        base: item.kind === 'plugin' ? own(entry.plugins, item.name)?.base : undefined,
      })),
    )
    .filter((item) => base === undefined || (item.base !== undefined && isClassNamed(item.base, base)))
    .filter(({ kind }) => kind === (options.kind ?? kind) || (kind === 'robot' && options.kind === 'system'));
  const query = words.join(' ');
  const hits: Hit<(typeof items)[number]>[] =
    words.length > 0 ? rank(items, query) : items.map((item) => ({ item }));
  const shown = hits.slice(0, options.limit);

  if (options.json) {
    const results = shown.map(({ item: { kind, title, entry, description, ...item }, term }) => ({
      kind,
      name: title,
      package: entry.name,
      version: entry.version,
      ros: entry.ros,
      base: item.base,
      matched: term,
      description,
    }));
    printJson({ results, total: hits.length });
    return EXIT.done;
  }
  print(
    table(
      shown.map(({ item, term }) => [
        item.title,
        item.kind,
        `ROS ${item.entry.ros}`,
        styled('dim', term ? `has ${term}` : (item.description ?? item.base ?? '')),
      ]),
    ),
  );
  if (base !== undefined && items.length === 0) {
    const bases = [...new Set(entries.flatMap(pluginsOf).map(({ plugin }) => plugin.base))].sort(compareText);
    remark([
      `No plugin has the base class ${base}; ${suggest(base, bases) ?? 'the catalog has no plugins.'}`,
    ]);
  } else if (hits.length === 0)
    remark([
      `Nothing matches ${query}; ${
        didYouMean(
          query,
          items.map(({ name }) => name),
        ) ?? 'try fewer or shorter words.'
      }`,
    ]);
  if (hits.length > shown.length)
    remark([
      styled('dim', `${count(hits.length - shown.length, 'more result')}: raise --limit to see them.`),
    ]);
  return EXIT.done;
}
