import type { Call, External, Instance, Value } from './values.ts';

/**
 * What is known of the code that a repository uses but does not hold. An evaluator asks it about every name
 * that it cannot find; undefined means that nothing is known.
 */
export interface Outside {
  /** Whether this is a function or type to ask about even where the repository defines it. */
  describes(path: string): boolean;
  /** Whether it is one to ask about only where the repository does not define it. */
  standsInFor?(path: string): boolean;
  /** Settles which of several namespaces or modules a bare name is from. */
  exists(path: string): boolean | undefined;
  constant(path: string): Value | undefined;
  /** Calls a function or a constructor. `self` is given where the type is the base of a class. */
  call(callee: External, call: Call, self?: Instance): Value | undefined;
  callMethod(receiver: Value, name: string, call: Call): Value | undefined;
  /** Whether this is a method worth keeping where it is only named, and not called. */
  hasMethod?(owner: Value, name: string): boolean;
  attribute(owner: Value, name: string): Value | undefined;
  /** Whether it answers for this built-in function of Python's, which the evaluator itself lacks. */
  hasBuiltin?(name: string): boolean;
  /** Where a file of the repository is once it is installed, which is Python's `__file__`. */
  placeOf?(path: string): Value;
  /** The file of a module in a folder that the program has added to Python's search path. */
  moduleOnPath?(dotted: string): string | undefined;
}

/** Knows nothing. Spread it, and replace what is known. */
export const NOTHING_OUTSIDE: Outside = {
  describes: () => false,
  exists: () => undefined,
  constant: () => undefined,
  call: () => undefined,
  callMethod: () => undefined,
  attribute: () => undefined,
};

/** Of the full names that a bare one may have, the one that exists, or the only one that may. */
export function likeliest(paths: readonly string[], outside: Outside): string | undefined {
  const possible = paths.filter((path) => outside.exists(path) !== false);
  return possible.find((path) => outside.exists(path)) ?? (possible.length === 1 ? possible[0] : undefined);
}
