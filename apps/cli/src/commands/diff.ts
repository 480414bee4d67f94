import { count, type RosVersion } from '@roscatalog/models';
import {
  CHANGE_CLASSES,
  DIFF_RULES,
  bumpFor,
  bumped,
  diffPackages,
  isBreaking,
  type PackageDiff,
} from '@roscatalog/validator';
import { Option, type Command } from 'commander';
import { readSides, type SideOptions } from '../diff/read-sides.ts';
import { EXIT, type ExitCode } from '../exit.ts';
import { collect, examples, jsonOption, rosOption, timeoutOption } from '../options.ts';
import {
  NOT_COMPARED,
  changesAsJson,
  changesAsNotices,
  diffLines,
  packageAsJson,
  tallyOf,
  unreadAsNotices,
} from '../output/changes.ts';
import { findingLines } from '../output/findings.ts';
import { formatOption, printReport, type ReportOptions } from '../output/report.ts';
import { print, printJson, remark, table, type Line } from '../output/terminal.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends ReportOptions, SideOptions {
  ros?: RosVersion;
  failOn: 'breaking' | 'behaviour' | 'never';
  listRules?: boolean;
}

const SIDES = `
Each side is one of:
  name@version, name@distro   a package of the catalog
  @distro                     all that the catalog has of a distro
  a folder, or a model file   as it is now, edits and all
  folder:ref, url:ref         a branch, tag or commit of a repository
  ref                         the same, beside a folder in that repository
A folder alone is compared with its last commit.

Exit codes: 0 compatible, 1 a change breaks users, 2 it could not run.`;

export function define(command: Command): void {
  command
    .description('List what has changed for the users of a package, and suggest its next version.')
    .argument('[old]')
    .argument('[new]')
    .option('--ref <ref>', 'the branch, tag or commit to compare one folder with (default: HEAD)')
    .option('--package <name>', 'only this package; may be repeated', collect)
    .addOption(
      new Option('--fail-on <what>', 'which changes make it exit 1')
        .choices(['breaking', 'behaviour', 'never'])
        .default('breaking'),
    )
    .option('--list-rules', 'print the rules and exit')
    .addOption(rosOption('which version of ROS, for a package that has both'))
    .addOption(timeoutOption())
    .addOption(formatOption())
    .addOption(jsonOption())
    .addHelpText('after', SIDES)
    .addHelpText(
      'after',
      examples(
        'diff sensor_msgs@humble sensor_msgs@jazzy',
        'diff dock_msgs@1.0.0 src/dock_msgs',
        'diff origin/main . --format github',
      ),
    );
}

export async function run(operands: string[], options: Options): Promise<ExitCode> {
  if (options.listRules) {
    const rules = DIFF_RULES.map(({ name, class: kind, purpose }) => ({
      name,
      class: kind,
      severity: CHANGE_CLASSES[kind].severity,
      purpose,
    }));
    if (options.json) printJson({ rules });
    else print(table(rules.map((rule) => [rule.name, rule.class, rule.purpose])));
    return EXIT.done;
  }
  const { before, after, findings } = await readSides(operands, options);
  const diffs = diffPackages(before, after);
  const changes = diffs.flatMap((diff) => diff.changes);
  remark(findingLines(findings));
  printReport(options, {
    notices: [...changesAsNotices(diffs), ...unreadAsNotices(diffs)],
    rules: [...DIFF_RULES, NOT_COMPARED],
    text: () => [
      ...diffs
        .filter((diff) => diff.changes.length + diff.unread.length > 0 || diff.isRereading)
        .flatMap((diff) => [...diffLines([diff]), '']),
      ...verdictOf(diffs),
    ],
    json: () => ({
      breaking: isBreaking(changes),
      bump: bumpFor(changes),
      complete: diffs.every(({ unread }) => unread.length === 0),
      packages: diffs.map(packageAsJson),
      changes: changesAsJson(diffs),
    }),
  });
  const fails = {
    breaking: isBreaking(changes),
    behaviour: changes.some(({ severity }) => severity !== 'note'),
    never: false,
  };
  return fails[options.failOn] ? EXIT.findings : EXIT.done;
}

function verdictOf(diffs: readonly PackageDiff[]): Line[] {
  const changed = diffs.filter(({ changes }) => changes.length > 0);
  const classes = Object.keys(CHANGE_CLASSES);
  const changes = changed
    .flatMap((diff) => diff.changes)
    .sort((a, b) => classes.indexOf(a.class) - classes.indexOf(b.class));
  const bump = bumpFor(changes);
  const [version, other] = new Set(diffs.flatMap(({ before }) => before?.version.split('+', 1) ?? []));
  const among =
    diffs.length > 1
      ? ` in ${changed.length > 0 ? `${changed.length} of ` : ''}${count(diffs.length, 'package')}`
      : '';
  const unread = diffs.flatMap((diff) => diff.unread).length;
  const compared = (['types', 'nodes', 'plugins', 'systems', 'tasks'] as const).flatMap((kind) => {
    const amount = diffs.reduce((sum, diff) => sum + diff.compared[kind], 0);
    return amount > 0 ? count(amount, kind.slice(0, -1)) : [];
  });
  const quiet =
    unread === 0
      ? 'No change of interface'
      : compared.length > 0
        ? 'No difference in what was read'
        : 'Not known whether anything has changed';
  const caveat = unread > 0 && !isBreaking(changes) ? ', as far as was read' : '';
  return [
    `Compared ${compared.join(', ') || 'nothing that both sides have'}${unread > 0 ? `; ${count(unread, 'part')} could not be compared` : ''}.`,
    changes.length > 0
      ? `${isBreaking(changes) ? 'Breaking' : `Compatible${caveat}`}: ${tallyOf(changes)}${among}.`
      : `${quiet}${among}.`,
    `Suggested bump: ${bump}${version !== undefined && other === undefined ? `, from ${version} to ${bumped(version, bump)}` : ''}${caveat}.`,
  ];
}
