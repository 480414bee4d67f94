import { element } from './element.ts';

export interface Setting {
  element: HTMLElement;
  input: HTMLInputElement;
}

/** A field whose value is kept in the URL's query, so that a reload or a bookmark has it. */
export function createSetting(label: string, key: string, fallback: string, onChange: () => void): Setting {
  const value = new URLSearchParams(location.search).get(key) ?? fallback;
  const input = element('input', { value, spellcheck: false, autocomplete: 'off' });
  input.addEventListener('change', () => {
    input.value = input.value.trim();
    const url = new URL(location.href);
    url.searchParams.set(key, input.value);
    history.replaceState(null, '', url);
    onChange();
  });
  return { element: element('label', { className: 'setting' }, element('span', {}, label), input), input };
}
