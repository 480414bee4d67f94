import { LIMITS } from '@roscatalog/models';
import { isType, typeOf, valueIn } from '../evaluate/inspect.ts';
import { mathematicalConstant } from '../evaluate/mathematics.ts';
import { operate } from '../evaluate/operators.ts';
import { likeliest } from '../evaluate/outside.ts';
import {
  UNKNOWN,
  basicType,
  bool,
  external,
  int,
  lastStep,
  unknownOf,
  type BasicType,
  type Cell,
  type Value,
} from '../evaluate/values.ts';
import { CppClass, classOf } from './classes.ts';
import { commonLibrariesOf, isCommonLibrary } from './common-names.ts';
import { contextIn, contextWith, frameIn, type Context } from './context.ts';
import type { Declaration, VariableDeclaration } from './declarations.ts';
import { expressionAt } from './expressions.ts';
import { functionNamed } from './functions.ts';
import { dotted, pathIn, scopesAround, within, type Name, type Step } from './names.ts';
import { specializationOf } from './specializations.ts';
import { isStandardName } from './standard/functions.ts';
import { traitOf } from './standard/traits.ts';
import { standardType } from './standard/types.ts';
import { bindTemplate } from './templates.ts';
import { initialize } from './variables.ts';

interface Query {
  context: Context;
  wantsType: boolean;
}

/** The variable that a name stands for. A type, namespace or function comes in a cell of its own. */
export function lookUp(name: Name, context: Context, wantsType = false): Cell {
  const { steps } = name;
  const first = steps[0];
  if (!first) return { value: UNKNOWN };
  const query = { context, wantsType };
  if (steps.length === 1) return lookUpFirst(first, name, query);
  let found = lookUpFirst(first, name, wantsType ? query : { context, wantsType: true });
  for (let index = 1, step; (step = steps[index]); index++) found = memberOf(valueIn(found), step, query);
  return found;
}

/** Most types in any code are the language's or a common library's. They mean the same everywhere. */
const commonTypes = new WeakMap<Name, { libraries: readonly string[]; type: Value } | null>();

export function resolveType(name: Name, context: Context): Value {
  const common = commonTypes.get(name);
  if (common && areOutside(common.libraries, context)) return common.type;
  const type = typeNamed(name, context);
  if (common === undefined) {
    const libraries = commonLibrariesOf(name);
    if (!libraries) commonTypes.set(name, null);
    else if (isType(type) && areOutside(libraries, context)) commonTypes.set(name, { libraries, type });
  }
  return type;
}

function areOutside(libraries: readonly string[], { program }: Context): boolean {
  return libraries.every((library) => !program.symbols.scopesWith(library));
}

function typeNamed(name: Name, context: Context): Value {
  if (name.parameters)
    return basicType(
      'function',
      name.parameters.map((each) => resolveType(each, context)),
    );
  const found = valueIn(lookUp(name, context, true));
  if (!name.isPointer && !name.isArray) return found;
  if (name.steps.at(-1)?.name === 'char' && !(name.isPointer && name.isArray)) return basicType('text');
  return name.isArray
    ? basicType('list', [resolveType({ ...name, isArray: false }, context)])
    : basicType('pointer', [found]);
}

export function argumentsOf({ args }: Step, context: Context): Value[] {
  if (!args) return [];
  return args.map((arg) => {
    const word = arg.steps[0]?.name ?? '';
    if (word === 'true' || word === 'false') return bool(word === 'true');
    return /^\d+$/.test(word) ? int(BigInt(word)) : resolveType(arg, context);
  });
}

function lookUpFirst(step: Step, name: Name, query: Query): Cell {
  const { context } = query;
  const { symbols } = context.program;
  if (step.name === 'auto') return { value: UNKNOWN };
  if (step.name === 'decltype') {
    const cell = step.args?.[0] && lookUp(step.args[0], context);
    return { value: cell?.type ?? typeOf(valueIn(cell)) ?? UNKNOWN };
  }
  const local = name.isGlobal ? undefined : context.locals.find(step.name);
  if (local && !(query.wantsType && local.type)) return local;
  const declaring = symbols.scopesWith(step.name);
  if (!declaring && name.steps.length > 1 && isCommonLibrary(step.name))
    return { value: external(step.name) };
  for (let owner = name.isGlobal ? undefined : context.owner; owner; owner = owner.outer) {
    const member = inClass(owner, step, query, true);
    if (member) return member;
  }

  const from = name.isGlobal ? '' : context.scope;
  const declared =
    declaring &&
    (inFirstOf(scopesAround(from), declaring, step, query) ??
      inFirstOf(symbols.usings, declaring, step, query));
  if (declared) return declared;
  const home = symbols.homeOf(name, from, () => foreignScopeOf(name, scopesAround(from), context));
  return foreign(within(home, step.name), argumentsOf(step, context), query);
}

