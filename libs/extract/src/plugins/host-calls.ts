import type { CppClass } from '../cpp/classes.ts';
import { construct } from '../cpp/construct.ts';
import type { Context } from '../cpp/context.ts';
import { within } from '../cpp/names.ts';
import { chooseOverload } from '../cpp/overloads.ts';
import { isConfigured } from '../evaluate/inspect.ts';
import { bool, type Call, type Instance, type Value } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import { wordsOf } from '../frameworks/row-helpers.ts';
import { noteUnread } from '../ros/handed-out.ts';
import type { FoundNode } from '../ros/process.ts';
import { guessCalls } from './guess-calls.ts';
import { argumentsFor, namesOf, type Host, type Method } from './host-arguments.ts';

/** For the base class of a framework that has no row: the names that such hosts usually call. */
export const USUAL_KIND: PluginKind = {
  bases: '',
  calls: `initialize initialise init Init on_initialize? onInitialize? on_init? onInit?
    initPlugin setup? configure? on_configure onConfigure? load? start? activate? on_activate onActivate?`,
};

/** pluginlib uses the constructor without parameters. The product of a factory may have another. */
export function constructAsHost(type: CppClass, context: Context, host: Host): Value {
  const [declaration] = type
    .overloads(type.ownName)
    .toSorted((a, b) => a.parameters.length - b.parameters.length);
  const required = declaration?.parameters.filter(({ initial }) => !initial).length ?? 0;
  const args = declaration ? argumentsFor({ owner: type, declaration }, host).slice(0, required) : [];
  return construct(type, { args, site: type.declaration.site }, context);
}

/** Calls the methods that a host calls as it starts. */
export function callAsHost(self: Instance, type: CppClass, host: Host): void {
  const { kind, process } = host;
  const { site } = type.declaration;
  const release = fixFlags(self);
  for (const word of kind === USUAL_KIND ? guessCalls(type, wordsOf(kind.calls)) : wordsOf(kind.calls)) {
    const [, name = '', count, mustOverride] = /^(\w+)(?:\/(\d))?(\?)?$/.exec(word) ?? [];
    const isVirtual = type.isVirtual(name);
    // A row's method of an outside base class is not hidden by one that only shares its name.
    if (!isVirtual && type.home.program.outside.callMethod(self, name, { args: namesOf(kind), site }))
      continue;
    const found = isVirtual || !mustOverride ? methodOf(type, name, count) : undefined;
    const method = found?.owner.method(name)?.bind?.(self);
    // In a framework without a row, a base class's `initialize` may have called the subclass's `configure`.
    if (!found || !method || (kind === USUAL_KIND && process.machine.hasRun(method))) continue;
    const call = { args: argumentsFor(found, host), site };
    noteIfUndefined(found.owner, name, call, host.node);
    method.run(call);
  }
  release();
}

/** The host calls through a pointer to the base class: that class's own method, unless it is a virtual one. */
function methodOf(type: CppClass, name: string, count: string | undefined): Method | undefined {
  const countOf = ({ declaration }: Method): number => declaration.parameters.length;
  const all = type.lineage
    .flatMap((owner) => owner.overloads(name).map((declaration) => ({ owner, declaration })))
    .filter((each) => count === undefined || countOf(each) === Number(count));
  const virtual = all.filter(({ declaration }) => declaration.isVirtual);
  const override = virtual.find(({ owner }) => owner === all[0]?.owner) ?? all[0];
  // An override with no parameters is a hook, which the base class calls once it has stored the host's arguments.
  const isHook = override !== undefined && countOf(override) === 0;
  const ofBase = all.find(
    (each) =>
      each.owner === all.at(-1)?.owner &&
      each.owner !== type &&
      each.owner.externalBases.length === 0 &&
      ((isHook && countOf(each) > 0) || !virtual.some((other) => countOf(other) === countOf(each))),
  );
  return ofBase ?? override;
}

function noteIfUndefined(owner: CppClass, name: string, call: Call, node: FoundNode): void {
  const chosen = chooseOverload(within(owner.name, name), call, owner.context);
  if (chosen && !chosen.isPure && !chosen.body)
    noteUnread(node, `no definition was found of ${owner.ownName}::${name}, declared`, chosen.node.site);
}

/**
 * A flag such as `initialized_` is a state that any callback may change, but none has run when the host calls. Gives
 * the function that ends this certainty.
 */
function fixFlags(self: Instance): () => void {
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
