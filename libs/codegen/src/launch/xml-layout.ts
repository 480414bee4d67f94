import { xml } from '../quote/roslaunch-xml.ts';

export function element(name: string, attributes: string, children: string[] = []): string[] {
  const head = attributes === '' ? name : `${name} ${attributes}`;
  if (children.length === 0) return [`<${head}/>`];
  return [`<${head}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

/** A launch file of these blocks of lines, after the notes. */
export function launchDocument(provenance: string, notes: string[], blocks: string[][]): string {
  const comment =
    notes.length > 0 ? ['<!--', ...notes.map((note) => `  ${xml(note, 'comment')}`), '-->'] : [];
  const body = [comment, ...blocks]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `  ${line}\n`).join(''))
    .join('\n');
  return `<?xml version="1.0"?>\n<!-- ${xml(provenance, 'comment')} -->\n<launch>\n${body}</launch>\n`;
}
