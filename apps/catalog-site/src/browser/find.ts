import { rank } from '@roscatalog/models/rank';
import type { IndexedItem } from '../site/search-index.ts';

export interface Filter {
  distro: string;
  kind: string;
}

export interface Result {
  item: IndexedItem;
  /** Relative to the site's root. */
  url: string;
  note: string | undefined;
}

/** Words that make a query a question about a type, and the section of its page that answers it. */
const QUESTIONS = [
  { verb: /^publish(es|ers)?$/i, section: 'publishers' },
  { verb: /^subscribe(s|rs)?$/i, section: 'subscribers' },
];
const FILLER = /^(which|what|who|nodes?|to|of|a|the)$/i;

/** An empty filter lets all through. What is of no distro is in each. */
export function find(items: readonly IndexedItem[], query: string, { distro, kind }: Filter): Result[] {
  const words = query
    .replace(/\?\s*$/, '')
    .replaceAll('`', '')
    .split(/\s+/)
    .filter(Boolean);
  const question = QUESTIONS.find(({ verb }) => words.some((word) => verb.test(word)));
  const subject = words.filter((word) => !FILLER.test(word) && !question?.verb.test(word));
  const isInDistro = ({ versions }: IndexedItem): boolean =>
    !distro || Object.hasOwn(versions, distro) || Object.keys(versions).length === 0;
  const candidates = items.filter((item) => isInDistro(item) && (!kind || item.kind === kind));

  const messages = question
    ? rank(
        candidates.filter((item) => item.kind === 'message'),
        subject.join(' '),
      ).filter(({ term }) => !term)
    : [];
  const results = [
    ...messages.map(({ item }) => ({
      item,
      url: `${urlIn(item, distro)}#${question?.section ?? ''}`,
      note: `its ${question?.section ?? ''}`,
    })),
    ...rank(candidates, words.join(' ')).map(({ item, term }) => ({
      item,
      url: urlIn(item, distro),
      note: term ? `has ${term}` : item.description,
    })),
  ];
  const seen = new Set<string>();
  return results.filter(
    ({ item: { ros, kind: its, title } }) => seen.size < seen.add(`${ros} ${its} ${title}`).size,
  );
}

function urlIn({ url, versions }: IndexedItem, distro: string): string {
  const version = Object.hasOwn(versions, distro) ? versions[distro] : undefined;
  return version === undefined ? url : url.split('/').with(2, encodeURIComponent(version)).join('/');
}
