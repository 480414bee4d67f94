import type { CppClass } from '../cpp/classes.ts';
import type { FunctionDeclaration } from '../cpp/declarations.ts';
import { resolveType } from '../cpp/lookup.ts';
import { within } from '../cpp/names.ts';
import { chooseOverload, pointee } from '../cpp/overloads.ts';
import { isConfigured, shortNameOf } from '../evaluate/inspect.ts';
import type { Outside } from '../evaluate/outside.ts';
import { bool, unknownOf, type Instance, type Site, type Value } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import { nodeOf, wordsOf } from '../frameworks/row-helpers.ts';
import { noteUnread } from '../ros/handed-out.ts';
import { nodeHandle } from '../ros/libraries/roscpp.ts';
import type { FoundNode, Process } from '../ros/process.ts';
import { markedText } from './instance-names.ts';

/** A plugin that has been constructed, and the node that hosts it. */
export interface Hosted {
  self: Instance;
  type: CppClass;
  node: FoundNode;
  process: Process;
  outside: Outside;
}

/** What the hosts of frameworks without a row call their plugins' first methods. */
const USUAL_CALLS = `initialize initialise init Init on_initialize onInitialize on_init onInit initPlugin setup
  configure on_configure onConfigure load start activate on_activate onActivate`;

/** For the base class of a framework that has no row. */
export const USUAL_KIND: PluginKind = { bases: '', calls: USUAL_CALLS };

const NODE_TYPE = /^(\w*Node|Node\w+Interface|NodeInterfaces)$/;

/** Calls the methods that a host calls. One that the repository does not define is left to a framework's row. */
export function callAsHost(hosted: Hosted, kind: PluginKind, site: Site): void {
  const { self, type, process, outside } = hosted;
  for (const [name = '', count] of wordsOf(kind.calls).map((word) => word.split('/'))) {
    const found = overloadOf(type, name, count === undefined ? undefined : Number(count));
    const method = type.method(name)?.bind?.(self);
    if (found && method) {
      // In a framework without a row, a base class's `initialize` may have called the subclass's `configure`.
      if (kind === USUAL_KIND && process.machine.hasRun(method)) continue;
      const types = found.declaration.parameters.map((each) =>
        pointee(resolveType(each.type, found.owner.context)),
      );
      if (
        !found.declaration.isPure &&
        !chooseOverload(within(found.owner.name, name), undefined, found.owner.context)?.body
      )
        noteUnread(
          hosted.node,
          `the definition of ${found.owner.ownName}::${name} was not found`,
          found.declaration.node.site,
        );
      method.run({ args: argumentsFor(types, kind, hosted), site });
    } else if (kind !== USUAL_KIND) outside.callMethod(self, name, { args: namesOf(kind), site });
  }
}

/**
 * A flag such as `initialized_` is a state that any callback may change, but none has run when the host calls. Gives
 * the function that ends this certainty.
 */
export function fixFlags(self: Instance): () => void {
  const flags = [...self.fields.values()].flatMap((cell) =>
    cell.value?.kind === 'bool' && cell.value.isSoft && !isConfigured(cell.value)
      ? [{ cell, before: cell.value, fixed: bool(cell.value.value) }]
      : [],
  );
  for (const { cell, fixed } of flags) cell.value = fixed;
  return () => {
    for (const { cell, before, fixed } of flags) if (cell.value === fixed) cell.value = before;
  };
}

function overloadOf(
  { lineage }: CppClass,
  name: string,
  count: number | undefined,
): { owner: CppClass; declaration: FunctionDeclaration } | undefined {
  const all = lineage
    .flatMap((owner) => owner.overloads(name).map((declaration) => ({ owner, declaration })))
    .filter(({ declaration }) => count === undefined || declaration.parameters.length === count);
  return all.find(({ declaration, owner }) => declaration.isVirtual && owner === all[0]?.owner) ?? all[0];
}

function namesOf({ names = ['$(instance)'] }: PluginKind): Value[] {
  return names.map(markedText);
}

function argumentsFor(types: readonly Value[], kind: PluginKind, { node, process }: Hosted): Value[] {
  const names = namesOf(kind);
  const isHandle = (type: Value): boolean => shortNameOf(type) === 'NodeHandle';
  const { handles = ['', '~'] } = kind;
  const namespaces = handles.slice(-types.filter(isHandle).length);
  return types.map((type) => {
    if (type.kind === 'type' && type.of === 'text') return names.shift() ?? unknownOf(type);
    if (isHandle(type)) return nodeHandle({ node, namespace: markedText(namespaces.shift() ?? '') }, process);
    const isNode = process.ros === 2 && NODE_TYPE.test(shortNameOf(type));
    return isNode ? nodeOf({ process, handle: () => ({ node }) }) : unknownOf(type);
  });
}
