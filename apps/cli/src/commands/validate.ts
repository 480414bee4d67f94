import { count, type RosVersion } from '@roscatalog/models';
import { isCatalog } from '@roscatalog/registry';
import { RULES } from '@roscatalog/validator';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToConsult, openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson, tally } from '../output/findings.ts';
import { print, printJson, table } from '../output/terminal.ts';
import { checkCatalog } from '../sources/check-catalog.ts';
import { checkPaths } from '../sources/check-paths.ts';

export function define(command: Command): void {
  command
    .description(
      'Check models against their schema, the rules of ROS and the catalog. Exits 1 if there are errors.',
    )
    .argument(
      '[path...]',
      'model files, overlays, .msg, .srv or .action files, or folders (default: the whole catalog)',
    )
    .addOption(rosOption('the version of ROS for files that do not say'))
    .option('--list-rules', 'print the rules and exit')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('validate', 'validate lidar.ros2 robot.rossystem', 'validate src/my_package'),
    );
}

export async function run(
  paths: string[],
  options: CommonOptions & { ros?: RosVersion; listRules?: boolean },
): Promise<ExitCode> {
  if (options.listRules) {
    if (options.json)
      printJson({ rules: RULES.map(({ name, severity, purpose }) => ({ name, severity, purpose })) });
    else print(table(RULES.map(({ name, severity, purpose }) => [name, severity, purpose])));
    return EXIT.done;
  }
  const catalog = paths.length === 1 ? paths.find(isCatalog) : undefined;
  const { findings, checked } =
    paths.length > 0 && catalog === undefined
      ? {
          findings: await checkPaths(paths, openToConsult(options).all, options.ros),
          checked: count(paths.length, 'path'),
        }
      : checkCatalog(openToRead({ catalog: catalog ?? options.catalog }));
  if (options.json) printJson({ findings: findingsAsJson(findings) });
  else print([...findingLines(findings), `Checked ${checked}: ${tally(findings)}.`]);
  return exitCodeOf(findings);
}
