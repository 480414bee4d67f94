import { own } from '@roscatalog/models';
import { append, boundedList, dictionaryOf, itemAt, itemsOf, pairsOf } from '../evaluate/collections.ts';
import { choose, nothing, shortCircuit, type Expression } from '../evaluate/control.ts';
import { isConfigured, truthOf } from '../evaluate/inspect.ts';
import { forEach } from '../evaluate/loops.ts';
import type { Flow } from '../evaluate/machine.ts';
import { negate, not } from '../evaluate/operators.ts';
import { Scope } from '../evaluate/scope.ts';
import { CHAINED_COMPARISONS } from '../evaluate/pruning.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { concat } from '../evaluate/text.ts';
import {
  NONE,
  UNKNOWN,
  bool,
  external,
  float,
  int,
  list,
  type List,
  type Value,
} from '../evaluate/values.ts';
import { attributeOf, foreignMethod } from './attributes.ts';
import { callValue, compileCall } from './calls.ts';
import { frameIn, type PythonFrame } from './context.ts';
import { iterable } from './enumerations.ts';
import { compileFunction, compileYield } from './functions.ts';
import { settled, tested } from './inputs.ts';
import { operateIn, slice } from './operators.ts';
import { compileString } from './strings.ts';
import { compileAssignment, compileTarget } from './targets.ts';

type Evaluate = Expression<PythonFrame>;

export function compileExpression(node: Syntax | undefined): Evaluate {
  if (!node) return constant(UNKNOWN);
  const known = own(EXPRESSIONS, node.type);
  if (known) return known(node);
  // Calls inside what is not understood still count.
  const parts = node.children.map(compileExpression);
  const isTransparent = node.type === 'parenthesized_expression' || node.type === 'await';
  return (frame) => {
    const last = parts.map((part) => part(frame)).at(-1);
    return isTransparent ? (last ?? UNKNOWN) : UNKNOWN;
  };
}

function constant(value: Value): Evaluate {
  return () => value;
}

