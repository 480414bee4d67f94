/** One thing that a search can find. This file has no imports, because the site's search box bundles it. */
export interface Searchable {
  /** The full name, such as `sensor_msgs/msg/LaserScan`. */
  title: string;
  /** Names that it also answers to: its ports, their types, its parameters, its fields. */
  terms: readonly string[];
  description?: string;
}

export interface Hit<Item> {
  item: Item;
  /** The term that matched, when the title did not. */
  term?: string;
}

/** The score of an item that has a port, parameter or field of exactly that name: above any title but an exact one. */
const EXACT_TERM = 35;

/** The items that match every word of the query, best first. An exact name beats all else. */
export function rank<Item extends Searchable>(items: readonly Item[], query: string): Hit<Item>[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  return items
    .flatMap((item) => {
      const matches = words.map((word) => match(item, word));
      if (matches.some(({ score }) => score === 0)) return [];
      const score =
        matches.reduce((sum, each) => sum + each.score, 0) + 2 * closeness(item.title, words.join(''));
      const exact =
        words.length === 1 ? item.terms.find((term) => closeness(term, words.join('')) >= 4) : undefined;
      if (exact !== undefined && score < EXACT_TERM)
        return [{ item, score: EXACT_TERM + score / 100, term: exact }];
      return [{ item, score, term: matches.find(({ term }) => term)?.term }];
    })
    .sort((a, b) => b.score - a.score || a.item.title.length - b.item.title.length)
    .map(({ item, term }) => (term === undefined ? { item } : { item, term }));
}

function match(item: Searchable, word: string): { score: number; term?: string } {
  const ofTitle = closeness(item.title, word);
  if (ofTitle > 1) return { score: 10 + 5 * ofTitle };
  let best: { score: number; term?: string } = {
    score: ofTitle > 0 ? 5 : Number(item.description?.toLowerCase().includes(word) ?? false),
  };
  for (const term of item.terms) {
    const score = 2 * closeness(term, word);
    if (score > best.score) best = { score, term };
  }
  return best;
}

function closeness(name: string, word: string): number {
  const whole = name.toLowerCase();
  const last = whole.slice(Math.max(whole.lastIndexOf('/'), whole.lastIndexOf(':')) + 1);
  if (whole === word || whole.replace(/\/(msg|srv|action)\//, '/') === word) return 5;
  if (last.replaceAll('_', '') === word.replaceAll('_', '')) return 4;
  if (last.startsWith(word)) return 3;
  if (last.includes(word)) return 2;
  return whole.includes(word) ? 1 : 0;
}
