import { memoize, own } from '@roscatalog/models';
import { itemAt, itemCell, leastPairOf, sizeOf } from '../evaluate/collections.ts';
import { choose, shortCircuit, type Expression } from '../evaluate/control.ts';
import { asState, fieldCell, optionsOf, valueIn } from '../evaluate/inspect.ts';
import { mapOptions } from '../evaluate/join.ts';
import { negate, not, operate } from '../evaluate/operators.ts';
import { remembered } from '../evaluate/remembered.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { concat } from '../evaluate/text.ts';
import { UNKNOWN, int, list, unknownOf, type Cell, type Value } from '../evaluate/values.ts';
import { compileArguments, compileCall, receiverIn } from './calls.ts';
import { CppClass } from './classes.ts';
import { construct } from './construct.ts';
import type { CppFrame } from './context.ts';
import { convert, convertExplicitly } from './convert.ts';
import { compileLambda } from './functions.ts';
import { literalOf } from './literals.ts';
import { lookUp, resolveType } from './lookup.ts';
import { parseName, type Name } from './names.ts';
import { defaultValue, isLiteral } from './variables.ts';

type Evaluate = Expression<CppFrame>;
/** The variable that an expression names, or a cell that just holds its value. */
type Place = (frame: CppFrame) => Cell;

const NAMES = /identifier$|^(template_function|primitive_type)$/;
const SPELLED: Readonly<Record<string, string>> = { and: '&&', or: '||', not: '!', not_eq: '!=' };

/** For code that is met while a program runs, such as an initialiser. It is compiled the first time. */
export const placeAt = memoize((node: Syntax) => compilePlace(node));
export const expressionAt = memoize((node: Syntax) => compileExpression(node));

export function compilePlace(node: Syntax | undefined): Place {
  if (!node) return () => ({ value: UNKNOWN });
  const place = placeCompilerFor(node.type);
  if (place) return place(node);
  const value = compileExpression(node);
  return (frame) => ({ value: value(frame) });
}

export function compileExpression(node: Syntax | undefined): Evaluate {
  if (!node) return () => UNKNOWN;
  const literal = literalOf(node);
  if (literal) return () => literal;
  if (placeCompilerFor(node.type)) {
    const place = compilePlace(node);
    return (frame) => valueIn(place(frame));
  }
  const known = own(EXPRESSIONS, node.type);
  if (known) return known(node);
  // Calls inside what the parser could not place still count.
  const parts = node.children.map(compileExpression);
  return (frame) => {
    const values = parts.map((part) => part(frame));
    return node.type === 'ERROR' ? UNKNOWN : (values.at(-1) ?? UNKNOWN);
  };
}

const placeCompilerFor = remembered(
  (type: string) => own(PLACES, type) ?? (NAMES.test(type) ? variable : undefined),
);

function variable(node: Syntax): Place {
  const { text } = node;
  const name = parseName(text);
  return (frame) => {
    const cell = lookUp(name, frame);
    const { self, program } = frame;
    if (cell.value?.kind !== 'external' || cell.type || name.steps.length > 1 || !self?.externals.length)
      return cell;
    // It may be a field of a base class from outside.
    const inherited = program.outside.attribute(self, text);
    return inherited ? { value: inherited } : /^[a-z]\w*_$/.test(text) ? fieldCell(self, text) : cell;
  };
}

