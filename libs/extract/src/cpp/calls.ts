import { memoize } from '@roscatalog/models';
import { itemAt, openIfEmpty } from '../evaluate/collections.ts';
import type { Expression } from '../evaluate/control.ts';
import { isScalar, valueIn } from '../evaluate/inspect.ts';
import { mapOptions } from '../evaluate/join.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import {
  UNKNOWN,
  copyWith,
  int,
  lastStep,
  unknownOf,
  type Call,
  type Cell,
  type External,
  type Value,
} from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import { construct } from './construct.ts';
import type { Context, CppFrame } from './context.ts';
import { compileExpression, compilePlace } from './expressions.ts';
import { argumentsOf, lookUp } from './lookup.ts';
import { lastName, parseName, scopeOf, within, type Name } from './names.ts';
import { pointee } from './overloads.ts';
import { asFormatter, callStandardFunction } from './standard/functions.ts';
import { callPointerMethod, callStandardMethod } from './standard/methods.ts';

/** For a list that is met while a program runs. It is compiled the first time. */
export const argumentsAt = memoize((node: Syntax) => compileArguments(node));

/** Takes a list in brackets or braces. */
export function compileArguments(list: Syntax | undefined): (frame: CppFrame) => Call {
  if (!list) return ({ file }) => ({ args: [], site: { path: file, line: 1 } });
  const { site } = list;
  const parts = list.children.map((node) => ({
    place: compilePlace(node),
    isPack: node.type === 'parameter_pack_expansion',
  }));
  return (frame) => {
    const cells: Cell[] = [];
    for (const { place, isPack } of parts) {
      const cell = place(frame);
      if (isPack && cell.value?.kind === 'list') cells.push(...cell.value.items.map((value) => ({ value })));
      else cells.push(cell);
    }
    return { args: cells.map(valueIn), cells, site };
  };
}

export function compileCall(node: Syntax): Expression<CppFrame> {
  const callee = node.child('function');
  const compiledArguments = compileArguments(node.child('arguments'));
  if (!callee) return () => UNKNOWN;
  if (callee.text === 'SLOT') return compileSlot(node);
  const isMember = callee.type === 'field_expression';
  const isNamed = isMember || /identifier$|^(template_function|primitive_type)$/.test(callee.type);
  const name = parseName(isMember ? (callee.child('field')?.text ?? '') : isNamed ? callee.text : '');
  const last = name.steps.at(-1) ?? { name: '', path: '', scope: '', args: undefined };
  // The line of a call is that of its name, however long the chain before it or the template arguments after.
  const { site } = callee.child('field') ?? callee;
  const callIn = (frame: CppFrame): Call => {
    const { args, cells } = compiledArguments(frame);
    return { args, cells, site, typeArgs: last.args && argumentsOf(last, frame) };
  };

  if (isMember) {
    const [receiver, isArrow] = [
      compilePlace(callee.child('argument')),
      callee.child('operator')?.text === '->',
    ];
    return (frame) => callMember(receiver(frame), last.name, callIn(frame), isArrow, frame);
  }
  if (isNamed) return (frame) => callNamed(name, callIn(frame), frame);
  const value = compileExpression(callee);
  return (frame) => callValue(value(frame), callIn(frame), frame);
}

/** Qt's `SLOT(update())` names a method that is called later. */
function compileSlot(node: Syntax): Expression<CppFrame> {
  return compileExpression(node.child('arguments')?.children[0]?.child('function'));
}

function callNamed(name: Name, call: Call, context: Context): Value {
  const callee = calleeOf(name, call, context);
  const { self } = context;
  if (callee.kind === 'external' && self && !context.program.outside.standsInFor?.(callee.path)) {
    // It may be a method of a base class from outside.
    const isInherited =
      name.steps.length === 1 || self.externals.some(({ path }) => path === scopeOf(callee.path));
    const result =
      isInherited && self.externals.length > 0
        ? callForeignMethod(self, lastStep(callee.path), call, context)
        : undefined;
    if (result) return result;
  }
  return asFormatter(lastName(name), call) ?? callValue(callee, call, context);
}

