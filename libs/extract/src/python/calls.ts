import { dictionaryOf, itemsOf } from '../evaluate/collections.ts';
import type { Expression } from '../evaluate/control.ts';
import { knownText, valueIn } from '../evaluate/inspect.ts';
import { mapOptions } from '../evaluate/join.ts';
import { calculate } from '../evaluate/mathematics.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import {
  NONE,
  UNKNOWN,
  external,
  instanceOf,
  lastStep,
  list,
  type Call,
  type External,
  type Value,
} from '../evaluate/values.ts';
import { asSeenFrom, attributeOf } from './attributes.ts';
import { callBuiltin, convertTo } from './builtins.ts';
import { PythonClass } from './classes.ts';
import type { PythonFrame } from './context.ts';
import { compileExpression } from './expressions.ts';
import type { Interpreter } from './interpreter.ts';
import { callStandardMethod } from './methods.ts';
import { callOnOnlyOwner, deferClasses } from './out-of-sight.ts';

export function compileCall(node: Syntax): Expression<PythonFrame> {
  const callee = node.child('function');
  const [object, method] =
    callee?.type === 'attribute' ? [callee.child('object'), callee.child('attribute')] : [];
  const args = compileArguments(node.child('arguments'), method ?? node);
  if (!object || !method) {
    const value = compileExpression(callee);
    return (frame) => callValue(value(frame), args(frame), frame.interpreter);
  }
  const name = method.text;
  if (object.child('function')?.text === 'super') return (frame) => callInherited(name, args(frame), frame);
  const receiver = compileExpression(object);
  return (frame) => {
    const target = receiver(frame);
    const call = args(frame);
    return mapOptions(target, (option) => callMethod(option, name, call, frame.interpreter));
  };
}

export function compileArguments(list: Syntax | undefined, { site }: Syntax): (frame: PythonFrame) => Call {
  const parts = (list?.type === 'generator_expression' ? [list] : (list?.children ?? [])).map((node) => ({
    type: node.type,
    name: node.type === 'keyword_argument' ? node.child('name')?.text : undefined,
    value: compileExpression(/^keyword_argument$|_splat$/.test(node.type) ? node.children.at(-1) : node),
  }));
  return (frame) => {
    const args: Value[] = [];
    const named = new Map<string, Value>();
    for (const { type, name, value: evaluate } of parts) {
      const value = evaluate(frame);
      if (name) named.set(name, value);
      else if (type === 'list_splat')
        args.push(...(value.kind === 'list' ? itemsOf(value).items : [UNKNOWN]));
      else if (type !== 'dictionary_splat') args.push(value);
      else if (value.kind === 'map')
        for (const { key, cell } of value.entries.values()) named.set(knownText(key) ?? '', valueIn(cell));
    }
    frame.machine.defer(named.size > 0 ? [...args, ...named.values()] : args);
    return { args, named, site };
  };
}

export function callValue(callee: Value, call: Call, interpreter: Interpreter): Value {
  if (callee instanceof PythonClass) {
    if (!interpreter.inputs) deferClasses(call, interpreter);
    return callee.instantiate(call, interpreter);
  }
  switch (callee.kind) {
    case 'function':
      return interpreter.inputs?.call(callee, call) ?? callee.run(call);
    case 'type':
      return interpreter.inputs?.convert(callee, call) ?? convertTo(callee, call);
    case 'external':
      return callForeign(callee, call, interpreter);
    case 'object':
      return callMethod(callee, '__call__', call, interpreter);
    case 'either':
      return mapOptions(callee, (option) => callValue(option, call, interpreter));
    default:
      return UNKNOWN;
  }
}

function callForeign(callee: External, call: Call, interpreter: Interpreter): Value {
  const { outside } = interpreter;
  const known = outside.describes(callee.path)
    ? outside.call(callee, call)
    : (callBuiltin(callee.path, call, interpreter) ??
      calculate(callee.path, call.args) ??
      outside.call(callee, call));
  return (
    known ??
    (/^[A-Z]/.test(lastStep(callee.path))
      ? { ...instanceOf(callee, Object.fromEntries(call.named ?? [])), call }
      : UNKNOWN)
  );
}

export function callMethod(receiver: Value, name: string, call: Call, interpreter: Interpreter): Value {
  const [first, ...rest] = [call.named?.get('self') ?? [], call.args].flat();
  // `Node.__init__(self, 'name')` is the older spelling of `super().__init__('name')`.
  if (name === '__init__' && first?.kind === 'object' && receiver.kind !== 'object') {
    if (receiver instanceof PythonClass) receiver.initialize(first, { ...call, args: rest }, interpreter);
    if (receiver.kind === 'external')
      interpreter.outside.call(external(receiver.path), { ...call, args: rest }, first);
    return NONE;
  }
  // Any other method may be called in that way too.
  if (
    receiver.kind === 'external' &&
    first?.kind === 'object' &&
    first.externals.some(({ path }) => lastStep(path) === lastStep(receiver.path))
  )
    return interpreter.outside.callMethod(first, name, { ...call, args: rest }) ?? UNKNOWN;
  if (receiver.kind === 'type' && name === 'fromkeys' && first?.kind === 'list' && !first.isOpen)
    return dictionaryOf(first.items.map((key) => list([key, rest[0] ?? NONE])));
  const hasMembers = receiver.kind === 'object' || receiver.kind === 'class' || receiver.kind === 'external';
  const member = hasMembers ? attributeOf(receiver, name, call.site, interpreter) : undefined;
  if (member) return callValue(member, call, interpreter);
  const result =
    interpreter.outside.callMethod(receiver, name, call) ??
    callStandardMethod(receiver, name, call, interpreter.machine.path);
  if (!result && receiver.kind === 'unknown' && !receiver.type && !interpreter.inputs)
    callOnOnlyOwner(name, call, interpreter);
  return result ?? UNKNOWN;
}

function callInherited(name: string, call: Call, { self, owner, interpreter }: PythonFrame): Value {
  if (self?.kind !== 'object' || !(self.class instanceof PythonClass)) return UNKNOWN;
  if (name === '__init__') {
    self.class.initialize(self, call, interpreter, owner);
    return NONE;
  }
  const member = asSeenFrom(self, self.class, self.class.find(name, owner), call.site);
  return member
    ? callValue(member, call, interpreter)
    : (interpreter.outside.callMethod(self, name, call) ?? UNKNOWN);
}
