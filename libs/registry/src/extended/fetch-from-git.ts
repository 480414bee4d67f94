import { posix } from 'node:path';
import { decodeText } from '@roscatalog/formats';
import { CatalogError, parseGitUrl, type CatalogIndex } from '@roscatalog/models';
import type { Network } from '../git/git-client.ts';
import { openSource, type Source } from '../sources/open-source.ts';
import { listedFiles } from '../store/catalog-files.ts';
import { SETTINGS_FILE } from '../store/settings.ts';
import { Store } from '../store/store.ts';
import { cacheEntry } from './fetched-catalog.ts';
import { publish } from './publish-catalog.ts';

const CATALOG_FILE = /^(catalog|(ros[12]|distros|sources)(\/\w[\w.+-]*)+)\.yaml$/;

/** Reads the catalog at the top of a repository, in its `catalog` folder, or in the folder that a link names. */
export async function fetchFromGit(url: string, network: Network): Promise<CatalogIndex> {
  const source = await openSource(url, network);
  const isCatalog = (folder: string): boolean =>
    source.tree.paths.includes(posix.join(folder, SETTINGS_FILE));
  const home = ['.', 'catalog'].map((folder) => posix.join(source.folder, folder)).find(isCatalog);
  if (home === undefined)
    throw new CatalogError(
      'extends',
      `${source.name} is not a catalog: it has no ${SETTINGS_FILE}`,
      'link to the folder that has one; a repository of packages is for `catalog add`',
    );

  const stores = new Map<string, Store>();
  const open = async (folder: string): Promise<void> => {
    const store = await storeIn(source, folder);
    stores.set(folder, store);
    for (const base of store.settings.extends ?? []) {
      const inner = posix.join(folder, base, '.');
      if (base === 'bundled' || parseGitUrl(base) || stores.has(inner)) continue;
      if (posix.isAbsolute(base) || !isCatalog(inner))
        throw new CatalogError(
          'extends',
          `${source.name} extends ${base}, which is not a catalog in that repository`,
          'its owner can extend that one by URL',
        );
      await open(inner);
    }
  };
  await open(home);

  const { index, texts } = publish([...stores.values()]);
  for (const text of texts.values()) cacheEntry(text);
  return index;
}

async function storeIn({ tree, name }: Source, folder: string): Promise<Store> {
  const prefix = folder === '.' ? '' : `${folder}/`;
  const paths = tree.paths
    .flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []))
    .filter((path) => CATALOG_FILE.test(path));
  const contents = await tree.read(paths.map((path) => prefix + path));
  return new Store(
    listedFiles(`${name}/${prefix}`, paths, (path) => {
      const content = contents.get(prefix + path);
      return content instanceof Uint8Array ? decodeText(content) : undefined;
    }),
  );
}