function inFirstOf(
  scopes: Iterable<string>,
  declaring: ReadonlySet<string>,
  step: Step,
  query: Query,
): Cell | undefined {
  for (const scope of scopes) {
    const found = declaring.has(scope) && inNamespace(scope, step, query);
    if (found) return found;
  }
  return undefined;
}

/** The namespace of a name that the repository does not declare. Only its headers and our tables can tell. */
function foreignScopeOf(name: Name, enclosing: readonly string[], { program }: Context): string {
  const { symbols, outside } = program;
  const path = dotted(name);
  if (isStandardName(path)) return '';
  const isKnown = (scope: string): boolean => {
    const full = within(scope, path);
    const start = within(scope, name.steps[0]?.name ?? '');
    return (
      outside.describes(full) ||
      outside.describes(start) ||
      (outside.standsInFor?.(full) ?? false) ||
      isStandardName(full) ||
      isStandardName(start) ||
      symbols.hasHeaderFor(full)
    );
  };
  const known = ['', ...enclosing, ...symbols.usings].find(isKnown);
  if (known !== undefined || !/^[A-Z][a-z]/.test(path)) return known ?? '';
  const messages = [...symbols.usings].filter((scope) => /^\w+(_msgs|_srvs|\.(msg|srv|action))$/.test(scope));
  const guess = likeliest(
    messages.map((scope) => within(scope, path)),
    outside,
  );
  return guess?.slice(0, -path.length - 1) ?? '';
}

function memberOf(owner: Value, step: Step, query: Query): Cell {
  const { context } = query;
  if (owner instanceof CppClass) {
    const member = inClass(owner, step, query, false);
    if (member) return member;
    if (/^(Const)?(Shared|Unique|Weak)?(Const)?Ptr$/.test(step.name))
      return { value: basicType('pointer', [owner]) };
    if (/^make_(shared|unique)$/.test(step.name)) return { value: external('std.make_shared', [owner]) };
    const [base] = owner.externalBases;
    return base ? memberOf(base, step, query) : { value: UNKNOWN };
  }
  if (owner.kind === 'type') return { value: memberOfStandard(owner, step.name) };
  if (owner.kind !== 'external') return { value: UNKNOWN };
  const args = argumentsOf(step, context);
  if (/^make_(shared|unique)$/.test(step.name) && args.length === 0)
    return { value: external('std.make_shared', [owner]) };
  return (
    inNamespace(owner.path, step, query) ??
    foreign(pathIn(owner.path, step), args.length > 0 ? args : owner.args, query)
  );
}

function memberOfStandard({ of, args }: BasicType, name: string): Value {
  if (name === 'size_type') return basicType('int');
  if (name === 'npos') return int(-1);
  if (name === 'value_type' && of === 'map') return basicType('tuple', args);
  const isItemType = name === 'element_type' || name === 'value_type';
  return (isItemType ? args[0] : name === 'mapped_type' ? args[1] : undefined) ?? UNKNOWN;
}

function foreign(path: string, args: readonly Value[], { context }: Query): Cell {
  return {
    value:
      standardType(path, args) ??
      traitOf(path, args) ??
      mathematicalConstant(path) ??
      context.program.outside.constant(path) ??
      external(path, args),
  };
}

/** A method that is named without its class is dispatched on the object. */
function inClass(type: CppClass, step: Step, query: Query, isBare: boolean): Cell | undefined {
  const { context, wantsType } = query;
  const declaring = context.program.symbols.scopesWith(step.name);
  for (const each of type.lineage) {
    if (step.name === each.ownName)
      return {
        value: step.args ? classOf(each.declaration, each.name, argumentsOf(step, context), each.home) : each,
      };
    const field = wantsType ? undefined : each.fields.get(step.name);
    if (field) return context.self?.fields.get(step.name) ?? typed(resolveType(field.type, each.context));
    if (!declaring?.has(each.name)) continue;
    const found = meaningOf(within(each.name, step.name), step, each.context, query);
    if (found?.value?.kind !== 'function') {
      if (found) return found;
      continue;
    }
    const actual = context.self?.class;
    if (
      !context.self ||
      !(actual instanceof CppClass) ||
      !actual.lineage.some(({ name }) => name === each.name)
    )
      return found;
    const overrider = isBare && each.isVirtual(step.name) ? actual.method(step.name) : undefined;
    return { value: (overrider ?? found.value).bind?.(context.self) ?? found.value };
  }
  const base = type.externalBases.find(({ path }) => lastStep(path) === step.name);
  return base && { value: base };
}

