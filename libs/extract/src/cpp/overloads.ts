import { typeOf } from '../evaluate/inspect.ts';
import type { Call, Value } from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import { contextWith, type Context } from './context.ts';
import type { FunctionDeclaration } from './declarations.ts';
import { resolveType } from './lookup.ts';
import { lastName, type Name, type Step } from './names.ts';
import { isSpecializedFor } from './specializations.ts';
import { bindTemplate, declaredType } from './templates.ts';

/** What an argument costs an overload that cannot take it. */
const MISMATCH = 10;

/** A specialization for a call's template arguments beats any other overload. */
const SPECIALIZED = 100;

/**
 * The function of a name that a call means, with its body if the repository has it and with its prototype's
 * default arguments. Undefined if none takes that many arguments.
 */
export function chooseOverload(
  path: string,
  call: Call | undefined,
  home: Context,
): FunctionDeclaration | undefined {
  const viable = overloadsOf(path, home).filter(
    (each) => !call || (takes(each, call.args.length) && !isForOtherTypes(each, call, home)),
  );
  if (viable.length <= 1) return viable[0] && withDefinition(path, viable[0], home);
  const ranked = viable
    .map((declaration) => ({
      declaration,
      score:
        (call ? fitOf(declaration, call, home) : 0) +
        Number(declaration.file === home.file) / 2 +
        (declaration.specializes && call?.typeArgs ? SPECIALIZED : 0),
    }))
    .sort((a, b) => b.score - a.score);
  const [first] = ranked;
  if (!first) return undefined;
  // Types are known only in part, so a choice that leads nowhere, or only back to itself, was a wrong one.
  for (const { declaration, score } of ranked) {
    const defined = withDefinition(path, declaration, home);
    if (defined.isPure) return defined;
    if (
      defined.body &&
      score > first.score - MISMATCH &&
      !(call && home.program.machine.wouldNeverEnd(defined.body))
    )
      return defined;
  }
  return withDefinition(path, first.declaration, home);
}

function isForOtherTypes({ specializes }: FunctionDeclaration, { typeArgs }: Call, home: Context): boolean {
  return !!specializes && !!typeArgs && !isSpecializedFor(specializes, typeArgs, home);
}

export function isOverloaded(path: string, home: Context): boolean {
  return overloadsOf(path, home).filter(({ body, isPure }) => body ?? isPure).length > 1;
}

export function overloadsOf(path: string, home: Context): FunctionDeclaration[] {
  const all = home.program.symbols.find(path)?.filter((each) => each.kind === 'function') ?? [];
  if (!all.some(({ ownerSpecializes }) => ownerSpecializes)) return all;
  // A method that is defined for this class's template arguments takes the place of the general one.
  const special = all.filter(
    ({ ownerSpecializes }) =>
      ownerSpecializes && isSpecializedFor(ownerSpecializes, home.owner?.args ?? [], home),
  );
  const isReplaced = (general: FunctionDeclaration): boolean =>
    general.body !== undefined &&
    special.some(({ parameters }) => parameters.length === general.parameters.length);
  return [...special, ...all.filter((each) => !each.ownerSpecializes && !isReplaced(each))];
}

function withDefinition(path: string, chosen: FunctionDeclaration, home: Context): FunctionDeclaration {
  if (chosen.body) return chosen;
  const definitions = (): FunctionDeclaration[] =>
    overloadsOf(path, home).filter(
      ({ body, parameters, specializes }) =>
        body &&
        parameters.length === chosen.parameters.length &&
        (!chosen.specializes || spelled(specializes) === spelled(chosen.specializes)),
    );
  if (!chosen.isPure && !definitions().some((each) => likeness(each, chosen) === chosen.parameters.length))
    home.program.symbols.seekDefinition(path, chosen.file);
  const definition = best(definitions(), (each) => likeness(each, chosen));
  return definition ? withDefaults(definition, chosen) : chosen;
}

