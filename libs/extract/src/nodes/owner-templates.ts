import { mapValues, portKinds, type Artifact } from '@roscatalog/models';
import { withoutOwnMark } from '../ros/names.ts';
import type { FoundNode } from '../ros/process.ts';

/** The keys of ports, parameters and loads that hold templates. */
const TEMPLATES = new Set(['nameFrom', 'defaultFrom', 'if', 'each', 'cases', 'type', 'class', 'instance']);

/**
 * What a further node is given by the node that makes it, such as that node's namespace or the value of one of its
 * parameters, is written in terms of that node: `$(owner-namespace)`, `$(owner-node)` and `$(owner-param NAME)`.
 */
export function inTermsOfOwner(artifact: Artifact, node: FoundNode, maker: FoundNode): Artifact {
  const rewrite = (template: string): string =>
    withoutOwnMark(
      template
        .replace(/\$\((namespace|node)\)/g, (whole, name: string) =>
          node.owner ? `$(owner-${name})` : whole,
        )
        .replace(/\$\(param ([\w./]+)/g, (whole, name: string) =>
          maker.parameters.has(name) && !node.parameters.has(name) ? `$(owner-param ${name}` : whole,
        ),
    );
  const inPart = (part: unknown): unknown => {
    if (typeof part === 'string') return rewrite(part);
    if (Array.isArray(part)) return part.map(inPart);
    if (typeof part !== 'object' || part === null) return part;
    return Object.fromEntries(
      Object.entries(part).map(([key, value]) => [key, TEMPLATES.has(key) ? inPart(value) : value]),
    );
  };
  const sections = [...portKinds, 'parameters' as const].flatMap((key) => {
    const section: Record<string, unknown> | undefined = artifact[key];
    return section ? [[key, mapValues(section, inPart)] as const] : [];
  });
  return { ...artifact, ...Object.fromEntries(sections), loads: inPart(artifact.loads) as Artifact['loads'] };
}
