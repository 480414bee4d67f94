import type { CppClass } from '../cpp/classes.ts';
import type { FunctionDeclaration } from '../cpp/declarations.ts';
import { resolveType } from '../cpp/lookup.ts';
import { pointee } from '../cpp/overloads.ts';
import { shortNameOf } from '../evaluate/inspect.ts';
import type { Outside } from '../evaluate/outside.ts';
import { unknownOf, type Instance, type Site, type Value } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import { nodeOf, wordsOf } from '../frameworks/row-helpers.ts';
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
  const { self, type, node, process, outside } = hosted;
  for (const [name = '', count] of wordsOf(kind.calls).map((word) => word.split('/'))) {
    const found = overloadOf(type, name, count === undefined ? undefined : Number(count));
    const method = type.method(name)?.bind?.(self);
    if (found && method) {
      // In a framework without a row, a base class's `initialize` may have called the subclass's `configure`.
      if (kind === USUAL_KIND && process.machine.hasRun(method)) continue;
      const types = found.declaration.parameters.map((each) =>
        pointee(resolveType(each.type, found.owner.context)),
      );
      method.run({ args: argumentsFor(types, kind, hosted), site });
    } else if (kind !== USUAL_KIND)
      outside.callMethod(self, name, {
        args: [nodeOf({ process, handle: () => ({ node }) }), ...namesOf(kind)],
        site,
      });
  }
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
