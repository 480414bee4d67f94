import { callsIn, count, showEntry, showSubject, subjectsIn, systemsOf } from '@roscatalog/models';
import { entryPath, type Addition } from '@roscatalog/registry';
import { Option, type Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { openToWrite } from '../open.ts';
import { distroOption, examples, jsonOption, withCatalog, type CommonOptions } from '../options.ts';
import { contentsOf, countsOf } from '../output/describe.ts';
import { exitCodeOf, findingLines, findingsAsJson, tally } from '../output/findings.ts';
import { showFolder } from '../output/layout.ts';
import { print, printJson, remark, styled, table, type Line } from '../output/terminal.ts';
import { withTracePrinted, type TraceOptions } from '../output/trace.ts';
import { addSources, type AddOptions } from '../sources/add-sources.ts';
import { defineSourceOptions } from '../sources/source-options.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

export function define(command: Command): void {
  defineSourceOptions(command)
    .description(
      'Add every ROS package and model file of a source, and list the source for `catalog sync`. Makes the catalog if there is none.',
    )
    .argument('<source...>', 'a Git URL, a local repository, a folder, or a model file')
    .option('--tags', "also every tag, which brings in past releases; --ref 'v1.*' takes only those that fit")
    .addOption(distroOption("the distro that it is of (default: the one in the branch's name, if any)"))
    .option('--dry-run', 'show what would be added, and write nothing')
    .addOption(
      new Option(
        '--trace',
        'print what was followed and skipped in the code of each node, and why',
      ).conflicts('tags'),
    )
    .addOption(
      new Option('--trace-only <text>', 'trace only the programs whose name or file contains this').conflicts(
        'tags',
      ),
    )
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'add https://github.com/ros2/example_interfaces --ref jazzy',
        'add git@example.org:acme/docking.git:main',
        'add https://github.com/ros-navigation/navigation2/tree/humble/nav2_msgs',
        'add https://github.com/ros2/example_interfaces --tags',
        'add ~/workspace/src',
        'add ~/workspace/src --dry-run --trace-only lidar_node',
        'add lidar.ros2 robot.rossystem',
      ),
    );
}

export async function run(
  sources: string[],
  options: CommonOptions & AddOptions & TraceOptions,
): Promise<ExitCode> {
  const catalog = openToWrite(options);
  const { additions, findings } = await withTracePrinted(options, (onTrace) =>
    addSources(sources, catalog, { ...options, onTrace }),
  );
  if (options.json) {
    const entries = additions.map(({ entry, outcome }) => ({
      name: entry.name,
      version: entry.version,
      ros: entry.ros,
      outcome,
      file: entryPath(entry),
      ...countsOf(entry),
      calls: callsIn([entry]),
    }));
    printJson({ entries, findings: findingsAsJson(findings) });
  } else {
    remark(findings.length > 0 ? ['', ...findingLines(findings)] : []);
    print([
      ...table(
        additions.map(({ entry, outcome }) => [
          styled(outcome === 'unchanged' ? 'dim' : 'green', outcome),
          showEntry(entry),
          `ROS ${entry.ros}`,
          styled('dim', contentsOf(entry)),
        ]),
      ),
      ...(additions.length > 0 ? [''] : []),
      `${summaryOf(additions, showFolder(catalog.own.folder), options)}${findings.length > 0 ? ` (${tally(findings)})` : ''}.`,
      ...resolutionOf(additions),
      ...launchFilesOf(additions),
      ...(options.dryRun ? [] : nextSteps(additions, options)),
    ]);
  }
  return exitCodeOf(findings);
}

function summaryOf(additions: readonly Addition[], folder: string, { dryRun }: AddOptions): string {
  const fresh = additions.filter(({ outcome }) => outcome !== 'unchanged').length;
  if (fresh > 0) return `${dryRun ? 'Would add' : 'Added'} ${count(fresh, 'package')} to ${folder}`;
  return additions.length > 0 ? `Nothing new: ${folder} is up to date` : 'Nothing was added';
}

function resolutionOf(additions: readonly Addition[]): Line[] {
  const { found, resolved } = callsIn(additions.map(({ entry }) => entry));
  if (found === 0) return [];
  const rest =
    resolved < found ? ' catalog show marks the rest, and catalog overlay lets you fill them in.' : '';
  return [`Resolved ${resolved} of ${count(found, 'call')} for ports and parameters.${rest}`];
}

function launchFilesOf(additions: readonly Addition[]): Line[] {
  const files = additions.flatMap(({ entry }) => systemsOf(entry)).filter(({ system }) => system.launchFile);
  return files.length > 0
    ? [`Read ${count(files.length, 'launch file')}. catalog validate checks the wiring.`]
    : [];
}

function nextSteps(additions: readonly Addition[], options: CommonOptions): Line[] {
  const subjects = additions.flatMap(({ entry }) => subjectsIn(entry));
  const runnable =
    subjects.find(({ kind }) => kind === 'system') ?? subjects.find(({ kind }) => kind === 'node');
  const entry = (runnable ?? subjects[0] ?? additions[0])?.entry;
  if (!entry) return [];
  const ros = entry.ros === 1 ? ' --ros 1' : '';
  const commands = [
    `show ${entry.name}${ros}`,
    ...(runnable?.kind === 'system' ? [`inspect ${showSubject(runnable)}${ros}`] : []),
    `generate ${runnable ? `launch ${showSubject(runnable)}` : `plantuml ${entry.name}`}${ros} --out generated`,
    'serve',
  ];
  return ['', 'Try next:', ...commands.map((command) => `  ${withCatalog(command, options)}`)];
}
