import { Double } from '@roscatalog/models';
import { Document, Scalar, isCollection, isPair, isScalar, visit, type ScalarTag } from 'yaml';

const doubleTag: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof Double,
  resolve: (text) => new Double(Number(text)),
  stringify: ({ value }) => String(value).replace(/nan|inf/, '.$&'),
};

/** A list or map of scalars this short goes on one line. */
const LONGEST_INLINE = 90;

/** Writes YAML that means the same to a YAML 1.1 reader, such as PyYAML, and never uses an alias. */
export function writeYaml(data: unknown): string {
  const document = documentOf(data);
  visit(document, {
    Collection(_, node, ancestors) {
      const values = node.items.map((item) => (isPair(item) ? item.value : item));
      const isFlat = values.every(
        (value) => isScalar(value) || (isCollection(value) && value.items.length === 0),
      );
      const mayFlow = isFlat && ancestors.length > 3;
      const json = mayFlow
        ? JSON.stringify(node, (__, value: unknown) => (typeof value === 'bigint' ? String(value) : value))
        : '';
      node.flow = values.length === 0 || (mayFlow && json.length <= LONGEST_INLINE && !json.includes('\\n'));
    },
  });
  return print(document);
}

/** The same on one line, with every string value in double quotes. */
export function writeInlineYaml(data: unknown): string {
  const document = documentOf(data);
  visit(document, {
    Collection(_, node) {
      node.flow = true;
    },
    Scalar(key, node) {
      if (typeof node.value === 'string' && (key !== 'key' || !/^\w+$/.test(node.value)))
        node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return print(document).trimEnd();
}

/** Characters that YAML 1.1 takes for line breaks or refuses, and that JSON's escaping leaves alone. */
const UNPRINTABLE = /[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g;

function documentOf(data: unknown): Document {
  const document = new Document(data, {
    customTags: [doubleTag],
    compat: 'yaml-1.1',
    aliasDuplicateObjects: false,
  });
  visit(document, {
    Scalar(_, node) {
      const { value } = node;
      if (typeof value === 'string' && (value.search(UNPRINTABLE) >= 0 || /^[\s=]|[?\t\r]|\s$/.test(value))) {
        node.type = Scalar.QUOTE_DOUBLE;
      }
    },
  });
  return document;
}

function print(document: Document): string {
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true, singleQuote: false, blockQuote: 'literal' })
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
