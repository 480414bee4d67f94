import { rank } from '@roscatalog/models/rank';
import type { IndexedItem } from '../site/search-index.ts';
import { optionFor } from './search-option.ts';

const MOST_HITS = 30;

/** Runs the search box. `data-search` holds the URL of the index, which is fetched on first use. */
export function enableSearch(box: HTMLElement): void {
  const input = box.querySelector('input');
  const popup = box.querySelector<HTMLElement>('.search-popup');
  const list = box.querySelector('[role=listbox]');
  const status = box.querySelector('[role=status]');
  if (!input || !popup || !list || !status) return;

  const indexUrl = new URL(box.dataset.search ?? '', location.href);
  let index: Promise<IndexedItem[] | undefined> | undefined;
  let options: HTMLAnchorElement[] = [];
  let active = 0;
  let searched = Promise.resolve();

  const load = (): Promise<IndexedItem[] | undefined> =>
    (index ??= fetch(indexUrl)
      .then((response) => response.json() as Promise<IndexedItem[]>)
      .catch(() => (index = undefined)));

  const setOpen = (open: boolean): void => {
    popup.hidden = !open;
    input.setAttribute('aria-expanded', String(open));
  };

  const activate = (position: number): void => {
    active = (position + options.length) % options.length;
    options.forEach((option, each) => {
      option.setAttribute('aria-selected', String(each === active));
    });
    input.setAttribute('aria-activedescendant', options[active]?.id ?? '');
    options[active]?.scrollIntoView({ block: 'nearest' });
  };

  const search = async (): Promise<void> => {
    const items = await load();
    const hits = rank(items ?? [], input.value);
    options = hits.slice(0, MOST_HITS).map((hit, position) => optionFor(hit, `hit-${position}`, indexUrl));
    list.replaceChildren(...options);
    status.textContent = items ? summaryOf(hits.length) : 'The search index could not be loaded.';
    setOpen(input.value.trim() !== '' && document.activeElement === input);
    activate(0);
  };

  for (const type of ['focus', 'input'])
    input.addEventListener(type, () => {
      searched = search();
    });
  input.addEventListener('blur', () => {
    setOpen(false);
  });
  // Keeps the focus in the input, so that the list is still there when the click lands.
  popup.addEventListener('mousedown', (event) => {
    event.preventDefault();
  });
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown') activate(active + 1);
    else if (event.key === 'ArrowUp') activate(active - 1);
    // A quick typist presses Enter before the index has come.
    else if (event.key === 'Enter') void searched.then(() => options[active]?.click());
    else if (event.key === 'Escape') input.blur();
    else return;
    event.preventDefault();
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  input.disabled = false;
}

function summaryOf(hits: number): string {
  if (hits === 0) return 'Nothing matches. Try part of a package, node, topic or type name.';
  const count =
    hits > MOST_HITS ? `The best ${MOST_HITS} of ${hits} results` : `${hits} result${hits > 1 ? 's' : ''}`;
  return `${count}. ↑ ↓ to choose, Enter to open.`;
}
