import { count, hasErrors, showList, type Finding, type RosVersion } from '@roscatalog/models';
import { findOutdated, staleLock, type Update } from '@roscatalog/registry';
import { RULES } from '@roscatalog/validator';
import type { Command } from 'commander';
import { openFresh } from '../dependencies/open-fresh.ts';
import { readOwnSystems } from '../dependencies/read-own-systems.ts';
import type { ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, offlineOption, rosOption, timeoutOption } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { formatOption, printReport, type ReportOptions } from '../output/report.ts';
import { styled, table, type Line } from '../output/terminal.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends ReportOptions {
  ros?: RosVersion;
  offline?: boolean;
  timeout: number;
}

export function define(command: Command): void {
  command
    .description(
      'List the pinned packages that have newer versions, and which of your systems each would break. Exits 1 if one would.',
    )
    .argument(
      '[path...]',
      "model files, launch files or folders that hold your systems (default: the catalog's own entries)",
    )
    .addOption(rosOption('the version of ROS for files that do not say'))
    .addOption(offlineOption())
    .addOption(timeoutOption())
    .addOption(formatOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('outdated', 'outdated src/patrol/launch/robot.launch.py'));
}

export async function run(paths: string[], options: Options): Promise<ExitCode> {
  const catalog = await openFresh(() => openToRead(options), options);
  const { lock } = catalog;
  const mine = await readOwnSystems(paths, catalog, options.ros);
  const { updates, findings: ofLock } = lock
    ? findOutdated(catalog, lock, mine)
    : { updates: [], findings: [] };
  const others = [...staleLock(catalog), ...mine.findings, ...ofLock];
  const findings = [...others, ...updates.flatMap(findingsOf)];
  printReport(options, {
    notices: findings,
    rules: RULES,
    text: () => [
      ...(updates.length > 0 ? [...tableOf(updates), ''] : []),
      ...findingLines(findings),
      ...(lock
        ? summaryOf(updates, mine.systems.length, findings.length === 0)
        : ['Nothing is pinned. `catalog use <name>` adds a dependency.']),
    ],
    json: () => ({
      updates: updates.map(({ effects, ...update }) => ({
        ...update,
        breaks: effects.map(({ system, version, connection, ...finding }) => ({
          system,
          version,
          connection,
          ...findingsAsJson([finding])[0],
        })),
      })),
      findings: findingsAsJson(others),
    }),
  });
  return exitCodeOf(findings);
}

function findingsOf({ name, effects }: Update): Finding[] {
  return effects.map(({ system, version, connection, message, ...finding }) => ({
    ...finding,
    message: `${name}@${version} would ${finding.severity === 'error' ? 'break' : 'affect'} ${system}${connection === undefined ? '' : ` at ${connection}`}`,
    details: [message],
  }));
}

function brokenBy({ effects }: Update): string[] {
  return [...new Set(effects.filter((effect) => hasErrors([effect])).map(({ system }) => system))];
}

function tableOf(updates: readonly Update[]): Line[] {
  const words = { major: styled('red', 'breaking'), minor: 'compatible', patch: styled('dim', 'none') };
  return table([
    ['package', 'pinned', 'wanted', 'latest', 'changes', 'breaks'].map((title) => styled('dim', title)),
    ...updates.map((update) => [
      update.name,
      update.current,
      update.wanted,
      update.latest,
      update.unread.length > 0 && update.change !== 'major'
        ? styled('yellow', update.change === 'minor' ? 'compatible, where read' : 'not all read')
        : words[update.change],
      styled('red', showList(brokenBy(update), 3)),
    ]),
  ]);
}

function summaryOf(updates: readonly Update[], systems: number, isQuiet: boolean): Line[] {
  if (updates.length === 0) return [isQuiet ? 'Everything is up to date.' : 'Nothing can be updated.'];
  const broken = new Set(updates.flatMap(brokenBy)).size;
  const risk =
    systems > 0
      ? `Your systems that would break: ${broken} of ${systems}`
      : 'Name your launch or model files to have them checked';
  const command = `catalog update${updates.some(({ wanted, latest }) => wanted !== latest) ? ' --latest' : ''}`;
  return [
    `${count(updates.length, 'package')} can be updated. ${risk}.`,
    `\`catalog diff\` lists the changes, and \`${command}\` takes them.`,
  ];
}