/** A definition with the default arguments of its prototype. */
function withDefaults(definition: FunctionDeclaration, chosen: FunctionDeclaration): FunctionDeclaration {
  if (!chosen.parameters.some(({ initial }) => initial) && !chosen.template.some(({ fallback }) => fallback))
    return definition;
  const parameters = definition.parameters.map((each, index) => ({
    ...each,
    initial: each.initial ?? chosen.parameters[index]?.initial,
  }));
  const template = definition.template.map((each, index) => ({
    ...each,
    fallback: each.fallback ?? chosen.template[index]?.fallback,
  }));
  return { ...definition, parameters, template };
}

function best<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))];
}

function takes({ parameters }: FunctionDeclaration, count: number): boolean {
  const required = parameters.filter(({ initial, isPack }) => !initial && !isPack).length;
  return count >= required && (count <= parameters.length || parameters.some(({ isPack }) => isPack));
}

/** How many parameters have types that are spelled alike. */
function likeness(a: FunctionDeclaration, b: FunctionDeclaration): number {
  return a.parameters.filter(({ type: { steps } }, index) => {
    const other = b.parameters[index]?.type.steps;
    return other && (steps === other || spellingOf(steps) === spellingOf(other));
  }).length;
}

function spellingOf(steps: readonly Step[]): string {
  return steps
    .slice(steps.at(-1)?.name.endsWith('Ptr') ? -2 : -1)
    .map(({ name, args = [] }) => `${name} ${args.map(lastName).join()}`)
    .join();
}

function spelled(types: readonly Name[] = []): string {
  return types.map(({ steps }) => spellingOf(steps)).join();
}

function fitOf(
  { parameters, template, specializes }: FunctionDeclaration,
  call: Call,
  home: Context,
): number {
  const context = contextWith(home, home.file, bindTemplate(template, call.typeArgs ?? [], home), home.self);
  const typeArgs = call.typeArgs?.length ?? 0;
  return call.args.reduce(
    (sum, value, index) => {
      const parameter = parameters[index];
      return (
        sum +
        (parameter
          ? fit(resolveType(parameter.type, context), declaredType(call, index) ?? typeOf(value), value)
          : 0)
      );
    },
    typeArgs > (specializes ?? template).length ? -20 : 0,
  );
}

/** Above 0 for a match, and below 0 for a value that cannot be passed as the type. */
function fit(wantedType: Value, givenType: Value | undefined, value?: Value): number {
  const [wanted, given] = [pointee(wantedType), givenType && pointee(givenType)];
  if (wanted.kind === 'unknown') return 1;
  if (value?.kind === 'function')
    return wanted.kind !== 'type' ? 0 : wanted.of === 'function' ? 3 : -MISMATCH;
  if (
    !given ||
    given.kind === 'unknown' ||
    (value?.kind === 'list' && value.braces && wanted.kind !== 'type')
  )
    return 0;
  if (wanted.kind === 'type' && given.kind === 'type') {
    if (wanted.of === 'list' && given.of === 'list')
      return 2 + fit(wanted.args[0] ?? wanted, given.args[0]) / 2;
    return wanted.of === given.of
      ? 3
      : [wanted, given].every(({ of }) => /^(int|float|bool)$/.test(of))
        ? 0
        : -MISMATCH;
  }
  if (wanted.kind === 'type' || given.kind === 'type') return wanted.kind === 'type' ? -6 : -4;
  const names =
    given instanceof CppClass
      ? [...given.lineage.map(({ name }) => name), ...given.externalBases.map(({ path }) => path)]
      : [nameOf(given)];
  return names.includes(nameOf(wanted)) ? 3 : -2;
}

function nameOf(type: Value): string {
  return type.kind === 'class' ? type.name : type.kind === 'external' ? type.path : '';
}

export function pointee(type: Value): Value {
  return type.kind === 'type' && type.of === 'pointer' && type.args[0] ? pointee(type.args[0]) : type;
}
