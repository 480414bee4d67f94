import { shortNameOf, valueIn } from '../evaluate/inspect.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, instanceOf, type Call, type Instance, type Value } from '../evaluate/values.ts';
import { initializersOf } from './declarations.ts';
import { argumentsAt } from './calls.ts';
import { CppClass } from './classes.ts';
import { contextWith, frameIn, type Context, type CppFrame } from './context.ts';
import { convert } from './convert.ts';
import { runFunction } from './functions.ts';
import { lookUp, resolveType } from './lookup.ts';
import { lastName, parseName, within } from './names.ts';
import { chooseOverload } from './overloads.ts';
import { constructStandard } from './standard/types.ts';
import { initialize } from './variables.ts';

export function construct(type: Value, call: Call, context: Context): Value {
  const { machine, outside } = context.program;
  machine.defer(call.args);
  if (type.kind === 'type') return constructStandard(type, call, context);
  const [only] = call.args.length === 1 ? call.args : [];
  if (type instanceof CppClass) {
    if (only?.kind === 'object' && only.class === type) return only;
    const self = instanceOf(type);
    machine.addObject(self);
    build(type, self, call);
    return self;
  }
  if (type.kind !== 'external') return only ?? UNKNOWN;
  // A copy, or a reference to the base of an object.
  if (only?.kind === 'object' && only.externals.some(({ path }) => path === type.path)) return only;
  // An enumeration is a cast of its number.
  if (only && context.program.symbols.isEnum(type.path)) return only;
  return outside.call(type, call) ?? instanceOf(type);
}

/** Runs the constructor of one of an object's classes. */
function build(type: CppClass, self: Instance, call: Call): void {
  const context = { ...type.context, self };
  const constructor = chooseOverload(within(type.name, type.ownName), call, context);
  if (constructor?.body) {
    runFunction(constructor, context, call, {
      name: type.name,
      prepare(frame) {
        initializeParts(type, self, initializersOf(constructor), frame, call);
      },
    });
    return;
  }
  context.program.machine.enter({ code: type.declaration, name: type.name, self, call }, () => {
    const [base] = type.bases;
    const isAggregate = !constructor && !base;
    // Without a constructor of its own, it inherits its base's or takes its fields in order.
    initializeParts(type, self, [], frameIn(context), call, !constructor && base ? call : undefined);
    if (isAggregate) fillFields(type, self, call, context);
    return UNKNOWN;
  });
}

function initializeParts(
  type: CppClass,
  self: Instance,
  initializers: readonly Syntax[],
  frame: CppFrame,
  { site }: Call,
  inherited?: Call,
): void {
  const written = initializers.map((node) => ({
    name: parseName(node.children[0]?.text ?? ''),
    list: node.children.at(-1),
    site: node.site,
  }));
  const { fields } = type.declaration;
  const calls = written
    .filter(({ name }) => !fields.some((field) => field.name === lastName(name)))
    .map((each) => ({
      target: valueIn(lookUp(each.name, frame, true)),
      call: (): Call => ({ ...(each.list ? argumentsAt(each.list)(frame) : { args: [] }), site: each.site }),
    }));

  const delegation = calls.find(({ target }) => target instanceof CppClass && target.name === type.name);
  if (delegation) {
    build(type, self, delegation.call());
    return;
  }
  for (const [index, base] of type.bases.entries()) {
    const call = calls
      .find(({ target }) => base.kind !== 'unknown' && shortNameOf(target) === shortNameOf(base))
      ?.call() ??
      (index === 0 ? inherited : undefined) ?? { args: [], site };
    if (base instanceof CppClass) build(base, self, call);
    if (base.kind !== 'external') continue;
    self.externals.push(base);
    frame.machine.defer(call.args);
    frame.program.outside.call(base, call, self);
  }
  for (const field of fields) {
    const initial = written.find(({ name }) => lastName(name) === field.name)?.list;
    const inClass = frameIn(contextWith(type.context, type.context.file, type.context.locals, self));
    self.fields.set(
      field.name,
      initialize(
        initial ? { ...field, initial } : field,
        initial ? frame : inClass,
        true,
        resolveType(field.type, inClass),
      ),
    );
  }
}

function fillFields(
  { declaration }: CppClass,
  self: Instance,
  { args, named, site }: Call,
  context: Context,
): void {
  for (const [index, { name }] of declaration.fields.entries()) {
    const [cell, value] = [self.fields.get(name), named?.get(name) ?? args[index]];
    if (cell?.type && value) cell.value = convert(value, cell.type, { context, site });
  }
}