const PLACES: Readonly<Record<string, (node: Syntax) => Place>> = {
  parenthesized_expression: ({ children }) => compilePlace(children.at(-1)),
  pointer_expression: (node) => compilePlace(node.child('argument')),
  parameter_pack_expansion: (node) => compilePlace(node.child('pattern')),
  field_expression(node) {
    const [owner, name] = [compilePlace(node.child('argument')), parseName(node.child('field')?.text ?? '')];
    return (frame) => {
      const receiver = receiverIn(owner(frame));
      if (receiver.kind !== 'either') return memberCell(receiver, name, frame);
      return { value: mapOptions(receiver, (option) => valueIn(memberCell(option, name, frame))) };
    };
  },
  subscript_expression(node) {
    const [owner, key] = [
      compileExpression(node.child('argument')),
      compileExpression(node.child('indices')?.children[0]),
    ];
    return (frame) => {
      const [collection, index] = [owner(frame), key(frame)];
      const cell = itemCell(collection, index);
      // A name that seems to be missing from a map was put there by code that could not be followed.
      if (cell?.type && !cell.value && collection.kind === 'map')
        cell.value =
          cell.type.kind === 'type' && cell.type.of === 'text'
            ? unknownOf(cell.type)
            : defaultValue(cell.type, node.site, frame);
      return cell ?? { value: itemAt(collection, index) };
    };
  },
  assignment_expression(node) {
    if (/^(std::|boost::)?tie$/.test(node.child('left')?.child('function')?.text ?? '')) return untie(node);
    const [target, source] = [compilePlace(node.child('left')), compileExpression(node.child('right'))];
    const [operator, right] = [operatorOf(node).slice(0, -1), node.child('right')];
    const isState = right !== undefined && isLiteral(right);
    const localName = node.child('left')?.text ?? '';
    return (frame) => {
      const value = source(frame);
      const cell = target(frame);
      // A pointer that is reset has still been set.
      if (value.kind === 'none' && cell.value?.kind === 'object') return cell;
      const result = convert(operator ? operate(operator, valueIn(cell), value) : value, cell.type, {
        context: frame,
        site: node.site,
      });
      frame.machine.assign(cell, isState && frame.locals.find(localName) !== cell ? asState(result) : result);
      return cell;
    };
  },
  binary_expression(node) {
    const operator = operatorOf(node);
    const right = compileExpression(node.child('right'));
    const array = operator === '/' && /^sizeof\s*\(?\s*(\w+)\s*\)?\s*\/\s*sizeof\b/.exec(node.text)?.[1];
    if (array) return (frame) => ({ value: sizeOf(valueIn(lookUp(parseName(array), frame))) });
    if (operator === '&&' || operator === '||') {
      const value = shortCircuit(operator === '&&', compileExpression(node.child('left')), right);
      return (frame) => ({ value: value(frame) });
    }
    const left = compilePlace(node.child('left'));
    return (frame) => {
      const cell = left(frame);
      const a = valueIn(cell);
      const b = right(frame);
      if (operator === '%' && a.kind === 'text') return { value: fillNext(a, b) };
      if (operator !== '<<' || !optionsOf(a).every(({ kind }) => kind === 'text'))
        return { value: operate(operator, a, b) };
      // A string stream is the text that has been written to it.
      frame.machine.assign(cell, b.kind === 'external' && b.path.startsWith('std.') ? a : concat(a, b));
      return cell;
    };
  },
};

