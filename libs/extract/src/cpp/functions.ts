import { resultOf } from '../evaluate/control.ts';
import { Scope } from '../evaluate/scope.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import {
  UNKNOWN,
  lastStep,
  list,
  unknownOf,
  type Call,
  type Callable,
  type Instance,
  type Value,
} from '../evaluate/values.ts';
import { callForeignMethod, unseen } from './calls.ts';
import { contextWith, frameIn, type Context, type CppFrame } from './context.ts';
import { convert } from './convert.ts';
import type { FunctionDeclaration } from './declarations.ts';
import { parametersOf, type Parameter } from './declarators.ts';
import { compileExpression, expressionAt } from './expressions.ts';
import { resolveType } from './lookup.ts';
import { within } from './names.ts';
import { chooseOverload, isOverloaded, overloadsOf, pointee } from './overloads.ts';
import { isDeadEnd, resultIfSkipped } from './shortcuts.ts';
import { compileBody } from './statements.ts';
import { bindTemplate, deduce } from './templates.ts';

/** All the overloads of a name. `home` is the class or namespace that declares them. */
export function functionNamed(path: string, home: Context, self?: Instance): Callable {
  const { owner } = home;
  const name = lastStep(path);
  const isMethod = owner?.overloads(name).every(({ isStatic }) => !isStatic);
  return new Overloads(path, home, {
    name,
    self,
    bind: isMethod
      ? (object) => functionNamed(path, home, object.kind === 'object' ? object : owner?.standIn)
      : undefined,
    parameterTypes() {
      const declaration = home.program.symbols.find(path)?.find((each) => each.kind === 'function');
      const context = { ...home, locals: bindTemplate(declaration?.template ?? [], [], home) };
      return declaration?.parameters.map(({ type }) => resolveType(type, context)) ?? [];
    },
    isDeadEnd: () => isDeadEnd(name, home),
    siteOf: () =>
      overloadsOf(path, home)
        .map(({ body, node }) => (body ?? node).site)
        .at(-1),
    run(call) {
      const skipped = call && resultIfSkipped(path, call, home);
      if (skipped) home.program.machine.trace?.skip('deadEnd', path, call.site);
      if (skipped) return unseen(call, home, pointee(skipped));
      const declaration = chooseOverload(path, call, home);
      if (declaration)
        return runFunction(
          declaration,
          contextWith(home, home.file, home.locals, self ?? (isMethod ? owner?.standIn : undefined)),
          call,
          { name: path, isGuess: isOverloaded(path, home) },
        );
      if (!call || !owner) return UNKNOWN;
      const base = owner.lineage.slice(1).find((each) => each.overloads(name).length > 0);
      if (base) return functionNamed(within(base.name, name), base.context, self).run(call);
      return (self && callForeignMethod(self, name, call, home)) ?? UNKNOWN;
    },
  });
}

/** A class only for the sake of its getter: an object literal that has one is slow to make, and slow to read. */
class Overloads implements Callable {
  readonly kind = 'function';
  readonly name: string;
  readonly self: Callable['self'];
  readonly bind: Callable['bind'];
  readonly parameterTypes: () => Value[];
  readonly isDeadEnd: Callable['isDeadEnd'];
  readonly siteOf: Callable['siteOf'];
  readonly run: (call?: Call) => Value;

  constructor(
    private readonly path: string,
    private readonly home: Context,
    parts: Omit<Overloads, 'kind' | 'code'>,
  ) {
    ({
      name: this.name,
      self: this.self,
      bind: this.bind,
      parameterTypes: this.parameterTypes,
      isDeadEnd: this.isDeadEnd,
      siteOf: this.siteOf,
      run: this.run,
    } = parts);
  }

  /** Finding it may load a source, so that waits until it is needed. */
  get code(): object {
    const { path, home } = this;
    return chooseOverload(path, undefined, home)?.body ?? home.program.symbols.find(path) ?? home;
  }
}

