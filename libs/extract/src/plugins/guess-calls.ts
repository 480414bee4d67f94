import type { CppClass } from '../cpp/classes.ts';
import { takesNode, type Method } from './host-arguments.ts';

/** Such as `setName`, `set_plugin_name` and `setParameterNamespace`. */
const NAME_SETTER = /^set_?(plugin_?|instance_?)?(param(eter)?s?_?)?(name(space)?|prefix)$/i;

/**
 * What the host of a framework without a row is taken to call, in order: the setters of the plugin's name, the method
 * that takes the node if none of the usual ones does, and then the usual ones.
 */
export function guessCalls(type: CppClass, usual: readonly string[]): string[] {
  const methods = interfaceOf(type);
  const setters = methods.filter(
    ({ name, declaration }) => NAME_SETTER.test(name) && declaration.parameters.length === 1,
  );
  const takers = methods.filter(takesNode).map(({ name }) => name);
  // A method that takes the node is called even where it is not virtual.
  const calls = usual.map((word) => takers.find((name) => word === `${name}?`) ?? word);
  const handOver = takers.some((name) => calls.includes(name)) ? [] : takers.slice(0, 1);
  return [...new Set(setters.map(({ name }) => name)), ...handOver, ...calls];
}

/** The methods that a host can call through a pointer to the base class: that class's own, and then the virtual ones. */
function interfaceOf(type: CppClass): (Method & { name: string })[] {
  const base = type.lineage.slice(1).at(-1);
  return type.lineage.toReversed().flatMap((owner) =>
    owner.declaration.methods
      .filter((name) => name !== owner.ownName)
      .flatMap((name) => owner.overloads(name).map((declaration) => ({ name, owner, declaration })))
      .filter(({ declaration }) => declaration.isVirtual || (owner === base && !declaration.isStatic)),
  );
}