const EXPRESSIONS: Readonly<Record<string, (node: Syntax) => Evaluate>> = {
  this: () => (frame) => frame.self ?? UNKNOWN,
  call_expression: (node) => compileCall(node),
  lambda_expression: (node) => compileLambda(node),
  concatenated_string({ children }) {
    const parts = children.map(compileExpression);
    return (frame) => concat(...parts.map((part) => part(frame)));
  },
  initializer_list({ children }) {
    const braces = children.map((child) => child.child('designator')?.text.replace('.', ''));
    const items = children.map((child) =>
      compileExpression(child.type === 'initializer_pair' ? child.child('value') : child),
    );
    return (frame) => ({ ...list(items.map((item) => item(frame))), braces });
  },
  compound_literal_expression: (node) => converted(node),
  cast_expression: (node) => converted(node),
  new_expression(node) {
    const [type, args] = [
      parseName(node.child('type')?.text ?? ''),
      compileArguments(node.child('arguments')),
    ];
    if (node.child('declarator')) return () => UNKNOWN;
    return (frame) => construct(resolveType(type, frame), { ...args(frame), site: node.site }, frame);
  },
  unary_expression(node) {
    const [operator, operand] = [operatorOf(node), compileExpression(node.child('argument'))];
    const apply =
      operator === '!'
        ? not
        : operator === '-'
          ? negate
          : (value: Value) => (operator === '+' ? value : UNKNOWN);
    return (frame) => apply(operand(frame));
  },
  update_expression(node) {
    const [operator, target] = [operatorOf(node), compilePlace(node.child('argument'))];
    const isPrefix = node.children[0]?.field === 'operator';
    return (frame) => {
      const cell = target(frame);
      const before = valueIn(cell);
      // Nobody knows how often a callback has counted already.
      const isLate =
        frame.machine.isInCallback && frame.locals.find(node.child('argument')?.text ?? '') !== cell;
      frame.machine.assign(cell, operate(operator.charAt(0), isLate ? unknownOf(cell.type) : before, int(1)));
      return isPrefix ? valueIn(cell) : before;
    };
  },
  conditional_expression(node) {
    const [condition, yes, no] = ['condition', 'consequence', 'alternative'].map((field) =>
      compileExpression(node.child(field)),
    ) as [Evaluate, Evaluate, Evaluate];
    return (frame) =>
      choose(
        frame.machine,
        condition(frame),
        () => yes(frame),
        () => no(frame),
      );
  },
  sizeof_expression: () => () => UNKNOWN,
  delete_expression: () => () => UNKNOWN,
};

/** `std::tie(a, b) = pair`. */
function untie(node: Syntax): Place {
  const targets = (node.child('left')?.child('arguments')?.children ?? []).map(compilePlace);
  const source = compileExpression(node.child('right'));
  return (frame) => {
    const value = source(frame);
    for (const [index, target] of targets.entries()) {
      const cell = target(frame);
      const part = convert(itemAt(value, int(index)), cell.type, { context: frame, site: node.site });
      frame.machine.assign(cell, part);
    }
    return { value };
  };
}

function operatorOf(node: Syntax): string {
  const written = node.child('operator')?.text ?? '';
  return own(SPELLED, written) ?? written;
}

function converted(node: Syntax): Evaluate {
  const [type, value] = [parseName(node.child('type')?.text ?? ''), compileExpression(node.child('value'))];
  return (frame) =>
    convertExplicitly(value(frame), resolveType(type, frame), { context: frame, site: node.site });
}

function memberCell(owner: Value, name: Name, frame: CppFrame): Cell {
  const field = name.steps.at(-1)?.name ?? '';
  if (owner.kind === 'unknown' && owner.entry) return memberCell(owner.entry, name, frame);
  // The start of a range is not told apart from the map itself.
  if (owner.kind === 'map' && (field === 'first' || field === 'second'))
    return memberCell(leastPairOf(owner), name, frame);
  if (owner.kind === 'list' && (field === 'first' || field === 'second'))
    return itemCell(owner, int(Number(field === 'second'))) ?? { value: UNKNOWN };
  const held = owner.kind === 'object' ? owner.fields.get(field) : undefined;
  if (held) return held;
  const known = frame.program.outside.attribute(owner, field);
  if (known || owner.kind !== 'object') return { value: known ?? UNKNOWN };
  return owner.class instanceof CppClass && owner.externals.length === 0
    ? lookUp(name, owner.class.context)
    : fieldCell(owner, field);
}

/** Boost's `format("a%d") % 1`, which takes its arguments one at a time. */
function fillNext(template: Value & { kind: 'text' }, argument: Value): Value {
  const { 0: mark = '', index = template.value.length } =
    /%(?:\d+%|[-+ #\d.]*[a-z])/.exec(template.value) ?? {};
  const part = (value: string): Value => ({ ...template, value, from: undefined });
  return concat(
    part(template.value.slice(0, index)),
    argument,
    part(template.value.slice(index + mark.length)),
  );
}