/** A bare name is also sought in the namespaces of its arguments' classes, and of their bases. */
function calleeOf(name: Name, { args }: Call, context: Context): Value {
  const callee = valueIn(lookUp(name, context));
  if (callee.kind !== 'external' || name.steps.length > 1) return callee;
  if (!context.program.symbols.scopesWith(lastName(name))) return callee;
  const scope = args
    .flatMap((arg) => (arg.kind === 'object' && arg.class instanceof CppClass ? arg.class.lineage : []))
    .map((type) => scopeOf(type.name))
    .find((each) => context.program.symbols.find(within(each, lastName(name)))?.[0]?.kind === 'function');
  return scope === undefined ? callee : valueIn(lookUp(name, { ...context, scope }));
}

export function callValue(callee: Value, call: Call, context: Context): Value {
  context.program.machine.defer(call.args);
  switch (callee.kind) {
    case 'function':
      return callee.run(call);
    case 'class':
    case 'type':
      return construct(callee, call, context);
    case 'external':
      return callForeign(callee, call, context);
    case 'object':
      return callMember({ value: callee }, 'operator()', call, true, context);
    case 'either':
      return mapOptions(callee, (option) => callValue(option, call, context));
    default:
      return UNKNOWN;
  }
}

/** Other libraries name their versions of `std::make_shared` like this. */
const FACTORY = /^make_?(shared|unique|impl|ptr)/i;

function callForeign(callee: External, call: Call, context: Context): Value {
  const standard = callStandardFunction(callee, call, context);
  if (standard) return standard;
  const [made] = callee.args;
  if (made instanceof CppClass && FACTORY.test(lastStep(callee.path)))
    return construct(made, { ...call, typeArgs: undefined }, context);
  if (/^[A-Z]\w*[a-z]/.test(lastStep(callee.path)) || /QoS$/.test(callee.path))
    return construct(callee, call, context);
  return context.program.outside.call(callee, call) ?? unseen(call, context);
}

function callMember(cell: Cell, name: string, call: Call, isArrow: boolean, context: Context): Value {
  context.program.machine.defer(call.args);
  const ofPointer = isArrow ? undefined : callPointerMethod(cell, name, call, context);
  if (ofPointer) return ofPointer;
  return mapOptions(receiverIn(cell), (receiver) => {
    // An entry of a map of functions.
    if (receiver.kind === 'list' && name === 'second')
      return callValue(itemAt(receiver, int(1)), call, context);
    if (receiver.kind === 'object') {
      const method = receiver.class instanceof CppClass ? receiver.class.method(name) : undefined;
      if (method) return (method.bind?.(receiver) ?? method).run(call);
      const field = receiver.fields.get(name)?.value;
      if (field?.kind === 'function') return field.run(call);
    }
    return (
      callForeignMethod(receiver, name, call, context) ??
      callStandardMethod(cell, name, call, context) ??
      unseen(call, context)
    );
  });
}

export function callForeignMethod(
  receiver: Value,
  name: string,
  call: Call,
  { program }: Context,
): Value | undefined {
  if (/^(shared|weak)_from_this$/.test(name)) return receiver;
  program.machine.defer(call.args);
  return program.outside.callMethod(receiver, name, call);
}

/** A pointer that is null or unknown here is set by the time that it is used, so its type stands in. */
export function receiverIn(cell: Cell): Value {
  const value = valueIn(cell);
  if (value.kind !== 'none' && value.kind !== 'unknown') return value;
  const declared = cell.type?.kind === 'unknown' ? undefined : cell.type;
  const type = (value.kind === 'unknown' ? value.type : undefined) ?? declared;
  const target = type && pointee(type);
  return target instanceof CppClass ? target.standIn : { ...value, kind: 'unknown', type: target };
}

/** Code that is out of sight may change a variable that is passed to it. */
export function unseen({ cells = [] }: Call, { program }: Context, result?: Value): Value {
  for (const cell of cells) {
    const value = cell?.type && cell.value;
    if (value && isScalar(value) && (!value.isSoft || value.isState))
      program.machine.assign(cell, copyWith(value, { isSoft: true, isState: false }));
    else if (value && cell.isScratch) openIfEmpty(value);
  }
  return unknownOf(result);
}
