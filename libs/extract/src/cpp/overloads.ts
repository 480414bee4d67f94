import { typeOf } from '../evaluate/inspect.ts';
import type { Call, Value } from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import type { Context } from './context.ts';
import type { FunctionDeclaration } from './declarations.ts';
import { resolveType } from './lookup.ts';
import { lastName } from './names.ts';
import { bindTemplate, declaredType } from './templates.ts';

/**
 * The function of a name that a call means, with its body if the repository has it and with its prototype's
 * default arguments. Undefined if none takes that many arguments.
 */
export function chooseOverload(
  path: string,
  call: Call | undefined,
  home: Context,
): FunctionDeclaration | undefined {
  const { symbols } = home.program;
  const all = (): FunctionDeclaration[] =>
    symbols.find(path)?.filter((each) => each.kind === 'function') ?? [];
  const viable = all().filter((each) => !call || takes(each, call.args.length));
  const chosen =
    viable.length > 1
      ? best(viable, (each) => (call ? fitOf(each, call, home) : 0) + Number(each.file === home.file) / 2)
      : viable[0];
  if (!chosen || chosen.body) return chosen;

  const definitions = (): FunctionDeclaration[] =>
    all().filter(({ body, parameters }) => body && parameters.length === chosen.parameters.length);
  if (!chosen.isPure && !definitions().some((each) => likeness(each, chosen) === chosen.parameters.length))
    symbols.seekDefinition(path, chosen.file);
  const definition = best(definitions(), (each) => likeness(each, chosen));
  if (!definition) return chosen;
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

function likeness(a: FunctionDeclaration, b: FunctionDeclaration): number {
  const spelling = ({ parameters }: FunctionDeclaration): string[] =>
    parameters.map(({ type }) => `${lastName(type)} ${type.steps.at(-1)?.args?.map(lastName).join() ?? ''}`);
  const other = spelling(b);
  return spelling(a).filter((each, index) => each === other[index]).length;
}

function fitOf({ parameters, template }: FunctionDeclaration, call: Call, home: Context): number {
  const context = { ...home, locals: bindTemplate(template, call.typeArgs ?? [], home) };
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
    typeArgs > template.length ? -20 : 0,
  );
}

/** Above 0 for a match, and below 0 for a value that cannot be passed as the type. */
function fit(wantedType: Value, givenType: Value | undefined, value?: Value): number {
  const [wanted, given] = [pointee(wantedType), givenType && pointee(givenType)];
  if (wanted.kind === 'unknown') return 1;
  if (value?.kind === 'function') return wanted.kind !== 'type' ? 0 : wanted.of === 'function' ? 3 : -10;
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
        : -10;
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
