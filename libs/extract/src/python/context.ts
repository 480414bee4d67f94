import type { Frame } from '../evaluate/control.ts';
import type { Scope } from '../evaluate/scope.ts';
import type { Value } from '../evaluate/values.ts';
import type { PythonClass } from './classes.ts';
import type { Interpreter, Module } from './interpreter.ts';

/** Everything that decides what a name means. */
export interface Context {
  interpreter: Interpreter;
  module: Module;
  locals: Scope;
  /** In a method: the class that defines it, and its first argument. */
  owner?: PythonClass | undefined;
  self?: Value | undefined;
}

export interface PythonFrame extends Frame, Context {
  /** In a class's body, where functions see past the class's own names. */
  enclosing?: Scope | undefined;
}

export function frameIn(context: Context, locals: Scope): PythonFrame {
  const { interpreter, module, owner, self } = context;
  return { interpreter, module, locals, owner, self, machine: interpreter.machine, returns: [] };
}
