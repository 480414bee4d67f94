import type { Finding } from '@roscatalog/models';
import { readXml, type XmlElement } from '../package-xml/read-xml.ts';
import { SourceText } from '../text/source-text.ts';

export interface PluginClass {
  className: string;
  /** The name by which pluginlib loads it. */
  lookupName: string;
  baseClass: string;
  /** As written, such as `lib/libdock_finder`. */
  library: string;
  description: string | undefined;
  line: number;
}

/** The plugin descriptions that a package.xml exports, as written: `${prefix}/plugins.xml`. */
export function readExportedPlugins(packageXml: string): string[] {
  if (!/\splugin\s*=/.test(packageXml)) return [];
  const source = new SourceText('package.xml', packageXml);
  const exports = source.attempt(() => childrenOf(readXml(source), 'export')) ?? [];
  return exports.flatMap(({ children }) => children).flatMap(({ attributes }) => attributes.plugin ?? []);
}

/** Reads pluginlib's description of a package's plugins. A fault is a warning, since it costs only those. */
export function readPluginXml(text: string, file: string): { classes: PluginClass[]; findings: Finding[] } {
  const source = new SourceText(file, wellFormed(text));
  const root = source.attempt(() => readXml(source));
  const libraries = (root?.children ?? []).flatMap((top) =>
    top.name === 'library' ? top : childrenOf(top, 'library'),
  );
  const classes = libraries.flatMap((library) =>
    childrenOf(library, 'class').flatMap((element) => {
      const { attributes, at } = element;
      const { name, type, base_class_type } = attributes;
      if (!type) {
        source.warn('plugin', at, 'this class has no type, so it is left out', 'add type="namespace::Class"');
        return [];
      }
      const [className = '', baseClass = ''] = [type, base_class_type].map((each) =>
        each?.trim().replace(/^::/, ''),
      );
      return {
        className,
        lookupName: name?.trim() || className,
        baseClass,
        library: library.attributes.path ?? '',
        description: childrenOf(element, 'description')[0]?.text.replace(/\s+/g, ' ').trim() || undefined,
        line: at.line,
      };
    }),
  );
  const lines = text.split('\n');
  const findings = source.findings.map((finding): Finding => {
    const line = Math.min(finding.at?.line ?? 1, lines.length);
    const written = lines[line - 1] ?? '';
    return {
      ...finding,
      severity: 'warning',
      at: { file, line, column: 1, length: written.length, text: written },
    };
  });
  return { classes, findings };
}

/** A comment or the declaration, to its end if it is not closed; or the value of an attribute. */
const LENIENT = /<!--[^]*?(?:-->|$)|<\?xml\s[^>]*>|(?<=\w\s?=\s?)(?:"[^"\n]*"|'[^'\n]*')/g;

/**
 * pluginlib's parser takes what XML forbids, and many files have it: several roots, a bare `&`, `--` in a comment, a
 * template's `<` in an attribute, and no space between attributes. Each line stays where it is.
 */
function wellFormed(text: string): string {
  const body = text
    .replace(LENIENT, (part: string, at: number) =>
      part.startsWith('<')
        ? part.replace(/.+/g, '')
        : part.replaceAll('<', '&lt;') + (/\w/.test(text.charAt(at + part.length)) ? ' ' : ''),
    )
    .replace(/&(?!#?\w{1,8};)/g, '&amp;');
  return `<root>${body}</root>`;
}

function childrenOf({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter((child) => child.name === name);
}
