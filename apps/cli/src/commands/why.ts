import { CatalogError, own, suggest } from '@roscatalog/models';
import { chainsTo } from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, type CommonOptions } from '../options.ts';
import { print, printJson, styled } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description('Show through which dependencies a package has come into catalog.lock.')
    .argument('<package>')
    .addOption(jsonOption())
    .addHelpText('after', examples('why std_msgs'));
}

export function run([name = '']: string[], options: CommonOptions): ExitCode {
  const { lock, all } = openToRead(options);
  const pin = own(lock?.packages, name);
  if (!lock || !pin)
    throw new CatalogError(
      'unknown-name',
      `${name} is not pinned`,
      suggest(name, Object.keys(lock?.packages ?? {})) ?? '`catalog use <name>` adds a dependency',
    );

  const chains = chainsTo(name, lock).map((names) =>
    names.map((each, index) => {
      const ranges =
        index === 0 ? lock.requested : all.versions(names[index - 1] ?? '', lock.ros)[0]?.dependencies;
      return {
        name: each,
        version: own(lock.packages, each)?.version ?? '',
        wanted: own(ranges, each) ?? '*',
      };
    }),
  );
  if (options.json) printJson({ name, version: pin.version, chains });
  else
    print([
      styled('bold', `${name}@${pin.version}`),
      ...chains.map((chain) => [
        '  catalog.yaml',
        ...chain.flatMap(({ name: step, version, wanted }) => [
          ` → ${step}@${version}`,
          styled('dim', wanted === '*' ? '' : ` (${wanted})`),
        ]),
      ]),
    ]);
  return EXIT.done;
}
