import { count } from '@roscatalog/models';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { BUNDLED_CATALOG, refuseIfInstalled } from '../installation.ts';
import { folderToRead } from '../open.ts';
import { examples, jsonOption, type CommonOptions } from '../options.ts';
import { print, printJson, progressOf, remark } from '../output/terminal.ts';
import { loadSite } from '../site-bundle.ts';

export function define(command: Command): void {
  command
    .description('Build the catalog as a static site, which works on any host and under any path.')
    .option('--out <dir>', 'where to write it', 'site')
    .option('--base <path>', "the path that it will be served under, which only the 'not found' page needs")
    .option('--url <url>', 'the address that it will have, for the sitemap; it gives --base too')
    .addOption(jsonOption())
    .addHelpText('after', examples('site --out public'));
}

export async function run(
  _: string[],
  options: CommonOptions & { out: string; base?: string; url?: string },
): Promise<ExitCode> {
  const { out, base, url } = options;
  const catalog = folderToRead(options);
  refuseIfInstalled(out);
  remark([`Building the site of ${catalog}`]);
  const { buildSite } = await loadSite();
  const onProgress = progressOf('pages');
  const { pages } = await buildSite({ catalog, bundled: BUNDLED_CATALOG, out, base, url, onProgress });
  if (options.json) printJson({ out, pages });
  else
    print([
      `Wrote ${count(pages, 'page')} to ${out}. Put that folder on any static host, or look first with \`catalog serve\`.`,
    ]);
  return EXIT.done;
}
