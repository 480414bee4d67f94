import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** What each kind of page has to offer, by the steps of its path below the version. */
const OFFERS: [page: RegExp, targets: string[]][] = [
  [/^(node|system)\/[^/]+\/$/, ['launch', 'plantuml']],
  [/^(msg|srv|action)\/[^/]+\/$/, ['msg', 'plantuml']],
  [/^$/, ['plantuml']],
];

/** Reads every page of a built site, which takes too long for the tests. */
export function faultsOfSite(site: string): { brokenLinks: string[]; lackingFiles: string[] } {
  const files = new Set(
    readdirSync(site, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll(sep, '/')),
  );
  const pages = [...files].filter((path) => /(^|\/)index\.html$/.test(path));
  const anchors = new Set<string>();
  const links = new Set<string>();
  for (const page of pages) {
    const html = readFileSync(join(site, page), 'utf8');
    for (const [, id = ''] of html.matchAll(/<[a-z]+ id="([^"]*)"/g)) anchors.add(`${page}#${id}`);
    for (const [, href = ''] of html.matchAll(/<[a-z][^<>]* (?:href|src)="([^"]*)"/g)) {
      const { host, pathname, hash } = new URL(href, `http://site/${page}`);
      if (host === 'site')
        links.add(decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(1)) + hash);
    }
  }
  const lackingFiles = pages.flatMap((page) => {
    const [, version = '', member] = /^(ros[12]\/[^/]+\/\d[^/]*\/)(.*)index\.html$/.exec(page) ?? [];
    const [, targets = []] = OFFERS.find(([pattern]) => member !== undefined && pattern.test(member)) ?? [];
    return targets
      .map((target) => `${version}${member ?? ''}files/${target}`)
      .filter((folder) => !files.has(folder));
  });
  return { brokenLinks: [...links].filter((link) => !files.has(link) && !anchors.has(link)), lackingFiles };
}