const EXPRESSIONS: Readonly<Record<string, (node: Syntax) => Evaluate>> = {
  true: () => constant(bool(true)),
  false: () => constant(bool(false)),
  none: () => constant(NONE),
  integer({ text }) {
    const digits = text.replace(/_|l$/gi, '');
    return constant(
      /^(\d{1,40}|0x[\da-f]{1,32}|0o[0-7]{1,40}|0b[01]{1,128})$/i.test(digits)
        ? int(BigInt(digits))
        : UNKNOWN,
    );
  },
  float: ({ text }) => constant(/j$/i.test(text) ? UNKNOWN : float(Number(text.replaceAll('_', '')))),
  string: (node) => compileString(node),
  concatenated_string({ children }) {
    const parts = children.map(compileExpression);
    return (frame) => concat(...parts.map((part) => part(frame)));
  },
  identifier:
    ({ text: name }) =>
    ({ locals, module, interpreter, owner }) =>
      locals.find(name)?.value ??
      (name === '__class__' ? owner : undefined) ??
      interpreter.undeclared(module, name),
  attribute(node) {
    const [owner, name, { site }] = [
      compileExpression(node.child('object')),
      node.child('attribute')?.text ?? '',
      node,
    ];
    return (frame) => {
      const self = owner(frame);
      return (
        attributeOf(self, name, site, frame.interpreter) ??
        foreignMethod(self, name, frame.interpreter) ??
        UNKNOWN
      );
    };
  },
  subscript(node) {
    const [whole, index] = [compileExpression(node.child('value')), node.child('subscript')];
    if (index?.type === 'slice') return sliced(whole, index);
    const key = compileExpression(index);
    return (frame) => {
      const [value, at] = [whole(frame), key(frame)];
      const item = frame.interpreter.inputs?.subscript(value, at);
      if (item) return item;
      if (value.kind === 'external' && value.path === 'os.environ')
        return callValue(external('os.getenv'), { args: [at], site: node.site }, frame.interpreter);
      // `Base[T]` is still the class.
      if (value.kind === 'class') return value;
      return itemAt(settled(value, frame), settled(at, frame, value));
    };
  },
  call: (node) => compileCall(node),
  yield: (node) => compileYield(node),
  lambda: (node) => compileFunction(node),
  assignment: (node) => compileAssignment(node),
  augmented_assignment: (node) => compileAssignment(node),
  named_expression: (node) => compileAssignment(node),
  list: sequence,
  tuple: sequence,
  set: sequence,
  expression_list: sequence,
  pair: sequence,
  dictionary(node) {
    const pairs = sequence(node);
    return (frame) => mapOf(pairs(frame));
  },
  list_comprehension: comprehension,
  set_comprehension: comprehension,
  generator_expression: comprehension,
  dictionary_comprehension(node) {
    const pairs = comprehension(node);
    return (frame) => mapOf(pairs(frame));
  },
  conditional_expression({ children }) {
    const [yes, condition, no] = [
      compileExpression(children[0]),
      tested(compileExpression(children[1])),
      compileExpression(children[2]),
    ];
    return (frame) =>
      choose(
        frame.machine,
        condition(frame),
        () => yes(frame),
        () => no(frame),
      );
  },
  boolean_operator: (node) =>
    shortCircuit(
      node.child('operator')?.text === 'and',
      tested(compileExpression(node.child('left'))),
      compileExpression(node.child('right')),
    ),
  not_operator(node) {
    const operand = compileExpression(node.child('argument'));
    return (frame) => {
      const value = operand(frame);
      return frame.interpreter.inputs?.operate('not', value, NONE) ?? not(value);
    };
  },
  unary_operator(node) {
    const [operator, operand] = [node.child('operator')?.text, compileExpression(node.child('argument'))];
    return (frame) => {
      if (operator !== '-') return operator === '+' ? operand(frame) : UNKNOWN;
      const value = operand(frame);
      return frame.interpreter.inputs?.operate('*', value, int(-1)) ?? negate(value);
    };
  },
  binary_operator: (node) =>
    operation(node.child('operator')?.text ?? '', node.child('left'), node.child('right')),
  comparison_operator({ children, origin }) {
    const operands = children.filter(({ field }) => field !== 'operators');
    const comparisons = operands.slice(1).map((right, index) => {
      const written = origin.text.slice(operands[index]?.end, right.start);
      return operation(
        written
          .replace(/#.*|\\/g, '')
          .trim()
          .replace(/\s+/, ' '),
        operands[index],
        right,
      );
    });
    return comparisons
      .slice(0, CHAINED_COMPARISONS)
      .reduce(
        (all, next) => shortCircuit(true, tested(all), next),
        comparisons.length > 0 ? constant(bool(true)) : constant(UNKNOWN),
      );
  },
};

function operation(operator: string, left: Syntax | undefined, right: Syntax | undefined): Evaluate {
  const [a, b] = [compileExpression(left), compileExpression(right)];
  if (operator !== '/' || !left) return (frame) => operateIn(frame, operator, a(frame), b(frame));
  // Paths are joined by dividing them.
  return (frame) => {
    const [whole, part] = [a(frame), b(frame)];
    const joined = frame.interpreter.outside.callMethod(whole, '__truediv__', {
      args: [part],
      site: left.site,
    });
    return joined ?? operateIn(frame, operator, whole, part);
  };
}

function sequence({ children }: Syntax): (frame: PythonFrame) => List {
  const parts = children.map((node) => ({
    isSpread: node.type.endsWith('_splat'),
    value: compileExpression(node.type.endsWith('_splat') ? node.children[0] : node),
    node,
  }));
  return (frame) => {
    const lists = parts.map(({ isSpread, value: evaluate, node }) => {
      const value = evaluate(frame);
      return !isSpread
        ? list([value])
        : value.kind === 'map' && node.type === 'dictionary_splat'
          ? pairsOf(value)
          : itemsOf(value);
    });
    const whole = boundedList(lists.flatMap(({ items }) => items));
    return lists.some(({ isOpen }) => isOpen) ? { ...whole, isOpen: true } : whole;
  };
}

function mapOf({ items, isOpen }: List): Value {
  const map = dictionaryOf(items);
  return isOpen ? { ...map, isOpen } : map;
}

function comprehension({ children: [body, ...rest] }: Syntax): (frame: PythonFrame) => List {
  const item = compileExpression(body);
  const clauses = rest.map((node) => ({
    assign: node.type === 'for_in_clause' ? compileTarget(node.child('left')) : undefined,
    value:
      node.type === 'if_clause'
        ? tested(compileExpression(node.children[0]))
        : compileExpression(node.child('right') ?? node.children[0]),
  }));
  return (outer) => {
    const frame = frameIn(outer, new Scope(outer.locals));
    const { machine } = frame;
    const [items, { branches }] = [list([]), machine];
    let isOpen = false;
    const run = (index: number): Flow => {
      const clause = clauses[index];
      const value = (clause?.value ?? item)(frame);
      if (!clause) {
        isOpen ||= machine.branches > branches;
        append(items, value, machine.path.conditionAtBest);
      } else if (clause.assign)
        forEach(machine, iterable(value), (each) => void (clause.assign?.(frame, each), run(index + 1)));
      else if (truthOf(value) === undefined || (!machine.isOneRun && isConfigured(value)))
        machine.fork(value, () => run(index + 1), nothing);
      else if (truthOf(value)) run(index + 1);
      return undefined;
    };
    run(0);
    return { ...items, isOpen: items.isOpen ?? isOpen };
  };
}

function sliced(whole: Evaluate, { children, origin, start }: Syntax): Evaluate {
  const bounds: (Evaluate | undefined)[] = [undefined, undefined, undefined];
  let [position, end] = [0, start];
  for (const child of children) {
    position += origin.text.slice(end, child.start).split(':').length - 1;
    [bounds[position], end] = [compileExpression(child), child.end];
  }
  return (frame) =>
    slice(
      settled(whole(frame), frame),
      bounds.map((bound) => bound && settled(bound(frame), frame)),
    );
}
