import { distance } from 'fastest-levenshtein';

export { distance as editDistance };

/** The known name that a mistyped one most likely stands for. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.floor(typed.length / 4) + 1) + 1;
  for (const name of known) {
    if (name === typed || Math.abs(name.length - typed.length) >= bestDistance) continue;
    const edits = distance(typed.toLowerCase(), name.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best;
}

export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const name = nearest(typed, known);
  return name === undefined ? undefined : `did you mean ${name}?`;
}

/** The name that a hint of that form offers. */
export function meantBy(hint = ''): string | undefined {
  return /^did you mean (\S+)\?$/.exec(hint)?.[1];
}

/** A hint for a name that is not among the known ones: the nearest, or else what there is to choose from. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  return didYouMean(typed, known) ?? (known.length > 0 ? `choose from ${showList(known)}` : undefined);
}

export function showList(names: readonly string[], most = 12): string {
  const rest = names.length - most;
  return names.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
