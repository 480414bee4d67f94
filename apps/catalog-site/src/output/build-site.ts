import { CatalogError } from '@roscatalog/models';
import { isCatalog } from '@roscatalog/registry';
import type { BuildOptions } from '../index.ts';
import { pagesOf } from '../site/pages.ts';
import type { Renderer } from './renderer.ts';
import { SiteFolder } from './site-folder.ts';

/** Writes every file of the site. Pages that only lead to the latest version are not counted. */
export async function buildSite(
  renderer: Renderer,
  { out, base = '/', onProgress }: BuildOptions,
): Promise<{ pages: number }> {
  const notFound = await renderer.notFound(base);
  if (isCatalog(out)) {
    throw new CatalogError(
      'site-folder',
      `${out} is a catalog, and pages would be mixed with its entries`,
      'give the site a folder of its own',
    );
  }
  const pages = pagesOf(renderer.site);
  const total = [...pages.values()].filter(({ kind }) => kind !== 'redirect').length;
  let done = 0;
  try {
    const folder = new SiteFolder(out);
    for (const [path, page] of pages) {
      for (const file of await renderer.render(path, page)) folder.write(file);
      if (page.kind !== 'redirect') onProgress?.(++done, total);
    }
    for (const file of [notFound, ...renderer.shared.flatMap(({ files }) => files())]) folder.write(file);
    folder.removeStale();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new CatalogError(
      'site-folder',
      `cannot write the site to ${out}: ${error.message}`,
      'choose a folder that you can write to, on a disk with room',
    );
  }
  return { pages: total };
}

/** The path that the site is hosted under, and the same with its host if that is known. */
export function placeOf({ base, url }: BuildOptions): { base: string; root: string } {
  if (url !== undefined && !(/^https?:/.test(url) && URL.canParse(url)))
    throw new CatalogError(
      'base',
      `${url} is not an http(s) URL`,
      'give the address of the home page, such as https://example.org/robots/',
    );
  const { origin = '', pathname = '/' } = url === undefined ? {} : new URL(url);
  const path = checkedBase(base ?? pathname);
  return { base: path, root: origin + path };
}

function checkedBase(base: string): string {
  const steps = base.split('/').filter(Boolean);
  if (steps.some((step) => !/^(?!\.+$)[\w.~%@+-]+$/.test(step))) {
    throw new CatalogError(
      'base',
      `the base ${base} is not a URL path`,
      'give only the path that the site is hosted under, such as /robots/',
    );
  }
  return ['', ...steps, ''].join('/');
}
