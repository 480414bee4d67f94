import { pluginFileName, type Entry, type PageSubject, type TaskSubject } from '@roscatalog/models';

// The URL scheme. A path is relative to the site's root, is not yet escaped, and ends in / if it is a page.

export const SEARCH_INDEX = 'search.json';
export const NOT_FOUND = '404.html';
export const SITEMAP = 'sitemap.xml';

/** The pages that every site has. */
export const PAGES = { home: '', packages: 'packages/', status: 'status/', programs: 'api/' } as const;

/** The table of tasks by robots. */
export const TASKS = 'tasks/';

export function schemaPath(name: string): string {
  return `schemas/${name}.schema.json`;
}

export function packagePath({ ros, name }: Pick<Entry, 'ros' | 'name'>): string {
  return `ros${ros}/${name}/`;
}

/** Where the subject's page is, below that of its package. */
export function memberPath(subject: PageSubject | TaskSubject): string {
  if (subject.kind === 'package') return '';
  if (subject.kind === 'plugin') return `plugin/${pluginFileName(subject.name)}/`;
  return subject.kind === 'type'
    ? `${subject.type.kind}/${subject.type.name}/`
    : `${subject.kind}/${subject.name}/`;
}

export function pathOf(subject: PageSubject | TaskSubject, version = subject.entry.version): string {
  return `${packagePath(subject.entry)}${version}/${memberPath(subject)}`;
}

export function latestPathOf(subject: PageSubject | TaskSubject): string {
  return pathOf(subject, 'latest');
}

export function changesPath(entry: Entry): string {
  return `${pathOf({ kind: 'package', entry })}changes/`;
}

export function fullGraphPath(system: PageSubject): string {
  return `${pathOf(system)}graph/`;
}

export function generatedPath(subject: PageSubject, target: string, file: string): string {
  return `${pathOf(subject)}files/${target}/${file}`;
}

/** The page that a file is written with: the one that it holds, or the one that offers it for download. */
export function pagePathOf(file: string): string | undefined {
  const [, ofGenerated] = /^((?:[^/]+\/){3}(?:(?!files\/)[^/]+\/[^/]+\/)?)files\//.exec(file) ?? [];
  return ofGenerated ?? /^(|.*\/)index\.html$/.exec(file)?.[1];
}

export function anchorOf(title: string): string {
  return title.toLowerCase().replaceAll(' ', '-');
}

/** Some static hosts read a bare + as a space, so that of `1.4.0+2` is escaped too. */
export function escapePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** The relative URL of the site's root, from a page. */
export function rootFrom(page: string): string {
  return '../'.repeat(page.split('/').length - 1) || './';
}
