import type { App } from 'astro/app';
import { publishedFiles, schemaFiles, sitemapFiles } from '../site/for-programs.ts';
import type { Site } from '../site/load-site.ts';
import { NOT_FOUND, SEARCH_INDEX, rootFrom } from '../site/paths.ts';
import { searchIndexOf } from '../site/search-index.ts';
import { viewOf, type Page, type View } from '../site/view.ts';

export interface SiteFile {
  /** Relative to the site's root. */
  path: string;
  content: string | Uint8Array;
}

/** The one source of a site's bytes, whether they are written or served. */
export interface Renderer {
  site: Site;
  /** A page's HTML, then the generated files that it offers. */
  render: (path: string, page: Page) => Promise<SiteFile[]>;
  /** The files that belong to no page, in groups that are made when they are first asked for. */
  shared: { paths: RegExp; files: () => SiteFile[] }[];
  /** A host shows this page at any depth, so its links start at `base`. */
  notFound: (base: string) => Promise<SiteFile>;
}

/** `root` is the URL or path that the site is hosted at. Only the sitemap has it. */
export function rendererOf(site: Site, app: App, assets: readonly SiteFile[], root = '/'): Renderer {
  // Astro has one route, which presents whichever view it is handed.
  const request = new Request('http://localhost/');

  async function htmlFile(path: string, view: View): Promise<SiteFile> {
    const response = await app.render(request, { locals: { view } });
    if (!response.ok) throw new Error(`${path} could not be rendered`);
    return { path, content: await response.text() };
  }

  const group = (paths: RegExp, make: () => SiteFile[]): Renderer['shared'][number] => {
    let files: SiteFile[] | undefined;
    return { paths, files: () => (files ??= make()) };
  };
  return {
    site,
    async render(path, page) {
      const view = viewOf(page, site, rootFrom(path));
      return [await htmlFile(`${path}index.html`, view), ...view.generated.flatMap(({ files }) => files)];
    },
    shared: [
      group(/^assets\//, () => [...assets]),
      group(/^search\./, () => [{ path: SEARCH_INDEX, content: JSON.stringify(searchIndexOf(site)) }]),
      group(/^catalog\.|\.yaml$/, () => publishedFiles(site)),
      group(/^schemas\//, schemaFiles),
      group(/^sitemap/, () => sitemapFiles(site, root)),
    ],
    notFound: (base) => htmlFile(NOT_FOUND, viewOf({ kind: 'not-found' }, site, base)),
  };
}
