import { enableCopy } from './copy.ts';
import { enableGraph } from './graph.ts';
import { enableSearch } from './search.ts';

for (const box of document.querySelectorAll<HTMLElement>('[data-search]')) enableSearch(box);
for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) enableCopy(button);
for (const figure of document.querySelectorAll<HTMLElement>('[data-graph]')) enableGraph(figure);
// A static site does not know where it is hosted.
for (const place of document.querySelectorAll<HTMLElement>('[data-root]'))
  place.textContent = new URL(place.dataset.root ?? '', location.href).href;
