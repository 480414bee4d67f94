import { enableCopy } from './copy.ts';
import { enableSearch } from './search.ts';

for (const box of document.querySelectorAll<HTMLElement>('[data-search]')) enableSearch(box);
for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) enableCopy(button);
