import { CatalogError, showEntry, showList, type RosVersion } from '@roscatalog/models';
import { findVersions } from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToWrite } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { print, printJson, remark, styled } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description("Remove packages from the catalog's own entries.")
    .argument('<name...>', 'package for all its versions, or package@version')
    .addOption(rosOption('which version of ROS, for a package that has both'))
    .addOption(jsonOption())
    .addHelpText('after', examples('remove dock_finder', 'remove dock_finder@1.4.0+2'));
}

export function run(names: string[], options: CommonOptions & { ros?: RosVersion }): ExitCode {
  const { own, stores, all } = openToWrite(options);
  const ids = names.flatMap((query) => {
    const [name = '', version] = query.split('@');
    if (name.includes('/'))
      throw new CatalogError(
        'usage',
        `${query} is a part of a package, and entries never change`,
        'add its model again without that part',
      );
    const found = findVersions(stores, name, version, options.ros)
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
  const removed = [...new Map(ids.map((id) => [own.fileOf(id), id])).values()];
  for (const id of removed) own.remove(id);

  if (options.json) printJson({ removed });
  else print(removed.map((id) => `Removed ${showEntry(id)}`));
  const gone = removed.filter(({ name, ros }) => !all.names(ros).includes(name));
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
