import { UNKNOWN, lastStep, type Value } from '../evaluate/values.ts';
import { classOf } from './classes.ts';
import type { Context } from './context.ts';
import { argumentsOf } from './lookup.ts';
import { scopeOf, within, type Name } from './names.ts';
import { isSameType } from './standard/traits.ts';
import { bindTemplate, matchTypes } from './templates.ts';

/** Whether a specialization for `written` is the one for these template arguments. */
export function isSpecializedFor(written: readonly Name[], args: readonly Value[], home: Context): boolean {
  const types = argumentsOf({ name: '', path: '', scope: '', args: written }, home);
  return types.every((type, index) => isSameType(type, args[index] ?? UNKNOWN));
}

/** The first specialization of a class template that fits some arguments. */
export function specializationOf(path: string, args: readonly Value[], home: Context): Value | undefined {
  const { symbols, resolving } = home.program;
  for (const each of (args.length > 0 && symbols.find(path)) || []) {
    // Its own arguments may name the template.
    if (each.kind !== 'specialization' || resolving.has(each)) continue;
    const { template, specializes, file, ownName } = each;
    const deduced = matchTypes(template, specializes, args).map((type) => type ?? UNKNOWN);
    const context = { ...home, file, locals: bindTemplate(template, deduced, home) };
    const name = within(scopeOf(path), lastStep(ownName));
    const [special] = symbols.find(name) ?? [];
    resolving.add(each);
    const fits = isSpecializedFor(specializes, args, context);
    resolving.delete(each);
    if (fits && special?.kind === 'class') return classOf(special, name, deduced, home);
  }
  return undefined;
}
