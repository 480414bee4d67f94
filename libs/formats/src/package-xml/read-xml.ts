import { LIMITS, type Location } from '@roscatalog/models';
import { SaxesParser } from 'saxes';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** All the text inside, that of its children too. */
  text: string;
  at: Location;
}

/** Reads well-formed XML. Entities from a DOCTYPE are never expanded. */
export function readXml(source: SourceText): XmlElement {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '', at: source.at(0) };
  const open = [document];
  const addText = (text: string): void => {
    for (const element of open.slice(2)) element.text += text;
  };

  parser.on('opentag', ({ name, attributes }) => {
    const at = source.at(source.text.lastIndexOf('<', parser.position - 1), parser.position);
    if (open.length > LIMITS.nesting)
      throw new SyntaxFault(at, `nested more than ${LIMITS.nesting} levels deep`);
    const element = { name, attributes, children: [], text: '', at };
    if (/^(br|p|li|div)$/.test(name)) addText(' ');
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const hint = 'close every tag, and write & as &amp; and < as &lt; in text';
    throw new SyntaxFault(
      source.at(Math.max(0, parser.position - 1)),
      `not valid XML: ${message.replace(/\.$/, '')}`,
      hint,
    );
  });
  // The text is decoded already, and blank lines before the declaration are a common slip.
  parser
    .write(source.text.replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => ' '.repeat(declaration.length)))
    .close();
  return document.children[0] ?? document;
}
