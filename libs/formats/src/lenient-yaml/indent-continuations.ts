const OPENS_VALUE = /(^|[[{,]|[-:]\s)\s*$/;
/** Deeper than any block that a person writes. */
const INDENT = ' '.repeat(80);

/**
 * YAML wants each further line of a quoted or bracketed value indented under its key. PyYAML does not, so
 * many files start such lines anywhere. Indenting them changes no value.
 */
export function indentContinuations(lines: readonly string[]): string[] {
  let quote = '';
  let brackets = 0;
  return lines.map((line) => {
    const isContinued = quote !== '' || brackets > 0;
    for (const { 0: token, index } of line.matchAll(/\\.|''|["'#[\]{}]/g)) {
      const before = line.slice(Math.max(0, index - 100), index);
      if (quote) quote = token === quote ? '' : quote;
      else if (token === '#' && /(^|\s)$/.test(before)) break;
      else if (/^["']$/.test(token) && OPENS_VALUE.test(before)) quote = token;
      else if (/^[[{]$/.test(token) && (brackets > 0 || OPENS_VALUE.test(before))) brackets++;
      else if (/^[\]}]$/.test(token) && brackets > 0) brackets--;
    }
    return isContinued && line ? INDENT + line.trimStart() : line;
  });
}
