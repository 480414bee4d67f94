import type { Site } from './load-site.ts';
import { packagePath } from './paths.ts';
import type { Page } from './view.ts';

/** Every page by its path, with those that only lead to the latest version. */
export function pagesOf(site: Site): Map<string, Page> {
  const pages = new Map<string, Page>([['', { kind: 'home' }], ...site.subjects]);
  for (const [path, to] of site.latest) {
    pages.set(path, { kind: 'redirect', to });
    if (to.kind === 'package') pages.set(packagePath(to.entry), { kind: 'redirect', to });
  }
  return pages;
}
