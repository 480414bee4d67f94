import { LIMITS, type Location } from '@roscatalog/models';
import type { ModelText } from '../company.ts';
import type { XmlElement } from '../package-xml/read-xml.ts';
import { SyntaxFault } from '../text/source-text.ts';
import { elementsAt, keyOf, type Library } from './library.ts';

/** Blocks in one program, with every composite written out. */
const MOST_BLOCKS = 100_000;

/** The text at an input: `*` if another block supplies it, and undefined if nothing does. */
type Inputs = (pin: string) => string | undefined;

export interface Block {
  element: XmlElement;
  /** Its `FBType`, if that is among the files. */
  type: XmlElement | undefined;
  input: Inputs;
  /** In the file that is read: its own place, or that of the composite that it lies in. */
  at: Location;
}

/** Visits the blocks of a `System`, or an `FBType` as a block. A composite gives way to the blocks inside it. */
export function walkBlocks(
  root: XmlElement,
  own: ModelText,
  library: Library,
  visit: (block: Block) => void,
): void {
  let room = MOST_BLOCKS;

  function enter(block: Block, file: ModelText, around: readonly XmlElement[]): void {
    const holder = block.type ?? block.element;
    const networks = networksOf(holder);
    if (around.includes(holder))
      throw new SyntaxFault(
        block.at,
        `${holder.attributes.Name ?? ''} holds itself`,
        'remove the inner block',
      );
    if (room-- <= 0 || around.length > LIMITS.nesting) {
      const limits = `${MOST_BLOCKS} blocks, or ${LIMITS.nesting} levels of them`;
      throw new SyntaxFault(block.at, `this has more than ${limits}`, 'split the program');
    }
    if (networks.length === 0) visit(block);
    for (const network of networks) {
      const sources = sourcesIn(network);
      for (const element of network.children.filter(({ name }) => name === 'FB' || name === 'SubApp')) {
        const typeFile = library.fileOf(element.attributes.Type, own);
        const type = typeFile && library.rootOf(typeFile);
        const input: Inputs = (pin) => {
          const source = sources.get(`${keyOf(element.attributes.Name)}.${pin}`);
          if (source !== undefined) return source.includes('.') ? '*' : block.input(source);
          return (
            valueIn(elementsAt(element, 'Parameter'), pin, 'Value') ?? initialValue(type ?? element, pin)
          );
        };
        const at = file === own ? element.at : block.at;
        enter({ element, type, input, at }, typeFile ?? file, [...around, holder]);
      }
    }
  }

  const element = { ...root, attributes: { ...root.attributes, Type: root.attributes.Name } };
  enter({ element, type: root, input: (pin) => initialValue(root, pin), at: root.at }, own, []);
}

function networksOf({ children }: XmlElement): XmlElement[] {
  return children.flatMap((child) => {
    if (child.name === 'FBNetwork' || child.name === 'SubAppNetwork') return [child];
    return ['Application', 'Device', 'Resource'].includes(child.name) ? networksOf(child) : [];
  });
}

/** The output, or the input of the composite around, that feeds each input. */
function sourcesIn(network: XmlElement): Map<string, string> {
  return new Map(
    elementsAt(network, 'DataConnections', 'Connection').map(({ attributes }) => [
      keyOf(attributes.Destination),
      keyOf(attributes.Source),
    ]),
  );
}

function initialValue(type: XmlElement, pin: string): string | undefined {
  const declarations = ['InterfaceList', 'SubAppInterfaceList'].flatMap((list) =>
    elementsAt(type, list, 'InputVars', 'VarDeclaration'),
  );
  return valueIn(declarations, pin, 'InitialValue');
}

/** Files have a string as `"text"`, `'text'` or `WSTRING#"text"`, and older ones with no quotes. */
function valueIn(elements: XmlElement[], pin: string, attribute: string): string | undefined {
  const literal = elements.find(({ attributes }) => keyOf(attributes.Name) === pin)?.attributes[attribute];
  return literal ? literal.trim().replace(/^(?:W?STRING#)?(["'])(.*)\1$/is, '$2') : undefined;
}
