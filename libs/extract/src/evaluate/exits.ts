import { RUNTIME } from './condition.ts';
import type { Expression, Frame, Statement } from './control.ts';
import { isSoft } from './inspect.ts';
import type { Machine } from './machine.ts';
import { NONE, lastStep, type Value } from './values.ts';

/** What the statements before a `return` in its block do: log an error, or shut ROS down. */
export type Farewell = 'error' | 'shutdown' | undefined;

/** What lifecycle callbacks, controllers and `main` give back when they cannot start. */
const GIVING_UP = /^(FAILURE|ERROR|EXIT_FAILURE)$/;

const ERROR = /^(\w+_(ERROR|FATAL)\w*\s*\(|std::cerr\b|[\w.()]*\b(log)?(err|error|fatal|critical)\()/;
const SHUTDOWN = /^(rclcpp::|ros::|rclpy\.|rospy\.signal_)shutdown\(/;

export function farewellIn(statements: readonly string[]): Farewell {
  if (statements.some((each) => SHUTDOWN.test(each))) return 'shutdown';
  return statements.some((each) => ERROR.test(each)) ? 'error' : undefined;
}

/** Whether the function that is running is `main`, or a method that ROS or a plugin's host calls. */
function isOutermost({ stack: [outer, inner] }: Machine): boolean {
  return outer !== undefined && !inner && (!outer.call || outer.self !== undefined);
}

function meansFailure(value: Value, machine: Machine, farewell: Farewell): boolean {
  if (isSoft(value)) return false;
  // Elsewhere a number is a result like any other.
  if (value.kind === 'int') return value.value !== 0n && (isOutermost(machine) || farewell !== undefined);
  return value.kind === 'bool' && !value.value;
}

export function returning<F extends Frame>(
  expression: Expression<F> | undefined,
  farewell?: Farewell,
): Statement<F> {
  return (frame) => {
    const value = expression?.(frame) ?? NONE;
    const { path, detours, isOneRun, isInCallback } = frame.machine;
    const isFailure = meansFailure(value, frame.machine, farewell);
    const givesUp =
      farewell === 'shutdown' ||
      (value.kind === 'external' && GIVING_UP.test(lastStep(value.path))) ||
      (isFailure && (isOutermost(frame.machine) || farewell === 'error'));
    const isAbort = givesUp && !isOneRun && !isInCallback;
    const exit = isAbort
      ? path.abort('return')
      : path.leave('return', isFailure || givesUp || farewell === 'error');
    // The caller may still have a way to carry on, so the result stays a possible one.
    frame.returns.push({ value, detours, exit: isAbort ? { ...exit, taken: RUNTIME } : exit });
    return { exit: 'return', isAbort };
  };
}

export const throwing: Statement<Frame> = ({ machine: { path, isInCallback } }) => {
  if (!isInCallback) path.abort('throw');
  return { exit: 'throw' };
};

export function leaving(exit: 'break' | 'continue'): Statement<Frame> {
  return ({ machine }) => {
    machine.path.leave(exit);
    return { exit };
  };
}
