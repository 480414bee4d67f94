import { CatalogError } from '@roscatalog/models';
import { createCatalog, isCatalog } from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { refuseIfInstalled } from '../installation.ts';
import { baseOf } from '../open.ts';
import { distroOption, examples, jsonOption, type CommonOptions } from '../options.ts';
import { print, printJson } from '../output/terminal.ts';

interface Options extends CommonOptions {
  title?: string;
  extends?: string[];
  distro?: string;
  bundled: boolean;
  descriptions: boolean;
}

export function define(command: Command): void {
  command
    .description('Start an empty catalog: a folder with a catalog.yaml, made to be kept in Git.')
    .argument('[dir]', 'where (default: ./catalog)')
    .option('--title <text>', 'the name shown on its site')
    .option(
      '--extends <catalog>',
      'a folder, a Git URL, or the URL of a site, to fall back on; may be repeated',
      (text, earlier?: string[]) => [...(earlier ?? []), text],
    )
    .addOption(distroOption('the distro of the workspace that it is for'))
    .option('--no-bundled', 'do not fall back on the bundled catalog')
    .option('--no-descriptions', "leave upstream's descriptions and comments out of entries")
    .addOption(jsonOption())
    .addHelpText('after', examples('init', 'init models --title "Acme robots"'));
}

export function run([dir]: string[], options: Options): ExitCode {
  const folder = dir ?? options.catalog ?? 'catalog';
  refuseIfInstalled(folder);
  if (isCatalog(folder))
    throw new CatalogError(
      'exists',
      `${folder} is a catalog already`,
      'edit its catalog.yaml to change its settings',
    );
  createCatalog(folder, {
    title: options.title,
    descriptions: options.descriptions ? undefined : false,
    distro: options.distro,
    extends: [
      ...(options.extends ?? []).map((base) => baseOf(base, folder)),
      ...(options.bundled ? ['bundled'] : []),
    ],
  });
  if (options.json) printJson({ catalog: folder });
  else
    print([
      `Made an empty catalog in ${folder}.`,
      '',
      'Try next:',
      `  catalog add <git url>${folder === 'catalog' || folder === '.' ? '' : ` --catalog ${folder}`}`,
    ]);
  return EXIT.done;
}
