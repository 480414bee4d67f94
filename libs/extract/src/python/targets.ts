import { itemAt, itemCell, itemsOf } from '../evaluate/collections.ts';
import type { Expression } from '../evaluate/control.ts';
import { asState, fieldCell, optionsOf } from '../evaluate/inspect.ts';
import type { Scope } from '../evaluate/scope.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, int, type Cell, type Value } from '../evaluate/values.ts';
import { PythonClass } from './classes.ts';
import type { PythonFrame } from './context.ts';
import { compileExpression } from './expressions.ts';
import { operateIn } from './operators.ts';

type Assign = (frame: PythonFrame, value: Value) => void;

export function variableIn({ cells }: Scope, name: string): Cell {
  let cell = cells.get(name);
  if (!cell) cells.set(name, (cell = { value: undefined }));
  return cell;
}

export function compileAssignment(node: Syntax): Expression<PythonFrame> {
  const [left, right] = [
    node.child('left') ?? node.child('name'),
    node.child('right') ?? node.child('value'),
  ];
  const [assign, source] = [compileTarget(left), compileExpression(right)];
  const operator = node.child('operator')?.text.slice(0, -1);
  const before = operator ? compileExpression(left) : undefined;
  const annotated = node.child('type') && left?.text;
  // State starts from a literal, and a callback changes it later. What comes from an argument is there to stay.
  const isLiteral = /^(true|false|none|integer|float|string|list|dictionary)$/.test(right?.type ?? '');
  const isConstant = /^[A-Z_\d]+$/.test(left?.text ?? '');
  return (frame) => {
    if (annotated && frame.enclosing) frame.owner?.annotated.push(annotated);
    if (!right) return UNKNOWN;
    const value = operator && before ? updated(frame, operator, before(frame), source(frame)) : source(frame);
    const isShared = left?.type !== 'identifier' || frame.locals === frame.module.globals || frame.enclosing;
    assign(frame, isLiteral && !isConstant && (isShared || value.kind === 'bool') ? asState(value) : value);
    return value;
  };
}

/** `+=` changes a list for all who hold it. That cannot be undone, so it is done only where no branch is open. */
function updated(frame: PythonFrame, operator: string, before: Value, operand: Value): Value {
  const [after, { isOneRun, branches }] = [operateIn(frame, operator, before, operand), frame.machine];
  const isInPlace = isOneRun && branches === 0 && before.kind === 'list' && after.kind === 'list';
  return isInPlace ? Object.assign(before, after) : after;
}

export function compileTarget(node: Syntax | undefined): Assign {
  switch (node?.type) {
    case 'identifier': {
      const name = node.text;
      return ({ machine, locals }, value) => {
        machine.assign(variableIn(locals, name), value);
      };
    }
    case 'attribute': {
      const [owner, name] = [compileExpression(node.child('object')), node.child('attribute')?.text ?? ''];
      return (frame, value) => {
        for (const target of optionsOf(owner(frame))) {
          const cell =
            target instanceof PythonClass
              ? variableIn(target.members, name)
              : target.kind === 'object'
                ? fieldCell(target, name)
                : undefined;
          // An attribute that is cleared has still been set.
          if (cell && (value.kind !== 'none' || cell.value?.kind !== 'object'))
            frame.machine.assign(cell, value);
        }
      };
    }
    case 'subscript': {
      const [whole, key] = [
        compileExpression(node.child('value')),
        compileExpression(node.child('subscript')),
      ];
      return (frame, value) => {
        const [collection, at] = [whole(frame), key(frame)];
        const cell = frame.interpreter.inputs?.cellAt(collection, at) ?? itemCell(collection, at);
        if (cell) frame.machine.assign(cell, value);
      };
    }
    case 'as_pattern_target':
    case 'list_splat_pattern':
      return compileTarget(node.children[0]);
    default:
      return unpacking(node?.children ?? []);
  }
}

function unpacking(parts: readonly Syntax[]): Assign {
  const targets = parts.map(compileTarget);
  const star = parts.findIndex(({ type }) => type === 'list_splat_pattern');
  return (frame, value) => {
    const whole = itemsOf(value);
    for (const [index, assign] of targets.entries()) {
      if (index === star)
        assign(frame, {
          ...whole,
          items: whole.items.slice(star, whole.items.length - (parts.length - star - 1)),
        });
      else assign(frame, itemAt(whole, int(star >= 0 && index > star ? index - parts.length : index)));
    }
  };
}
