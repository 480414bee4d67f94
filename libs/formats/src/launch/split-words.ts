import { parseTemplate, printTemplate, type Substitution } from '@roscatalog/models';

/** Splits a command line as a shell does. A substitution stays inside its word. */
export function splitWords(line: string): string[] {
  const words: (string | Substitution)[][] = [];
  let word: (string | Substitution)[] | undefined;
  let quote = '';
  const pieces = parseTemplate(line).flatMap((part): (string | Substitution)[] =>
    typeof part === 'string' ? (part.match(/['"\\\s]|[^'"\\\s]+/g) ?? []) : [part],
  );
  for (let index = 0; index < pieces.length; index++) {
    const [piece = '', next] = [pieces[index], pieces[index + 1]];
    if (!quote && typeof piece === 'string' && !piece.trim()) {
      word = undefined;
      continue;
    }
    if (!word) words.push((word = []));
    if (piece === quote) quote = '';
    else if (!quote && (piece === '"' || piece === "'")) quote = piece;
    else if (piece === '\\' && typeof next === 'string' && (!quote || (quote === '"' && /["\\]/.test(next))))
      word.push(pieces[++index] ?? '');
    else word.push(piece);
  }
  return words.map(printTemplate);
}
