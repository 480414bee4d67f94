import { expect, it } from 'vitest';
import { decodeText, findForeignLine } from './decode-text.ts';

const text = 'float32 angle # in °\nbool ok\n';

it.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 with one', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without one', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(text, 'latin1')],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
])('%s reads like a clean file', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

it("reads Windows' curly quotes", () => {
  expect(decodeText(Buffer.from([0x93, 0x61, 0x94]))).toBe('“a”');
});

it('refuses a binary file', () => {
  expect(decodeText(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0]))).toBeUndefined();
});

it('keeps the UTF-8 around a stray byte', () => {
  expect(decodeText(Buffer.concat([Buffer.from('größe 日本 '), Buffer.from([0xb0])]))).toBe('größe 日本 °');
});

it('notices a code page that is not Latin-1', () => {
  const cyrillic = Buffer.from([0x0a, 0x23, 0xc4, 0xe0, 0xf2, 0xf7, 0xe8, 0xea]);
  expect([cyrillic, Buffer.from('größe', 'latin1'), Buffer.from('датчик')].map(findForeignLine)).toEqual([
    2,
    undefined,
    undefined,
  ]);
});
