import type { Finding } from '@roscatalog/models';
import { SourceText } from '../text/source-text.ts';
import type { NodlNode } from './nodl-node.ts';
import { readNodlXml } from './read-nodl-xml.ts';
import { readNodlYaml } from './read-nodl-yaml.ts';

export type { NodlNode };

/** Reads the Node Definition Language: version 1 in XML, or version 2 in YAML or JSON. */
export function readNodl(text: string, file: string): { nodes: NodlNode[]; findings: Finding[] } {
  const source = new SourceText(file, text);
  const nodes = source.attempt(() =>
    text.trimStart().startsWith('<') ? readNodlXml(source) : [readNodlYaml(source)],
  );
  return { nodes: nodes ?? [], findings: source.findings };
}
