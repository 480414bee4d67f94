import type { Expression } from '../evaluate/control.ts';
import type { Flow } from '../evaluate/machine.ts';
import type { BasicType, Call, Callable, Cell, Value } from '../evaluate/values.ts';
import type { PythonFrame } from './context.ts';

/**
 * Is asked wherever the code looks into a value, since that value may stand for an input of the program, such as
 * a launch file's argument. Any other value comes back as it is.
 */
export interface Inputs {
  /** The value with the truth that it has in this run. */
  tested(value: Value): Value;
  /** The value that it has in this run. `keysOf` is the dictionary in which it is looked up. */
  settled(value: Value, keysOf?: Value): Value;
  /** These five give undefined where the evaluator's own result is right. */
  operate(operator: string, a: Value, b: Value): Value | undefined;
  subscript(whole: Value, key: Value): Value | undefined;
  cellAt(whole: Value, key: Value): Cell | undefined;
  convert(type: BasicType, call: Call): Value | undefined;
  call(callee: Callable, call: Call): Value | undefined;
  /** Leaves for the `attempt` that catches an error of this class, if there is one. */
  raise(name: string): void;
  /** Runs the body of a `try`. `clause` is its first `except`, up to the colon. */
  attempt(body: () => Flow, clause: string): Flow;
}

export function tested(expression: Expression<PythonFrame>): Expression<PythonFrame> {
  return (frame) => {
    const value = expression(frame);
    return frame.interpreter.inputs?.tested(value) ?? value;
  };
}

export function settled(value: Value, { interpreter }: PythonFrame, keysOf?: Value): Value {
  return interpreter.inputs?.settled(value, keysOf) ?? value;
}
