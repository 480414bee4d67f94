import { own, type Artifact, type PortKind } from '@roscatalog/models';
import { readXml, type XmlElement } from '../package-xml/read-xml.ts';
import { readDefinition } from '../parameter-library/read-definition.ts';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import { addNamed, addPort, type NodlNode } from './nodl-node.ts';

const ROLES: Record<string, Record<string, PortKind>> = {
  topic: { publisher: 'publishers', subscription: 'subscribers' },
  service: { server: 'serviceservers', client: 'serviceclients' },
  action: { server: 'actionservers', client: 'actionclients' },
};

export function readNodlXml(source: SourceText): NodlNode[] {
  const root = readXml(source);
  if (root.name !== 'interface')
    throw new SyntaxFault(root.at, 'expected an <interface>', 'put the nodes inside <interface version="1">');
  return root.children
    .filter(({ name }) => name === 'node')
    .map(({ attributes, children, at }) => {
      const artifact: Artifact = { node: attributes.name, at: String(at.line) };
      for (const child of children) {
        if (child.name === 'parameter') readParameter(artifact, child, source);
        else readPort(artifact, child, source);
      }
      return { executable: attributes.executable, artifact, includes: [] };
    });
}

function readParameter(
  artifact: Artifact,
  { attributes: { name, type }, at }: XmlElement,
  source: SourceText,
): void {
  if (!name) source.warn('nodl', at, 'this parameter has no name', 'give it one');
  // The schema takes any text for a type, so C++'s spellings are met as well.
  const text = type
    ?.toLowerCase()
    .replace(/\[\]$/, '_array')
    .replace(/^float(32|64)?/, 'double')
    .replace(/^int(32|64)/, 'int')
    .replace(/^boolean/, 'bool');
  const parameter = readDefinition({ at, members: new Map([['type', { at, text }]]) }, source);
  if (parameter) addNamed((artifact.parameters ??= {}), name || '*', { ...parameter, at: String(at.line) });
}

/** The first releases wrote `publisher="true"` where the later ones write `role="publisher"`. */
function readPort(
  artifact: Artifact,
  { name: tag, attributes, children, at }: XmlElement,
  source: SourceText,
): void {
  const roles = own(ROLES, tag);
  const played = Object.entries(roles ?? {}).filter(
    ([role]) =>
      attributes.role === role || attributes.role === 'both' || /^(true|1)$/i.test(attributes[role] ?? ''),
  );
  if (!roles)
    source.warn(
      'nodl',
      at,
      `NoDL has no <${tag}>, so it is left out`,
      'use topic, service, action or parameter',
    );
  else if (played.length === 0)
    source.warn(
      'nodl',
      at,
      `this ${tag} has no valid role, so it is left out`,
      `set role to ${Object.keys(roles).join(', ')} or both`,
    );
  const qos = (policy: string): string | undefined =>
    children.find(({ name }) => name === 'qos')?.attributes[policy];
  for (const [, kind] of played)
    addPort(artifact, kind, { at, name: attributes.name, type: attributes.type, qos }, source);
}
