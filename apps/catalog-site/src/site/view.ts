import type { PageSubject, TaskSubject } from '@roscatalog/models';
import { generatedFor, type Generated } from './generated.ts';
import type { Site } from './load-site.ts';
import { escapePath, pathOf, type PAGES } from './paths.ts';
import type { Reference } from './references.ts';
import { usesOf } from './uses.ts';

export type Page =
  | PageSubject
  | { kind: keyof typeof PAGES | 'tasks' | 'not-found' }
  | { kind: 'task'; of: TaskSubject }
  | { kind: 'redirect'; to: PageSubject | TaskSubject }
  | { kind: 'changes' | 'graph'; of: PageSubject };

/** All that one page presents. */
export interface View {
  site: Site;
  page: Page;
  generated: Generated[];
  uses: readonly Reference[];
  /** The URL of a path of the site, from this page. */
  url: (path: string) => string;
  /** Undefined if the subject has no page. */
  urlOf: (subject: PageSubject | TaskSubject | undefined) => string | undefined;
}

/** `root` is the URL of the site's root, from this page. */
export function viewOf(page: Page, site: Site, root: string): View {
  const url = (path: string): string => root + escapePath(path);
  return {
    site,
    page,
    generated: 'entry' in page ? generatedFor(page, site.catalog) : [],
    uses: 'entry' in page ? usesOf(page, site) : [],
    url,
    urlOf: (subject) =>
      subject && (subject.kind === 'task' ? site.tasks : site.subjects).has(pathOf(subject))
        ? url(pathOf(subject))
        : undefined,
  };
}
