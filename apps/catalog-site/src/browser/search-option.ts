import { piecesOf } from '../site/line-breaks.ts';
import type { Result } from './find.ts';

/** One search result. All of its text comes from entries, so none of it is parsed as HTML. */
export function optionFor({ item, url, note }: Result, id: string, indexUrl: URL): HTMLAnchorElement {
  const option = document.createElement('a');
  option.id = id;
  option.href = new URL(url, indexUrl).href;
  option.tabIndex = -1;
  option.setAttribute('role', 'option');
  const title = span('hit-title', '');
  title.append(...piecesOf(item.title).flatMap((piece) => [piece, document.createElement('wbr')]));
  option.append(span(`kind ${item.kind}`, item.kind), title, span('hit-ros', `ROS ${item.ros}`));
  if (note) option.append(span('hit-note', note));
  return option;
}

function span(className: string, textContent: string): HTMLSpanElement {
  return Object.assign(document.createElement('span'), { className, textContent });
}
