import {
  ITEM_KINDS,
  count,
  didYouMean,
  preferredEntries,
  rank,
  searchItemsOf,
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
  ros?: RosVersion;
  limit: number;
}

export function define(command: Command): void {
  command
    .description(
      'Find packages, nodes, systems, robots, tasks and types by their name, or by a port, parameter, field, action or attribute that they have.',
    )
    .argument('<word...>', 'each must match')
    .addOption(new Option('--kind <kind>', 'only this kind of result').choices(ITEM_KINDS))
    .addOption(rosOption('only for this version of ROS'))
    .option('--limit <n>', 'the most results to print', numberFrom(1, 1_000_000), 20)
    .addOption(jsonOption())
    .addHelpText('after', examples('search laser', 'search sensor_msgs/msg/LaserScan --kind node'));
}

export function run(words: string[], options: Options): ExitCode {
  const { all } = openToRead(options);
  const items = preferredEntries(all, options.ros)
    .flatMap((entry) => searchItemsOf(entry).map((item) => ({ ...item, entry })))
    .filter(({ kind }) => kind === (options.kind ?? kind) || (kind === 'robot' && options.kind === 'system'));
  const query = words.join(' ');
  const hits = rank(items, query);
  const shown = hits.slice(0, options.limit);

  if (options.json) {
    const results = shown.map(({ item: { kind, title, entry, description }, term }) => ({
      kind,
      name: title,
      package: entry.name,
      version: entry.version,
      ros: entry.ros,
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
        styled('dim', term ? `has ${term}` : (item.description ?? '')),
      ]),
    ),
  );
  if (hits.length === 0)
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
