import type { YamlEdit } from '@roscatalog/formats';
import {
  CatalogError,
  DISTRO_NAME,
  SAFE_NAMES,
  isRange,
  own,
  parseGitUrl,
  suggest,
  type RosVersion,
} from '@roscatalog/models';
import { findVersions, withBases, type OpenCatalog } from '@roscatalog/registry';
import type { Command } from 'commander';
import { changeLock, reportLock } from '../dependencies/change-lock.ts';
import { openFresh } from '../dependencies/open-fresh.ts';
import type { ExitCode } from '../exit.ts';
import { fetchExtended } from '../fetch-extended.ts';
import { baseOf, openToWrite, folderToWrite } from '../open.ts';
import {
  examples,
  jsonOption,
  offlineOption,
  rosOption,
  timeoutOption,
  type CommonOptions,
} from '../options.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends CommonOptions {
  from?: string;
  drop?: boolean;
  ros?: RosVersion;
  offline?: boolean;
  timeout: number;
}

export function define(command: Command): void {
  command
    .description('Depend on packages, and pin them, with all that they need, in catalog.lock.')
    .argument('<name...>', 'package, package@range or package@distro')
    .option('--from <catalog>', 'extend this catalog first: a folder, a Git URL, or the URL of a site')
    .option('--drop', 'no longer depend on them')
    .addOption(rosOption('which version of ROS the workspace has'))
    .addOption(offlineOption())
    .addOption(timeoutOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'use sensor_msgs@humble',
        'use dock_msgs@^1.4 --from https://example.org/catalog',
        'use --drop dock_msgs',
      ),
    );
}

export async function run(words: string[], options: Options): Promise<ExitCode> {
  const requests = words.map(parseRequest);
  const { from } = options;
  if (from !== undefined && parseGitUrl(from) && !options.offline) await fetchExtended(from, options.timeout);
  const bases = from === undefined ? [] : [baseOf(from, folderToWrite(options))];
  const catalog = await openFresh(() => openToWrite(options, bases), {
    ...options,
    offline: options.offline ?? options.drop,
  });

  const edits = ({ own: { settings }, stores }: OpenCatalog): YamlEdit[] => {
    const extended = withBases(settings.extends, bases);
    return [
      ...(extended.length > withBases(settings.extends, []).length ? [[['extends'], extended] as const] : []),
      ...(options.ros ? [[['ros'], options.ros] as const] : []),
      ...requests.map(({ name, wanted }): YamlEdit => {
        if (!options.drop) findVersions(stores, name, undefined, options.ros);
        else if (own(settings.dependencies, name) === undefined)
          throw new CatalogError(
            'unknown-name',
            `catalog.yaml does not depend on ${name}`,
            suggest(name, Object.keys(settings.dependencies ?? {})),
          );
        const range = wanted === 'latest' ? '*' : (wanted ?? own(settings.dependencies, name) ?? '*');
        return [['dependencies', name], options.drop ? undefined : range];
      }),
    ];
  };
  const updated = requests.filter(({ wanted }) => wanted === 'latest').map(({ name }) => name);
  return reportLock(changeLock(catalog, { edits: [edits], updated }), options);
}

function parseRequest(word: string): { name: string; wanted: string | undefined } {
  const [, name = '', wanted] = /^([^@]*)(?:@(.*))?$/s.exec(word) ?? [];
  if (!SAFE_NAMES.package.test(name))
    throw new CatalogError(
      'usage',
      `${word} is not the name of a package`,
      'a repository is for `catalog add`, and a catalog for --from',
    );
  if (
    wanted === undefined ||
    wanted === 'latest' ||
    DISTRO_NAME.test(wanted) ||
    (wanted !== '' && isRange(wanted))
  )
    return { name, wanted };
  throw new CatalogError(
    'usage',
    `what follows the @ of ${word} is neither a range of versions nor a distro`,
    'write something like 1.4.0, ^1.4.0, ">=1.2 <2" or humble',
  );
}