function inNamespace(scope: string, step: Step, query: Query): Cell | undefined {
  const { program, file } = query.context;
  if (!program.symbols.scopesWith(step.name)?.has(scope)) return undefined;
  const path = pathIn(scope, step);
  // What seems to be declared in `std` is a polyfill, or code that the parser has misread.
  if (scope === 'std' || program.outside.describes(path)) return undefined;
  return meaningOf(path, step, contextIn(program, scope, file), query);
}

/** `home` is where the name is declared. */
function meaningOf(path: string, step: Step, home: Context, { context, wantsType }: Query): Cell | undefined {
  const { program } = context;
  const fitting =
    program.symbols
      .find(path)
      ?.filter(
        ({ kind }) =>
          kind !== 'specialization' &&
          (!wantsType || (kind !== 'function' && kind !== 'variable' && kind !== 'enumerator')),
      ) ?? [];
  // Files may each have their own thing of one name.
  const declaration =
    fitting.find(({ file, kind }) => file === context.file && kind !== 'alias' && kind !== 'template') ??
    fitting.find(({ kind }) => kind === 'class') ??
    fitting.find(({ file }) => file === context.file) ??
    fitting[0];
  switch (declaration?.kind) {
    case undefined:
    case 'specialization':
      return undefined;
    case 'namespace':
    case 'enum':
      return { value: external(path) };
    case 'class': {
      const args = argumentsOf(step, context);
      return { value: specializationOf(path, args, home) ?? classOf(declaration, path, args, home) };
    }
    case 'template': {
      const value = specializationOf(path, argumentsOf(step, context), home);
      return value && { value };
    }
    case 'function':
      return {
        value: functionNamed(
          path,
          home.owner ? home : contextWith(home, context.file, home.locals, home.self),
        ),
      };
    case 'alias':
      return followAlias(
        declaration,
        argumentsOf(step, context),
        contextWith(home, declaration.file, home.locals, home.self),
        wantsType,
      );
    case 'enumerator': {
      const { base, offset } = declaration;
      return staticCell(declaration, home, (frame) => ({
        value: operate('+', base ? expressionAt(base)(frame) : int(0), int(offset)),
      }));
    }
    case 'variable': {
      const definition = definitionOf(path, declaration, home);
      return staticCell(definition, home, (frame) =>
        definition.isDefinition
          ? initialize(definition, frame, true)
          : typed(resolveType(definition.type, frame)),
      );
    }
  }
}

function followAlias(
  alias: Declaration & { kind: 'alias' },
  args: readonly Value[],
  home: Context,
  wantsType: boolean,
): Cell | undefined {
  const { resolving } = home.program;
  if (resolving.has(alias) || resolving.size > LIMITS.nesting) return undefined;
  home.program.machine.tick();
  resolving.add(alias);
  try {
    const context = contextWith(home, home.file, bindTemplate(alias.template, args, home), home.self);
    const { target } = alias;
    if (target.isPointer || target.isArray || target.parameters)
      return { value: resolveType(target, context) };
    const found = lookUp(target, context, wantsType);
    if (alias.template.length > 0 || args.length === 0 || !found.value || !isType(found.value)) return found;
    // `using std::vector` leaves the template's arguments to each use.
    const { value } = found;
    if (value instanceof CppClass) return { value: classOf(value.declaration, value.name, args, value.home) };
    return { value: value.kind === 'external' || value.kind === 'type' ? { ...value, args } : value };
  } finally {
    resolving.delete(alias);
  }
}

function definitionOf(
  path: string,
  declaration: VariableDeclaration,
  { program }: Context,
): VariableDeclaration {
  if (declaration.isDefinition) return declaration;
  const find = (): VariableDeclaration | undefined =>
    program.symbols
      .find(path)
      ?.find((each): each is VariableDeclaration => each.kind === 'variable' && each.isDefinition);
  if (!find()) program.symbols.seekDefinition(path, declaration.file);
  return find() ?? declaration;
}

function staticCell(
  declaration: Declaration,
  home: Context,
  make: (frame: ReturnType<typeof frameIn>) => Cell,
): Cell {
  const { statics, machine } = home.program;
  const known = statics.get(declaration);
  if (known) return known;
  const cell: Cell = { value: UNKNOWN };
  statics.set(declaration, cell);
  return Object.assign(
    cell,
    machine.once(() => make(frameIn({ ...home, file: declaration.file, self: undefined }))),
  );
}

export function typed(type: Value): Cell {
  return { value: unknownOf(type), type };
}
