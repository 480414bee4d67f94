import { parseTemplate, printTemplate, type Substitution } from '@roscatalog/models';

/** Splits a command line as a shell does. A substitution stays inside its word. */
export function splitWords(line: string): string[] {
  const words: (string | Substitution)[][] = [];
  let word: (string | Substitution)[] | undefined;
  let quote = '';
  const pieces = parseTemplate(line).flatMap((part): (string | Substitution)[] =>
    typeof part === 'string' ? (part.match(/\\['" ]|['"]|\s+|[^\\'"\s]+|\\/g) ?? []) : [part],
  );
  for (const piece of pieces) {
    if (!quote && typeof piece === 'string' && !piece.trim()) {
      word = undefined;
      continue;
    }
    if (!word) words.push((word = []));
    if (piece === quote) quote = '';
    else if (!quote && (piece === '"' || piece === "'")) quote = piece;
    else word.push(typeof piece === 'string' ? piece.replace(/^\\(?=.)/, '') : piece);
  }
  return words.map(printTemplate);
}
