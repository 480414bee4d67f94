import { nodeTemplate, type Artifact } from '@roscatalog/models';
import type { Text } from '../evaluate/values.ts';
import { spell } from '../ros/names.ts';
import { sharesOptions } from '../ros/node-options.ts';
import type { FoundNode } from '../ros/process.ts';
import { comesWith } from './settle-nodes.ts';

type Place = Pick<Artifact, 'namespace' | 'nameFrom' | 'keepsName' | 'optionsFrom' | 'if'>;

/** Where a node runs, and when. `program` is all the nodes of its process, the main one first. */
export function placeOf(node: FoundNode, program: readonly FoundNode[]): Place {
  const { placement = {}, owner, name } = node;
  const [main = node] = program;
  const isSure =
    node === main
      ? !program.some((other) => other.rivals.includes(node) || node.rivals.includes(other))
      : comesWith(node, owner ?? main);
  return {
    // Format 1 does not say where a further node runs, so an entry that knows has to say it.
    namespace: namespaceOf(node) ?? (node === main ? undefined : '/'),
    nameFrom: node !== main && name.from?.includes('$(') ? spell(name.from) : undefined,
    keepsName: (placement.ownName ?? placement.ownNamespace) ? true : undefined,
    optionsFrom:
      owner && sharesOptions(placement, owner.placement ?? {})
        ? 'owner'
        : placement.ignoresProcess
          ? 'none'
          : undefined,
    if: isSure ? undefined : nodeTemplate('unknown'),
  };
}

function namespaceOf({ placement }: FoundNode): string | undefined {
  const written = placement?.ownNamespace ?? placement?.namespace;
  const template = written && templateOf(written);
  return template === '/' && !placement?.ownNamespace ? undefined : template;
}

function templateOf({ value, from }: Text): string {
  // The root namespace ends in a slash, so code that is followed there adds none.
  const template = spell((from ?? value).replace(/\$\(namespace\)(?=\w)/g, '$&/'));
  return /^[/$*]/.test(template) ? template : `/${template}`;
}
