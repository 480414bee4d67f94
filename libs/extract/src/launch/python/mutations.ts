import { own } from '@roscatalog/models';
import { findEntry } from '../../evaluate/collections.ts';
import { knownNumber, truthOf, valueIn } from '../../evaluate/inspect.ts';
import {
  NONE,
  UNKNOWN,
  basicType,
  int,
  type Call,
  type Dictionary,
  type List,
  type Value,
} from '../../evaluate/values.ts';
import { convertTo } from '../../python/builtins.ts';
import { callStandardMethod } from '../../python/methods.ts';
import { operateAsPython } from '../../python/operators.ts';
import type { Run } from './run.ts';
import { inOrder } from './sequences.ts';
import { settled } from './symbols.ts';

// Taking things out of lists and dictionaries. A node's code is followed as if nothing ever were, since what it has
// held once may have made a port. In a launch file it decides which nodes start, and with which words.

function truthOfEquality(a: Value, b: Value, { interpreter: { inputs } }: Run): boolean | undefined {
  if (a === b || a.kind === 'object' || b.kind === 'object') return a === b;
  const equality = inputs?.operate('==', a, b) ?? operateAsPython('==', a, b);
  return truthOf(inputs?.tested(equality) ?? equality);
}

/** Undefined if it is not known to be there. */
function positionOf({ items }: List, item: Value, run: Run): number | undefined {
  for (const [index, each] of items.entries()) {
    const isEqual = truthOfEquality(item, each, run);
    if (isEqual !== false) return isEqual ? index : undefined;
  }
  return undefined;
}

/** Where it is not known what is taken out, or whether, the list says that it is not exact. */
function takeOut(self: List, position: number | undefined, { machine }: Run): Value {
  const isKnown = position !== undefined && machine.branches === 0;
  if (!isKnown) self.isOpen = true;
  return (isKnown ? self.items.splice(position, 1)[0] : undefined) ?? UNKNOWN;
}

type Method = (self: List, argument: Value | undefined, run: Run, call: Call) => Value;

const OF_LISTS: Readonly<Record<string, Method>> = {
  remove(self, item = UNKNOWN, run) {
    takeOut(self, positionOf(self, item, run), run);
    return NONE;
  },
  pop: (self, index = int(-1), run) => takeOut(self, knownNumber(settled(index, run)), run),
  index(self, item = UNKNOWN, run) {
    const position = positionOf(self, item, run);
    return position === undefined ? UNKNOWN : int(position);
  },
  sort(self, _, run, call) {
    Object.assign(self, inOrder(self, call, run));
    return NONE;
  },
  clear(self, _, { machine }) {
    Object.assign(self, machine.branches === 0 ? { items: [], isOpen: false } : { isOpen: true });
    return NONE;
  },
  reverse(self) {
    self.items.reverse();
    return NONE;
  },
};

function pop(self: Dictionary, key: Value, fallback: Value, run: Run): Value {
  const found = findEntry(self, key);
  for (const [name, entry] of self.entries) {
    if (truthOf(operateAsPython('==', entry.key, key)) !== true) continue;
    if (run.machine.branches === 0) self.entries.delete(name);
    else run.machine.assign(entry.cell, UNKNOWN);
    return found ?? valueIn(entry.cell);
  }
  return found ?? fallback;
}

/** Undefined for any other method. */
export function mutate(receiver: Value, name: string, call: Call, run: Run): Value | undefined {
  const [first, fallback = NONE] = call.args;
  if (receiver.kind === 'list') return own(OF_LISTS, name)?.(receiver, first, run, call);
  if (receiver.kind === 'map' && name === 'update' && first?.kind === 'list')
    return callStandardMethod(receiver, name, { ...call, args: [convertTo(basicType('map'), call)] });
  if (receiver.kind !== 'map' || name !== 'pop' || !first) return undefined;
  return pop(receiver, run.interpreter.inputs?.settled(first, receiver) ?? first, fallback, run);
}