interface RunOptions {
  name: string;
  /** Runs once the parameters are bound, as a constructor's initialisers do. */
  prepare?: (frame: CppFrame) => void;
  isGuess?: boolean;
}

export function runFunction(
  declaration: FunctionDeclaration,
  home: Context,
  call: Call | undefined,
  options: RunOptions,
): Value {
  const { body, template, ownerTemplate, file } = declaration;
  const locals = new Scope(bindTemplate(template, deduce(declaration, call), home));
  for (const [index, name] of ownerTemplate.entries()) {
    const inClass = home.owner?.declaration.template[index]?.name ?? '';
    locals.cells.set(name, home.locals.find(inClass) ?? { value: UNKNOWN });
  }
  const context = contextWith(home, file, locals, home.self);
  if (!body)
    home.program.machine.trace?.skip('noDefinition', options.name, call?.site ?? declaration.node.site);
  const result = body && run(body, declaration.parameters, context, call, options);
  return convert(result ?? UNKNOWN, resolveType(declaration.returns, context), {
    context,
    site: call?.site,
    isReference: true,
  });
}

export function compileLambda(node: Syntax): (frame: CppFrame) => Callable {
  const parameters = parametersOf(node.child('declarator')?.child('parameters'));
  const body = node.child('body');
  const captures = (node.child('captures')?.children ?? []).flatMap((capture) => {
    const [name, value] = [capture.child('left')?.text, capture.child('right')];
    return name && value ? [{ name, value: compileExpression(value) }] : [];
  });
  const capturedNames = node.child('captures')?.text.match(/\w+/g) ?? [];
  return (frame) => {
    const context = frameIn(frame);
    for (const { name, value } of captures) context.locals.cells.set(name, { value: value(frame) });
    const lambda: Callable = {
      kind: 'function',
      name: 'lambda',
      code: body ?? node,
      self: frame.self,
      parameterTypes: () => parameters.map(({ type }) => resolveType(type, context)),
      isDeadEnd: () => frame.program.reach.holdsOnlyDeadEnds(body?.text ?? ''),
      siteOf: () => (body ?? node).site,
      isUntried:
        !frame.machine.isInCallback &&
        capturedNames.some((name) => context.locals.find(name)?.value?.kind === 'text'),
      run(call) {
        lambda.isUntried = false;
        return (body && run(body, parameters, context, call, { name: 'lambda' })) ?? UNKNOWN;
      },
    };
    frame.machine.defer([lambda]);
    return lambda;
  };
}

function run(
  body: Syntax,
  parameters: readonly Parameter[],
  context: Context,
  call: Call | undefined,
  { name, prepare, isGuess }: RunOptions,
): Value | undefined {
  return context.program.machine.enter({ code: body, name, self: context.self, call, isGuess }, () => {
    const frame = frameIn(context);
    bindParameters(parameters, call, frame);
    prepare?.(frame);
    compileBody(body, context.program.units)(frame);
    return resultOf(frame);
  });
}

function bindParameters(parameters: readonly Parameter[], call: Call | undefined, frame: CppFrame): void {
  for (const [index, { name, type: written, initial, isPack }] of parameters.entries()) {
    if (!name) continue;
    if (isPack) {
      frame.locals.cells.set(name, { value: list(call?.args.slice(index) ?? []) });
      continue;
    }
    const type = resolveType(written, frame);
    const variable = call?.cells?.[index];
    const isShared = (written.isReference || written.isPointer) && !written.isConst;
    if (isShared && variable && (variable.type ?? variable.value?.kind === 'text')) {
      frame.locals.cells.set(name, variable);
      continue;
    }
    const value =
      call?.args[index] ?? (call && initial ? expressionAt(initial)(frame) : unknownOf(pointee(type)));
    frame.locals.cells.set(name, {
      type,
      value: convert(value, type, { context: frame, site: call?.site, isReference: written.isReference }),
    });
  }
}
