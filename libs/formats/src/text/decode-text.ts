/**
 * Reads a file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * Windows' Latin-1. Lines end in \n. Undefined for a binary file.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r*\n|\r/g, '\n');
  return text.includes('\0') ? undefined : text;
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return decodeAs('utf-16le', bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return decodeAs('utf-16be', bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeAs('windows-1252', bytes);
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some releases of Node 20 and 22 decode Windows' curly quotes as control characters.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
