import type { IndexedItem } from '../site/search-index.ts';
import { find } from './find.ts';
import { optionFor } from './search-option.ts';

const MOST_HITS = 30;

/** Runs the search box. `data-search` holds the URL of the index, which is fetched on first use. */
export function enableSearch(box: HTMLElement): void {
  const input = box.querySelector('input');
  const popup = box.querySelector<HTMLElement>('.search-popup');
  const list = box.querySelector('[role=listbox]');
  const status = box.querySelector('[role=status]');
  const [kind, distro] = box.querySelectorAll('select');
  if (!input || !popup || !list || !status || !kind || !distro) return;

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
    if (options[active]) input.setAttribute('aria-activedescendant', options[active]?.id ?? '');
    else input.removeAttribute('aria-activedescendant');
    options[active]?.scrollIntoView({ block: 'nearest' });
  };

  const search = async (): Promise<void> => {
    const items = await load();
    const hits = find(items ?? [], input.value, { kind: kind.value, distro: distro.value });
    options = hits.slice(0, MOST_HITS).map((hit, position) => optionFor(hit, `hit-${position}`, indexUrl));
    list.replaceChildren(...options);
    status.textContent = items ? summaryOf(hits.length) : 'The search index could not be loaded.';
    setOpen(input.value.trim() !== '' && box.contains(document.activeElement));
    activate(0);
  };

  for (const type of ['focus', 'input'])
    input.addEventListener(type, () => {
      searched = search();
    });
  for (const filter of [kind, distro])
    filter.addEventListener('change', () => {
      searched = search();
    });
  remember(distro);
  box.addEventListener('focusout', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && box.contains(relatedTarget))) setOpen(false);
  });
  // Keeps the focus in the input, so that the list is still there when the click lands.
  list.addEventListener('mousedown', (event) => {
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

/** People work in one distro, so their choice holds for the next page too. */
function remember(select: HTMLSelectElement): void {
  try {
    const stored = localStorage.getItem(select.name);
    if ([...select.options].some(({ value }) => value === stored)) select.value = stored ?? '';
    select.addEventListener('change', () => {
      localStorage.setItem(select.name, select.value);
    });
  } catch {
    // A browser may forbid storage.
  }
}

function summaryOf(hits: number): string {
  if (hits === 0) return 'Nothing matches.';
  return hits > MOST_HITS ? `The best ${MOST_HITS} of ${hits}` : `${hits} result${hits > 1 ? 's' : ''}`;
}
