import type { Artifact, PortKind } from '@roscatalog/models';
import { readLenientYaml, type YamlNode } from '../lenient-yaml/read-lenient-yaml.ts';
import { readDefinition } from '../parameter-library/read-definition.ts';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import { addNamed, addPort, type NodlNode } from './nodl-node.ts';

const SECTIONS = new Map<string, PortKind>([
  ['publishers', 'publishers'],
  ['subscriptions', 'subscribers'],
  ['service_servers', 'serviceservers'],
  ['service_clients', 'serviceclients'],
  ['action_servers', 'actionservers'],
  ['action_clients', 'actionclients'],
]);
const KEYS = ['nodl_version', 'description', 'codegen', 'include', 'parameters', ...SECTIONS.keys()];

/** Version 2 describes one node, and leaves its name and executable to the build. */
export function readNodlYaml(source: SourceText): NodlNode {
  const root = readLenientYaml(source);
  const version = root.members?.get('nodl_version');
  if (!root.members || version?.text !== '2')
    throw new SyntaxFault(
      (version ?? root).at,
      'expected nodl_version: 2',
      'version 2 is YAML or JSON, and version 1 is XML',
    );

  const artifact: Artifact = { description: textAt(root, 'description')?.trim() || undefined, at: '1' };
  const includes: string[] = [];
  const misshapen = (key: string, { at }: YamlNode, shape: string): void => {
    source.warn('nodl', at, `${key} is not ${shape}, so it is left out`, `make it ${shape}`);
  };
  for (const [key, node] of root.members) {
    const kind = SECTIONS.get(key);
    if (!KEYS.includes(key))
      source.warn(
        'nodl',
        node.at,
        `NoDL has no key ${key}, so it is left out`,
        `use one of ${KEYS.join(', ')}`,
      );
    else if (key === 'parameters') {
      if (node.items ?? node.text) misshapen(key, node, 'a map from names to definitions');
      for (const [name, definition] of node.members ?? []) {
        const parameter = readDefinition(definition, source);
        if (parameter)
          addNamed((artifact.parameters ??= {}), name, { ...parameter, at: String(definition.at.line) });
      }
    } else if (kind || key === 'include') {
      if (node.members ?? node.text) misshapen(key, node, 'a list');
      for (const item of node.items ?? []) {
        const [name, type, description, ref] = ['name', 'type', 'description', 'ref'].map((each) =>
          textAt(item, each)?.trim(),
        );
        const qos = (policy: string): string | undefined => textAt(item.members?.get('qos'), policy);
        if (kind) addPort(artifact, kind, { at: item.at, name, type, description, qos }, source);
        else if (ref) includes.push(ref);
        else misshapen('this include', item, 'a map with a ref');
      }
    }
  }
  return { artifact, includes };
}

function textAt(node: YamlNode | undefined, key: string): string | undefined {
  return node?.members?.get(key)?.text;
}
