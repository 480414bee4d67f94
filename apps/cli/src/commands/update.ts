import type { YamlEdit } from '@roscatalog/formats';
import { CatalogError, DISTRO_NAME, isInRange, own, splitVersion, suggest } from '@roscatalog/models';
import { relock, withoutRanges, type OpenCatalog } from '@roscatalog/registry';
import type { Command } from 'commander';
import { changeLock, lockIfSound, reportLock } from '../dependencies/change-lock.ts';
import { openFresh } from '../dependencies/open-fresh.ts';
import type { ExitCode } from '../exit.ts';
import { openToChange } from '../open.ts';
import {
  distroOption,
  examples,
  jsonOption,
  offlineOption,
  timeoutOption,
  type CommonOptions,
} from '../options.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends CommonOptions {
  latest?: boolean;
  distro?: string;
  dryRun?: boolean;
  offline?: boolean;
  timeout: number;
}

export function define(command: Command): void {
  command
    .description(
      'Pin the newest versions that fit the ranges in catalog.yaml. The packages of a repository move together.',
    )
    .argument('[package...]', 'only these (default: all)')
    .option('--latest', 'go beyond the ranges, and write new ones')
    .addOption(distroOption('move the whole workspace to this distro'))
    .option('--dry-run', 'show what would change, and write nothing')
    .addOption(offlineOption())
    .addOption(timeoutOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('update', 'update dock_msgs --latest', 'update --distro jazzy'));
}

export async function run(names: string[], options: Options): Promise<ExitCode> {
  const catalog = await openFresh(() => openToChange(options), options);
  const pinned =
    names.length > 0 ? Object.keys({ ...catalog.lock?.packages, ...catalog.own.settings.dependencies }) : [];
  const unknown = names.find((name) => !pinned.includes(name));
  if (unknown !== undefined)
    throw new CatalogError(
      'unknown-name',
      `${unknown} is not among the dependencies`,
      suggest(unknown, pinned) ?? `\`catalog use ${unknown}\` adds it`,
    );

  const updated = names.length > 0 && options.distro === undefined ? names : 'all';
  const edits = [
    (edited: OpenCatalog): YamlEdit[] =>
      options.distro === undefined ? [] : movedTo(options.distro, edited),
    (edited: OpenCatalog): YamlEdit[] => (options.latest ? widened(updated, edited) : []),
  ];
  return reportLock(changeLock(catalog, { edits, updated, dryRun: options.dryRun }), options);
}

function movedTo(distro: string, { own: { settings } }: OpenCatalog): YamlEdit[] {
  const named = Object.entries(settings.dependencies ?? {}).filter(([, wanted]) => DISTRO_NAME.test(wanted));
  const edits = named.map(([name]): YamlEdit => [['dependencies', name], distro]);
  return edits.length > 0 && settings.distro === undefined ? edits : [...edits, [['distro'], distro]];
}

/** A range that the latest version is outside of gives way to one that starts there. An exact one stays exact. */
function widened(updated: string[] | 'all', catalog: OpenCatalog): YamlEdit[] {
  const { dependencies = {} } = catalog.own.settings;
  const requested = withoutRanges(dependencies, updated === 'all' ? undefined : updated);
  const { lock } = relock(catalog, { earlier: lockIfSound(catalog), updated, requested });
  return Object.entries(dependencies).flatMap(([name, wanted]): YamlEdit[] => {
    const version = own(lock?.packages, name)?.version;
    if (version === undefined || DISTRO_NAME.test(wanted) || isInRange(version, wanted)) return [];
    return [
      [
        ['dependencies', name],
        `${/^[\d=~]/.test(wanted) ? (/^~/.exec(wanted)?.[0] ?? '') : '^'}${splitVersion(version).upstream}`,
      ],
    ];
  });
}
