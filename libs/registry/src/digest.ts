import { createHash } from 'node:crypto';

/** Git may change a file's line ends, which is no change by a person. */
export function sha256(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');
}

export function digestOf(text: string): string {
  return `sha256:${sha256(text)}`;
}
