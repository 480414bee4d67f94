import { nodeTemplate, type Artifact } from '@roscatalog/models';
import type { Text } from '../evaluate/values.ts';
import { spell, withoutOwnMark } from '../ros/names.ts';
import { sharesOptions } from '../ros/node-options.ts';
import type { FoundNode } from '../ros/process.ts';
import { existenceOf, reaching } from '../ros/situations.ts';
import { comesWith } from './settle-nodes.ts';

type Place = Pick<Artifact, 'namespace' | 'nameFrom' | 'keepsName' | 'optionsFrom' | 'if' | 'each'>;

/** Where a node runs, and when. `program` is all the nodes of its process, the main one first. */
export function placeOf(node: FoundNode, program: readonly FoundNode[]): Place {
  const { placement = {}, owner } = node;
  const [main = node] = program;
  const isShared = owner && sharesOptions(placement, owner.placement ?? {});
  return {
    optionsFrom: isShared ? 'owner' : placement.ignoresProcess ? 'none' : undefined,
    ...(node === main ? placeOfMain(node, program) : placeOfFurther(node, owner ?? main)),
  };
}

function placeOfMain(node: FoundNode, program: readonly FoundNode[]): Place {
  const { ownName, ownNamespace, namespace } = node.placement ?? {};
  const written = ownNamespace ?? namespace;
  const template = written && namespaceTemplate(written);
  const hasRival = program.some((other) => other.rivals.includes(node) || node.rivals.includes(other));
  return {
    // Before it is made, only a temporary node can have been asked for the namespace, which is the same.
    namespace: template === '$(namespace)' || (template === '/' && !ownNamespace) ? undefined : template,
    keepsName: ownName && true,
    if: hasRival ? nodeTemplate('unknown') : undefined,
  };
}

function placeOfFurther(node: FoundNode, maker: FoundNode): Place {
  const { ownName, ownNamespace, namespace } = node.placement ?? {};
  const [written, { from }] = [ownNamespace ?? namespace, node.name];
  const existence = existenceOf(reaching([node.situation], maker), [from, written?.from], maker);
  const write = (template: string): string => withoutOwnMark(existence.write(template));
  const isSure = existence.isCertain || comesWith(node, maker);
  return {
    // Saying that it is the root tells this entry from those of format 1, which did not know.
    namespace: written ? write(namespaceTemplate(written)) : ownName ? undefined : '/',
    nameFrom: from?.includes('$(') ? spell(write(from)) : undefined,
    keepsName: (ownName ?? ownNamespace) && true,
    if:
      existence.if === undefined
        ? isSure
          ? undefined
          : nodeTemplate('unknown')
        : withoutOwnMark(existence.if),
    each: existence.each,
  };
}

function namespaceTemplate({ value, from }: Text): string {
  // The root namespace ends in a slash, so code that is followed there adds none.
  const template = spell((from ?? value).replace(/\$\(namespace( own)?\)(?=\w)/g, '$&/'));
  return /^[/$*]/.test(template) ? template : `/${template}`;
}
