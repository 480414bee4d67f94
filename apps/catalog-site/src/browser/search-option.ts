import type { Hit } from '@roscatalog/models/rank';
import { piecesOf } from '../site/line-breaks.ts';
import type { IndexedItem } from '../site/search-index.ts';

/** One search result. All of its text comes from entries, so none of it is parsed as HTML. */
export function optionFor({ item, term }: Hit<IndexedItem>, id: string, indexUrl: URL): HTMLAnchorElement {
  const option = document.createElement('a');
  option.id = id;
  option.href = new URL(item.url, indexUrl).href;
  option.tabIndex = -1;
  option.setAttribute('role', 'option');
  const title = span('hit-title', '');
  title.append(...piecesOf(item.title).flatMap((piece) => [piece, document.createElement('wbr')]));
  option.append(span(`kind ${item.kind}`, item.kind), title, span('hit-ros', `ROS ${item.ros}`));
  const note = term ? `has ${term}` : item.description;
  if (note) option.append(span('hit-note', note));
  return option;
}

function span(className: string, textContent: string): HTMLSpanElement {
  return Object.assign(document.createElement('span'), { className, textContent });
}
