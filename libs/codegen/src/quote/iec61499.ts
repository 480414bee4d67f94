/** Text as an IEC 61131-3 literal: a STRING, in which `$` escapes a byte, or a WSTRING, in which it escapes two. */
export function iecString(text: string, type: 'STRING' | 'WSTRING'): string {
  const hex = (code: number, digits: number): string =>
    `$${code.toString(16).toUpperCase().padStart(digits, '0')}`;
  const special = /[^ -~]+|[$'"]/g;
  if (type === 'WSTRING')
    return `"${text.replace(special, (run) => run.replace(/[^]/g, (unit) => hex(unit.charCodeAt(0), 4)))}"`;
  const bytesOf = (run: string): number[] => [...new TextEncoder().encode(run)];
  return `'${text.replace(special, (run) =>
    bytesOf(run)
      .map((byte) => hex(byte, 2))
      .join(''),
  )}'`;
}
