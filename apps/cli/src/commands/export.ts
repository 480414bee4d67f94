import { exportEntry } from '@roscatalog/models';
import { Option, type Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, type CommonOptions } from '../options.ts';
import { printJson } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description(
      "Print the catalog's own entries as stored, plus each type's hash and each system's resolved nodes.",
    )
    .addOption(new Option('--format <format>', 'the output format').choices(['json']).default('json'))
    .addOption(jsonOption())
    .addHelpText('after', examples('export --format json > entries.json'));
}

export function run(_: string[], options: CommonOptions): ExitCode {
  const { own, all } = openToRead(options);
  printJson({ entries: own.entries().map((entry) => exportEntry(entry, all)) });
  return EXIT.done;
}
