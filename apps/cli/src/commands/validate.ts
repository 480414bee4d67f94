import { CatalogError, count, showList, type Finding, type RosVersion } from '@roscatalog/models';
import { checkCatalog, isCatalog, isFolder, staleLock } from '@roscatalog/registry';
import { RULES } from '@roscatalog/validator';
import { isLaunchFile, withQuotes } from '@roscatalog/workspace';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToConsult, openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson, tally } from '../output/findings.ts';
import { formatOption, printReport, type ReportOptions } from '../output/report.ts';
import { print, printJson, table } from '../output/terminal.ts';
import { checkLaunchFiles } from '../sources/check-launch-files.ts';
import { checkPaths } from '../sources/check-paths.ts';
import { isArgument } from '../sources/read-arguments.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

export function define(command: Command): void {
  command
    .description(
      'Check models against their schema, the rules of ROS and the catalog. Exits 1 if there are errors.',
    )
    .argument(
      '[path...]',
      "model files, launch files, overlays, .msg, .srv or .action files, or folders (default: the whole catalog); then name:=value for a launch file's arguments",
    )
    .addOption(rosOption('the version of ROS for files that do not say'))
    .option('--list-rules', 'print the rules and exit')
    .addOption(formatOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'validate',
        'validate lidar.ros2 robot.rossystem',
        'validate src/my_package',
        'validate src/my_package/launch/robot.launch.py slam:=true',
      ),
    );
}

export async function run(
  words: string[],
  options: ReportOptions & { ros?: RosVersion; listRules?: boolean },
): Promise<ExitCode> {
  if (options.listRules) {
    if (options.json)
      printJson({ rules: RULES.map(({ name, severity, purpose }) => ({ name, severity, purpose })) });
    else print(table(RULES.map(({ name, severity, purpose }) => [name, severity, purpose])));
    return EXIT.done;
  }
  const paths = words.filter((word) => !isArgument(word));
  const launchFiles = paths.filter((path) => !isFolder(path) && isLaunchFile(path));
  const others = paths.filter((path) => !launchFiles.includes(path));
  if (launchFiles.length === 0 && words.some(isArgument))
    throw new CatalogError('usage', 'name:=value is for a launch file, and none is given', 'name one first');
  const catalog = paths.length === 1 ? paths.find(isCatalog) : undefined;
  const {
    findings,
    checked,
    gaps = [],
  }: Checked = paths.length > 0 && catalog === undefined
    ? await checkFiles(launchFiles, others, words, options)
    : checkWholeCatalog(catalog ?? options.catalog);
  printReport(options, {
    notices: findings,
    rules: RULES,
    json: () => ({ findings: findingsAsJson(findings) }),
    text: () => [
      ...findingLines(findings),
      `Checked ${checked}: ${tally(findings)}.`,
      ...(gaps.length > 0 ? [`Not in the catalog, and so not checked: ${showList(gaps)}.`] : []),
    ],
  });
  return exitCodeOf(findings);
}

interface Checked {
  findings: Finding[];
  checked: string;
  gaps?: string[];
}

function checkWholeCatalog(folder: string | undefined): Checked {
  const catalog = openToRead({ catalog: folder });
  const { findings, entries } = checkCatalog(catalog);
  return { findings, checked: `${count(entries, 'entry', 'entries')} in ${catalog.own.folder}` };
}

async function checkFiles(
  launchFiles: readonly string[],
  others: readonly string[],
  words: readonly string[],
  options: CommonOptions & { ros?: RosVersion },
): Promise<Checked> {
  const catalog = openToConsult(options);
  const { all } = catalog;
  const { findings, gaps } = await checkLaunchFiles(launchFiles, words, all, options.ros);
  return {
    findings: withQuotes([
      ...staleLock(catalog),
      ...findings,
      ...(await checkPaths(others, all, options.ros)),
    ]),
    checked: count(launchFiles.length + others.length, 'path'),
    gaps,
  };
}
