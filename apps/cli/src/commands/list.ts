import { count, type RosVersion } from '@roscatalog/models';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { contentsOf, countsOf } from '../output/describe.ts';
import { print, printJson, remark, styled, table } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description("List the catalog's own entries: each package at each version.")
    .option('--all', 'also those of the catalogs that it extends')
    .addOption(rosOption('only packages for this version of ROS'))
    .addOption(jsonOption())
    .addHelpText('after', examples('list', 'list --all --ros 1'));
}

export function run(_: string[], options: CommonOptions & { all?: boolean; ros?: RosVersion }): ExitCode {
  const { own, stores } = openToRead(options);
  const entries = (options.all ? stores : [own])
    .flatMap((store) => store.entries())
    .filter(({ ros }) => ros === (options.ros ?? ros));
  if (options.json) {
    printJson({
      entries: entries.map((entry) => ({
        name: entry.name,
        version: entry.version,
        ros: entry.ros,
        fromGitRepo: entry.fromGitRepo,
        ...countsOf(entry),
      })),
    });
    return EXIT.done;
  }
  print(
    table(
      entries.map((entry) => [
        entry.name,
        entry.version,
        `ROS ${entry.ros}`,
        styled('dim', contentsOf(entry)),
      ]),
    ),
  );
  const more = !options.all && stores.length > 1 ? ' --all lists those of the catalogs that it extends.' : '';
  remark([styled('dim', `${count(entries.length, 'entry', 'entries')} in ${own.folder}.${more}`)]);
  return EXIT.done;
}
