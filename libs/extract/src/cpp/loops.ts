import { pairsOf } from '../evaluate/collections.ts';
import { configuredRange, forEach, loop } from '../evaluate/loops.ts';
import type { Flow } from '../evaluate/machine.ts';
import { splitText } from '../evaluate/split-text.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { bool, type Value } from '../evaluate/values.ts';
import { convert } from './convert.ts';
import { declaratorsOf, type Declarator } from './declarators.ts';
import { compileExpression, expressionAt, placeAt } from './expressions.ts';
import { resolveType } from './lookup.ts';
import { compileStatement, condition, declare, lazily, scoped, sequence, type Run } from './statements.ts';

export function forStatement(node: Syntax): Run {
  const [start, test, update] = ['initializer', 'condition', 'update'].map((field) => node.child(field));
  const [iterator] = start?.type === 'declaration' ? declaratorsOf(start) : [];
  const begin = iterator?.initial?.child('function');
  // An iterator is not told apart from its item, so such a loop is one over a range.
  if (iterator && /^c?begin$/.test(begin?.child('field')?.text ?? ''))
    return rangeLoop({ ...iterator, type: { steps: [] } }, begin?.child('argument'), node.child('body'));

  const prepare = compileStatement(start);
  const run = loop({
    condition: test ? compileExpression(test) : () => bool(true),
    body: lazily(node.child('body')),
    update: test && update && compileStatement(update),
  });
  const counter = iterator?.name ?? '';
  const isCounting =
    iterator?.initial?.text.replace(/[{}()uUlL]/g, '') === '0' &&
    test?.child('left')?.text === counter &&
    /^(<|!=)$/.test(test.child('operator')?.text ?? '') &&
    isStepOf(counter, update);
  if (!isCounting) return (frame) => prepare(frame) ?? run(frame);
  const [count, body] = [compileExpression(test.child('right')), lazily(node.child('body'))];
  return (frame) => {
    prepare(frame);
    const range = configuredRange(count(frame));
    if (!range) return run(frame);
    return forEach(frame.machine, range, (index) => {
      frame.locals.cells.set(counter, { value: index });
      return body(frame);
    });
  };
}

/** `while (i < 4) { …; ++i; }` as the parts of a `for`. */
function asCounting(node: Syntax): { body: Run; update: Run } | undefined {
  const counter = /^\(\s*(\w+) *<=? *\w/.exec(node.child('condition')?.text ?? '')?.[1];
  const statements = node.child('body')?.children ?? [];
  const last = statements.at(-1);
  if (counter === undefined || !isStepOf(counter, last)) return undefined;
  return { body: scoped(sequence({ children: statements.slice(0, -1) })), update: compileStatement(last) };
}

function isStepOf(counter: string, statement: Syntax | undefined): boolean {
  return [`++${counter}`, `${counter}++`, `${counter}+=1`].includes(
    statement?.text.replace(/[\s;]/g, '') ?? '',
  );
}

/** `while (stream >> word)` and `while (getline(stream, part, ','))` are loops over the parts of a text. */
export function whileStatement(node: Syntax): Run {
  const [test, body] = [node.child('condition')?.child('value'), lazily(node.child('body'))];
  const run = loop({ condition: condition(node.child('condition')), ...(asCounting(node) ?? { body }) });
  const [stream, variable, separator] =
    test?.child('operator')?.text === '>>'
      ? [test.child('left'), test.child('right')]
      : /^(std::)?getline$/.test(test?.child('function')?.text ?? '')
        ? (test?.child('arguments')?.children ?? [])
        : [];
  if (stream?.type !== 'identifier' || !variable || (!separator && !test?.child('operator'))) return run;
  return (frame) => {
    const [whole, cell] = [expressionAt(stream)(frame), placeAt(variable)(frame)];
    const parts =
      cell.value?.kind === 'text' && splitText(whole, separator && expressionAt(separator)(frame));
    if (!parts) return run(frame);
    return forEach(frame.machine, parts, (part) => {
      frame.machine.assign(cell, part);
      return body(frame);
    });
  };
}

export function rangeLoop(
  variable: Declarator | undefined,
  range: Syntax | undefined,
  body: Syntax | undefined,
): Run {
  const [collection, run] = [compileExpression(range), lazily(body)];
  if (!variable) return run;
  return (frame) => {
    const whole = collection(frame);
    const type = resolveType(variable.type, frame);
    const round = (item: Value): Flow =>
      scoped((inner) => {
        declare(
          variable,
          { type, value: convert(item, type, { context: inner, site: variable.site, isReference: true }) },
          inner,
        );
        return run(inner);
      })(frame);
    return forEach(frame.machine, whole.kind === 'map' ? pairsOf(whole) : whole, round);
  };
}
