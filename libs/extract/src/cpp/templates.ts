import { typeOf } from '../evaluate/inspect.ts';
import { Scope } from '../evaluate/scope.ts';
import { UNKNOWN, basicType, type Call, type Value } from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import type { Context } from './context.ts';
import type { FunctionDeclaration } from './declarations.ts';
import type { TemplateParameter } from './declarators.ts';
import { resolveType } from './lookup.ts';
import type { Name } from './names.ts';

export function bindTemplate(
  parameters: readonly TemplateParameter[],
  args: readonly (Value | undefined)[],
  context: Context,
): Scope {
  if (parameters.length === 0) return context.locals;
  const locals = new Scope(context.locals);
  for (const [index, { name, fallback }] of parameters.entries())
    locals.cells.set(name, {
      value: args[index] ?? (fallback ? resolveType(fallback, { ...context, locals }) : UNKNOWN),
    });
  return locals;
}

/** The template arguments of a call: those that it gives, then those that its arguments' types imply. */
export function deduce(
  { template, parameters }: FunctionDeclaration,
  call: Call | undefined,
): (Value | undefined)[] {
  if (template.length === 0 || !call) return [];
  const types = call.args.map((value, index) =>
    value.kind === 'function'
      ? basicType('function', value.parameterTypes?.())
      : (declaredType(call, index) ?? typeOf(value)),
  );
  const patterns = parameters.map(({ type }) => type);
  return matchTypes(template, patterns, types, call.typeArgs);
}

/** What a template's parameters must be for some patterns, such as `std::vector<T>`, to spell these types. */
export function matchTypes(
  template: readonly TemplateParameter[],
  patterns: readonly Name[],
  types: readonly (Value | undefined)[],
  given: readonly Value[] = [],
): (Value | undefined)[] {
  const found: (Value | undefined)[] = template.map((_, index) => given[index]);

  function match(pattern: Name, type: Value | undefined): void {
    if (!type || type.kind === 'unknown') return;
    const isPointer = type.kind === 'type' && type.of === 'pointer';
    const inner = pattern.parameters ?? pattern.steps.at(-1)?.args;
    const index =
      pattern.steps.length === 1 && !inner
        ? template.findIndex(({ name }) => name === pattern.steps[0]?.name)
        : -1;
    if (index >= 0) found[index] ??= isPointer && pattern.isPointer ? type.args[0] : type;
    if (!inner) return;
    // Pointers are not told apart from what they point to, nor std::function from its signature.
    const isWrapper =
      !pattern.parameters && /_ptr$|^function$/.test(pattern.steps.at(-1)?.name ?? '') && !isPointer;
    const args = isWrapper
      ? [type]
      : type instanceof CppClass || type.kind === 'type' || type.kind === 'external'
        ? type.args
        : [];
    for (const [position, each] of inner.entries()) match(each, args[position]);
  }

  for (const [index, pattern] of patterns.entries()) match(pattern, types[index]);
  return found;
}

/** The type of the variable that an argument names. */
export function declaredType(call: Call | undefined, index: number): Value | undefined {
  const type = call?.cells?.[index]?.type;
  return type?.kind === 'unknown' ? undefined : type;
}
