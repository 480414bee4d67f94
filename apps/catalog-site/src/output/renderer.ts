import { INDEX_FILE } from '@roscatalog/registry';
import type { App } from 'astro/app';
import type { Site } from '../site/load-site.ts';
import { pagesOf } from '../site/pages.ts';
import { NOT_FOUND, SEARCH_INDEX, rootFrom } from '../site/paths.ts';
import { searchIndexOf } from '../site/search-index.ts';
import { viewOf, type Page, type View } from '../site/view.ts';

export interface SiteFile {
  /** Relative to the site's root. */
  path: string;
  content: string;
}

/** The one source of a site's bytes, whether they are written or served. */
export interface Renderer {
  pages: ReadonlyMap<string, Page>;
  /** A page's HTML, then the generated files that it offers. */
  render: (path: string, page: Page) => Promise<SiteFile[]>;
  /** The files that belong to no page. */
  shared: () => SiteFile[];
  /** A host shows this page at any depth, so its links start at `base`. */
  notFound: (base: string) => Promise<SiteFile>;
}

function publishedFiles(site: Site): SiteFile[] {
  const { index, texts } = site.publication();
  return [
    { path: INDEX_FILE, content: JSON.stringify(index) },
    ...[...texts].map(([path, content]) => ({ path, content })),
  ];
}

export function rendererOf(site: Site, app: App, assets: readonly SiteFile[]): Renderer {
  // Astro has one route, which presents whichever view it is handed.
  const request = new Request('http://localhost/');
  let shared: SiteFile[] | undefined;

  async function htmlFile(path: string, view: View): Promise<SiteFile> {
    const response = await app.render(request, { locals: { view } });
    if (!response.ok) throw new Error(`${path} could not be rendered`);
    return { path, content: await response.text() };
  }

  return {
    pages: pagesOf(site),
    async render(path, page) {
      const view = viewOf(page, site, rootFrom(path));
      return [await htmlFile(`${path}index.html`, view), ...view.generated.flatMap(({ files }) => files)];
    },
    shared: () =>
      (shared ??= [
        ...assets,
        { path: SEARCH_INDEX, content: JSON.stringify(searchIndexOf(site)) },
        ...publishedFiles(site),
      ]),
    notFound: (base) => htmlFile(NOT_FOUND, viewOf({ kind: 'not-found' }, site, base)),
  };
}
