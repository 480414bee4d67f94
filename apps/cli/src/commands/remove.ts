import { CatalogError, showEntry, showList, type RosVersion } from '@roscatalog/models';
import {
  editCatalog,
  entryPath,
  findVersions,
  removeEntries,
  type EntryId,
  type OpenCatalog,
} from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToWrite } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { print, printJson, remark, styled } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description(
      "Remove packages from the catalog's own entries. A package that is gone altogether is no longer synced.",
    )
    .argument('<name...>', 'package for all its versions, or package@version')
    .addOption(rosOption('which version of ROS, for a package that has both'))
    .addOption(jsonOption())
    .addHelpText('after', examples('remove dock_finder', 'remove dock_finder@1.4.0+2'));
}

export function run(names: string[], options: CommonOptions & { ros?: RosVersion }): ExitCode {
  const { removed, own, unpinned } = editCatalog(openToWrite(options), (catalog) => {
    const ids = findOwn(names, catalog, options.ros);
    removeEntries(catalog.own, ids);
    return { removed: ids, own: catalog.own, unpinned: catalog.unpinned };
  });

  if (options.json) printJson({ removed });
  else print(removed.map((id) => `Removed ${showEntry(id)}`));
  const gone = removed.filter(({ name, ros }) => unpinned.versions(name, ros).length === 0);
  const users = own
    .ids()
    .filter((id) =>
      gone.some(
        ({ name, ros }) => ros === id.ros && Object.hasOwn(own.inspect(id).entry?.dependencies ?? {}, name),
      ),
    );
  if (users.length > 0)
    remark([[styled('yellow', 'warning: '), `still needed by ${showList(users.map(showEntry))}`]]);
  return EXIT.done;
}

function findOwn(
  names: readonly string[],
  { own, stores, lock }: OpenCatalog,
  wantedRos: RosVersion | undefined,
): EntryId[] {
  const ids = names.flatMap((query) => {
    const [name = '', version] = query.split('@');
    if (name.includes('/'))
      throw new CatalogError(
        'usage',
        `${query} is a part of a package, and entries never change`,
        'add its model again without that part',
      );
    const found = findVersions(stores, name, version, wantedRos)
      .filter(({ store }) => store === own)
      .map(({ id }) => id);
    if (found.length === 0)
      throw new CatalogError(
        'not-own',
        `${query} is not in ${own.folder}, but in a catalog that it extends`,
        'change extends in catalog.yaml to do without that one',
      );
    if (new Set(found.map(({ ros }) => ros)).size > 1)
      throw new CatalogError('ambiguous', `${query} exists for both ROS 1 and ROS 2`, 'say which with --ros');
    return version === 'latest' ? found.slice(0, 1) : found;
  });
  const pinned = ids.find(
    (id) =>
      lock?.ros === id.ros &&
      lock.packages?.[id.name]?.version === id.version &&
      !stores.slice(1).some((store) => store.has(id)),
  );
  if (pinned)
    throw new CatalogError(
      'pinned',
      `catalog.lock pins ${showEntry(pinned)}`,
      `move on with \`catalog update\`, or see what needs it with \`catalog why ${pinned.name}\``,
    );
  return [...new Map(ids.map((id) => [entryPath(id), id])).values()];
}
