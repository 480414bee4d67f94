import { boundedList } from './collections.ts';
import { computedBy, exactFrom } from './configured.ts';
import { derived, knownText } from './inspect.ts';
import { basicType, text, type Value } from './values.ts';

/** The parts of a text between its separators, or else its words. Undefined if they are not known. */
export function splitText(whole: Value, separator?: Value): Value | undefined {
  const [known, mark] = [knownText(whole), separator && knownText(separator)];
  if ((separator && !mark) || (known === undefined && exactFrom(whole) === undefined)) return undefined;
  const parts = mark ? known?.split(mark).filter(Boolean) : known?.split(/\s+/).filter(Boolean);
  const atDefaults = { ...boundedList((parts ?? []).map(text)), isOpen: !parts, itemType: basicType('text') };
  const result = derived(atDefaults, whole);
  return separator ? computedBy(result, 'split', whole, separator) : computedBy(result, 'words', whole);
}
