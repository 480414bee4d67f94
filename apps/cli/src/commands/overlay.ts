import { existsSync } from 'node:fs';
import {
  count,
  hasErrors,
  portOwnersOf,
  showEntry,
  unknownsOf,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import {
  editCatalog,
  entryPath,
  findSubjectOrPlugin,
  overlaidPackages,
  overlayFile,
  overlayPath,
  overlayStarter,
  upstreamOf,
  type Addition,
  type OpenCatalog,
  type PackageId,
  type StoreEdit,
} from '@roscatalog/registry';
import type { Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { openToWrite } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark, styled, table, type Line } from '../output/terminal.ts';
import { applyOverlays } from '../sources/apply-overlays.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

export function define(command: Command): void {
  command
    .description(
      "Correct or complete a package by hand. The first run writes the package's overlay, with a line for each " +
        'unknown name and type. Edit it, and run the command again to apply it. Every later add applies it too.',
    )
    .argument('[package...]', 'whose overlay to start or apply (default: apply them all)')
    .addOption(rosOption('which version of ROS, for a package that has both'))
    .addOption(jsonOption())
    .addHelpText('after', examples('overlay dock_finder', 'overlay'));
}

export function run(names: string[], options: CommonOptions & { ros?: RosVersion }): ExitCode {
  const catalog = openToWrite(options);
  const entries = names.map((name) => findSubjectOrPlugin(catalog, name, options.ros).entry);
  const { ids, findings: misplaced } =
    names.length > 0 ? { ids: distinct(entries), findings: [] } : overlaidPackages(catalog.own);
  const started = editCatalog(catalog, (edited) =>
    (names.length > 0 ? ids : []).flatMap((id) => start(id, edited) ?? []),
  );

  const { additions, findings: ofOverlays } = applyOverlays(catalog, ids);
  const findings = [...misplaced, ...ofOverlays];

  if (options.json) {
    printJson({
      started: started.map(({ file }) => file),
      entries: additions.map(({ entry, outcome }) => {
        const { name, version, ros } = entry;
        return { name, version, ros, outcome, file: entryPath(entry) };
      }),
      findings: findingsAsJson(findings),
    });
  } else {
    remark(findingLines(findings));
    print(report(started, additions, findings, ids.length));
  }
  return exitCodeOf(findings);
}

function distinct(ids: readonly PackageId[]): PackageId[] {
  return [...new Map(ids.map((id) => [overlayPath(id), id])).values()];
}

interface Started {
  file: string;
  unknowns: number;
}

function start(id: PackageId, { own, all }: OpenCatalog<StoreEdit>): Started | undefined {
  const file = overlayFile(own, id);
  const [entry] = all.versions(id.name, id.ros);
  if (!entry || existsSync(file)) return undefined;
  const upstream = own.versions(id.name, id.ros).length > 0 ? upstreamOf(entry) : entry;
  own.setFile(overlayPath(id), overlayStarter(upstream));
  return { file, unknowns: portOwnersOf(upstream).flatMap(({ artifact }) => unknownsOf(artifact)).length };
}

function report(started: Started[], additions: Addition[], findings: Finding[], packages: number): Line[] {
  const fresh = additions.filter(({ outcome }) => outcome !== 'unchanged');
  const lines = [
    ...table(
      fresh.map(({ entry, outcome }) => [styled('green', outcome), showEntry(entry), `ROS ${entry.ros}`]),
    ),
    ...started.map(
      ({ file, unknowns }) =>
        `Started ${file}${unknowns > 0 ? `, with ${count(unknowns, 'unknown')} to fill in` : ''}.`,
    ),
    ...(started.length > 0 ? ['Edit it, and then run this command again.'] : []),
    ...(hasErrors(findings) ? ['An overlay with errors is not applied. Mend them, and run this again.'] : []),
  ];
  if (lines.length > 0) return lines;
  return [
    packages > 0
      ? 'Nothing new: the entries have their overlays already.'
      : 'There are no overlays. Start one with `catalog overlay <package>`.',
  ];
}
