import { groupBy } from '@roscatalog/models';
import type { Company, ModelText } from '../company.ts';
import { readXml, type XmlElement } from '../package-xml/read-xml.ts';
import { SourceText } from '../text/source-text.ts';

export interface Document {
  source: SourceText;
  /** Undefined if the file is not XML, which the findings of `source` then explain. */
  root: XmlElement | undefined;
}

export function parseDocument({ file, text }: ModelText): Document {
  const source = new SourceText(file, text);
  return { source, root: source.attempt(() => readXml(source)) };
}

/** The elements that these tags lead to, each inside the last. */
export function elementsAt(element: XmlElement | undefined, ...tags: string[]): XmlElement[] {
  return tags.reduce(
    (found, tag) => found.flatMap(({ children }) => children.filter(({ name }) => name === tag)),
    element ? [element] : [],
  );
}

/** IEC names are the same in any case. 4diac 3 puts a package before a type's, as in `iec61499::net::PUBLISH_1`. */
export function keyOf(name = ''): string {
  return name.slice(name.lastIndexOf(':') + 1).toUpperCase();
}

const LIBRARIES = new WeakMap<Company, Library>();

/** The block types among the files that are read together. As in 4diac, a type's file has its name. */
export class Library {
  readonly #texts: ModelText[];
  readonly #byType: Map<string, ModelText[]>;
  readonly #documents = new Map<ModelText, Document>();
  #used: Set<ModelText | undefined> | undefined;

  static of(company: Company): Library {
    const library = LIBRARIES.get(company) ?? new Library(company);
    LIBRARIES.set(company, library);
    return library;
  }

  private constructor(company: Company) {
    this.#texts = company.all().filter(({ path }) => /\.(fbt|sys)$/i.test(path));
    this.#byType = groupBy(
      this.#texts.filter(({ path }) => /\.fbt$/i.test(path)),
      ({ path }) => keyOf(path.slice(path.lastIndexOf('/') + 1, -'.fbt'.length)),
    );
  }

  /** Of several projects that have the type, the nearest to its user is meant. */
  fileOf(type: string | undefined, user: ModelText): ModelText | undefined {
    const steps = user.path.split('/');
    const shared = ({ path }: ModelText): number =>
      [...path.split('/'), ''].findIndex((step, index) => step !== steps[index]);
    return this.#byType.get(keyOf(type))?.reduce((best, each) => (shared(each) > shared(best) ? each : best));
  }

  rootOf(text: ModelText): XmlElement | undefined {
    const document = this.#documents.get(text) ?? parseDocument(text);
    this.#documents.set(text, document);
    return document.root;
  }

  /** Whether another file has a block of the type in this one. */
  isUsed(text: ModelText): boolean {
    const typesIn = ({ name, attributes, children }: XmlElement): (string | undefined)[] =>
      name === 'FB' ? [attributes.Type] : children.flatMap(typesIn);
    this.#used ??= new Set(
      this.#texts.flatMap((user) => {
        const root = this.rootOf(user);
        const types = [...new Set(root ? typesIn(root) : [])];
        return types.map((type) => this.fileOf(type, user)).filter((file) => file !== user);
      }),
    );
    return this.#used.has(text);
  }
}
