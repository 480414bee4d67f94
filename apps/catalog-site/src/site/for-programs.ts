import { SCHEMAS, jsonSchema } from '@roscatalog/models';
import { INDEX_FILE } from '@roscatalog/registry';
import type { SiteFile } from '../output/renderer.ts';
import { hasTasksPage } from './fleet.ts';
import type { Site } from './load-site.ts';
import { PAGES, SITEMAP, TASKS, escapePath, pathOf, schemaPath } from './paths.ts';

export const SCHEMA_NAMES = Object.keys(SCHEMAS) as (keyof typeof SCHEMAS)[];

export function publishedFiles(site: Site): SiteFile[] {
  const { index, texts } = site.publication();
  return [
    { path: INDEX_FILE, content: JSON.stringify(index) },
    ...[...texts].map(([path, content]) => ({ path, content })),
  ];
}

export function schemaFiles(): SiteFile[] {
  return SCHEMA_NAMES.map((name) => ({
    path: schemaPath(name),
    content: `${JSON.stringify(jsonSchema(name), null, 2)}\n`,
  }));
}

/** The protocol allows no more in one file. */
const MOST_URLS = 50_000;

/** Lists the pages of current versions. `root` is the site's URL, which has to be absolute for search engines. */
export function sitemapFiles(site: Site, root: string): SiteFile[] {
  const file = (path: string, list: string, item: string, paths: readonly string[]): SiteFile => {
    const items = paths.map(
      (each) =>
        `<${item}><loc>${(root + escapePath(each)).replace(/[&'<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</loc></${item}>\n`,
    );
    const start = `<?xml version="1.0" encoding="UTF-8"?>\n<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n`;
    return { path, content: `${start}${items.join('')}</${list}>\n` };
  };
  const paths = [
    ...Object.values(PAGES),
    ...(hasTasksPage(site.fleet) ? [TASKS] : []),
    ...[...site.current, ...site.fleet.tasks.values()].map((subject) => pathOf(subject)),
  ];
  if (paths.length <= MOST_URLS) return [file(SITEMAP, 'urlset', 'url', paths)];
  const parts = Array.from({ length: Math.ceil(paths.length / MOST_URLS) }, (_, index) =>
    file(
      `sitemap-${index + 1}.xml`,
      'urlset',
      'url',
      paths.slice(index * MOST_URLS, (index + 1) * MOST_URLS),
    ),
  );
  return [
    file(
      SITEMAP,
      'sitemapindex',
      'sitemap',
      parts.map(({ path }) => path),
    ),
    ...parts,
  ];
}
