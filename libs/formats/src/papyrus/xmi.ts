import type { Location } from '@roscatalog/models';
import type { Company, ModelText } from '../company.ts';
import { readXml, type XmlElement } from '../package-xml/read-xml.ts';
import { SourceText } from '../text/source-text.ts';

/** A reference that leads to nothing among the files that are read. */
export interface Link {
  href: string;
  /** Empty within one file. */
  uri: string;
  id: string;
  at: Location;
}

export type Target = Element | Link;

/** An element of a UML model, or a stereotype that is applied to one. */
export class Element {
  readonly children: Element[];
  readonly stereotypes: Element[] = [];
  readonly name: string;
  readonly at: Location;

  constructor(
    readonly xml: XmlElement,
    readonly document: XmiDocument,
    readonly owner?: Element,
  ) {
    this.name = xml.attributes.name?.trim() ?? '';
    this.at = xml.at;
    this.children = xml.children.map((child) => new Element(child, document, this));
  }

  /** Its UML metaclass where that is written, or else its tag, with no prefix. */
  get kind(): string {
    const { attributes, name } = this.xml;
    return (attributes['xmi:type'] ?? attributes['xsi:type'] ?? name).replace(/^.*:/, '');
  }

  all(feature: string): Element[] {
    return this.children.filter(({ xml }) => xml.name === feature);
  }

  /** XMI writes a value as an attribute or as a child, as it pleases. */
  text(feature: string): string | undefined {
    return (this.xml.attributes[feature] ?? this.all(feature)[0]?.xml.text)?.replace(/\r\n?/g, '\n');
  }

  targets(feature: string): Target[] {
    const ids = this.xml.attributes[feature]?.match(/\S+/g) ?? [];
    return [
      ...ids.map((id) => this.document.follow(id.includes('#') ? id : `#${id}`, this.at)),
      ...this.all(feature).flatMap(({ xml: { attributes }, at }) => {
        const href = attributes.href ?? (attributes['xmi:idref'] && `#${attributes['xmi:idref']}`);
        return href ? [this.document.follow(href, at)] : [];
      }),
    ];
  }

  target(feature: string): Target | undefined {
    return this.targets(feature)[0];
  }

  /** The target, if it is among the files. */
  element(feature: string): Element | undefined {
    const target = this.target(feature);
    return target instanceof Element ? target : undefined;
  }

  stereotype(kind: string): Element | undefined {
    return this.stereotypes.find((each) => each.kind === kind);
  }

  /** A classifier's attributes, those that it inherits first. */
  get attributes(): Element[] {
    const line = new Set<Element>([this]);
    for (const each of line)
      for (const general of each.all('generalization').flatMap((link) => link.element('general') ?? []))
        line.add(general);
    return [...line].toReversed().flatMap((each) => each.all('ownedAttribute'));
  }

  get description(): string | undefined {
    const texts = [
      ...this.stereotypes.map((each) => each.text('description')),
      ...this.all('ownedComment').map((each) => each.text('body')),
    ];
    return texts.map((each) => each?.trim()).find(Boolean);
  }
}

const DOCUMENTS = new WeakMap<ModelText, XmiDocument>();

/** One .uml file. */
export class XmiDocument {
  readonly source: SourceText;
  /** Absent if the file is not well-formed, or holds no UML. */
  readonly model: Element | undefined;
  readonly elements: Element[] = [];
  readonly #byId = new Map<string, Element>();

  /** Each file is parsed once, however many others refer to it. */
  static of(text: ModelText, company: Company): XmiDocument {
    return DOCUMENTS.get(text) ?? new XmiDocument(text, company);
  }

  private constructor(
    readonly text: ModelText,
    private readonly company: Company,
  ) {
    DOCUMENTS.set(text, this);
    this.source = new SourceText(text.file, text.text);
    const xml = this.source.attempt(() => readXml(this.source));
    if (!xml) return;
    const root = new Element(xml, this);
    const tops = root.kind === 'XMI' ? root.children : [root];
    this.model = tops.find(({ xml: { name } }) => /^uml:(Model|Package)$/.test(name));
    if (!this.model) {
      this.source.error(root.at, 'this holds no UML model', 'give the .uml file that Papyrus saved');
      return;
    }
    this.#index(this.model);
    for (const stereotype of tops) {
      const base = Object.entries(stereotype.xml.attributes).find(([key]) => key.startsWith('base_'));
      this.#byId.get(base?.[1] ?? '')?.stereotypes.push(stereotype);
    }
  }

  #index(element: Element): void {
    this.elements.push(element);
    const id = element.xml.attributes['xmi:id'];
    if (id !== undefined && !this.#byId.has(id)) this.#byId.set(id, element);
    for (const child of element.children) this.#index(child);
  }

  marked(stereotype: string): Element[] {
    return this.elements.filter((each) => each.stereotype(stereotype));
  }

  follow(href: string, at: Location): Target {
    const [uri = '', id = ''] = href.split('#').map(decode);
    const text = uri === '' ? this.text : this.#fileAt(uri);
    return (text && XmiDocument.of(text, this.company).#byId.get(id)) ?? { href, uri, id, at };
  }

  /** Why a link leads nowhere, and what to do. */
  explain({ uri, id }: Link): [reason: string, hint: string] {
    const text = uri === '' ? this.text : this.#fileAt(uri);
    if (text && !XmiDocument.of(text, this.company).model) return [`${uri} cannot be read`, 'mend that file'];
    if (text) return [`${uri || 'this file'} has no element ${id}`, 'choose the element again in Papyrus'];
    return isLibrary(uri)
      ? [`${id} in the library ${uri} is not known`, 'use a ROS type, or define one in a .servicedef.uml']
      : [`${uri} is not among the files that are read`, 'name that file too, or a folder that holds both'];
  }

  #fileAt(uri: string): ModelText | undefined {
    // Eclipse calls a file of another project by that project's name.
    const inWorkspace = /^platform:\/resource\/(.+)/.exec(uri)?.[1];
    if (inWorkspace !== undefined) return this.company.endingIn(inWorkspace);
    return /^(\w+:|\/)/.test(uri) ? undefined : this.company.beside(this.text, uri);
  }
}

/** Whether it names a file that is installed with Papyrus. */
export function isLibrary(uri: string): boolean {
  return /^(pathmap:|platform:\/plugin\/)/.test(uri);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
