import { fillTemplate, parseNodeTemplate, printTemplate } from '@roscatalog/models';
import { text, type Text } from '../evaluate/values.ts';
import { nameOf, namespaceOf, plain } from './names.ts';
import type { Handle } from './process.ts';

/**
 * A full name that the code has built from its own node's, as ROS 2 would write it: `get_namespace() + "/x"` is `x`,
 * and `get_fully_qualified_name() + "/x"` is `~/x`. Any other name stays as it is.
 */
export function asOwnName(name: Text, handle: Handle): Text {
  const rest = handle.helper || !name.value.startsWith('/') ? undefined : afterNamespace(name, handle);
  if (!rest) return name;
  const [relative, node] = [plain(name.value).slice(1), nameOf(handle)];
  const isPrivate = rest.startsWith(`${node.from}/`) && relative.startsWith(`${node.value}/`);
  const from = isPrivate ? `~${rest.slice(node.from?.length)}` : rest;
  const value = isPrivate ? `~${relative.slice(node.value.length)}` : relative;
  return from === value ? text(value) : { ...name, value, from };
}

/** The template may start with one that leaves out the root, such as `ns == "/" ? "" : ns`. */
function afterNamespace({ from = '', isInexact }: Text, handle: Handle): string | undefined {
  const [first, ...others] = parseNodeTemplate(from);
  const start = typeof first === 'object' ? printTemplate([first]) : '';
  if (!start.includes(namespaceOf(handle).from ?? '')) return undefined;
  const context = {
    valueOf: () => undefined,
    given: undefined,
    node: '*',
    namespace: '/probe',
    distro: undefined,
  };
  const [probe, rest] = [fillTemplate(start, context), printTemplate(others)];
  // Code that adds a slash only where one is lacking has added none to the root.
  const isBelow = probe === '/probe/' || (probe === '/probe' && (rest.startsWith('/') || isInexact));
  return isBelow ? rest.replace(/^\/+/, '') : undefined;
}
