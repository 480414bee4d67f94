import { isUtf8 } from 'node:buffer';

/**
 * Reads a file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * Windows' Latin-1. Lines end in \n. Undefined for a binary file.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n');
  return text.includes('\0') ? undefined : text;
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return decodeAs('utf-16le', bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return decodeAs('utf-16be', bytes);
  // Bytes that are not UTF-8 are decoded one by one, so that a stray one does not garble the rest.
  return (
    decodeUtf8(bytes) ??
    Buffer.from(bytes)
      .toString('latin1')
      .replace(UTF8_CHARACTER_OR_BYTE, (characters) => {
        const part = Buffer.from(characters, 'latin1');
        return decodeUtf8(part) ?? decodeAs('windows-1252', part);
      })
  );
}

const UTF8_CHARACTER_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function decodeUtf8(bytes: Uint8Array): string | undefined {
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : undefined;
}

/** The first line that must be in a code page other than Latin-1, whose languages have no long runs of accents. */
export function findForeignLine(bytes: Uint8Array): number | undefined {
  if (isUtf8(bytes) || bytes.includes(0)) return undefined;
  const lines = Buffer.from(bytes).toString('latin1').split('\n');
  const index = lines.findIndex((line) =>
    /[\x80-\xff]{4}/.test(line.replace(UTF8_CHARACTER_OR_BYTE, (each) => (each.length > 1 ? '' : each))),
  );
  return index < 0 ? undefined : index + 1;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some releases of Node 20 and 22 decode Windows' curly quotes as control characters.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
