import type { Frame } from '../evaluate/control.ts';
import type { Machine } from '../evaluate/machine.ts';
import type { Outside } from '../evaluate/outside.ts';
import type { Reach } from '../evaluate/reach.ts';
import { Scope } from '../evaluate/scope.ts';
import type { Cell, Instance } from '../evaluate/values.ts';
import type { CppClass } from './classes.ts';
import type { Symbols } from './symbols.ts';
import type { Units } from './units.ts';

/** One executable or component while it is followed. */
export interface Program {
  machine: Machine;
  outside: Outside;
  units: Units;
  reach: Reach;
  symbols: Symbols;
  /** Globals and static variables, by their declaration. */
  statics: Map<object, Cell>;
  /** One for each set of template arguments, by their declaration. */
  classes: Map<object, CppClass[]>;
  /** The aliases being resolved, so that one which names itself ends. */
  resolving: Set<object>;
}

/** Everything that decides what a name means. */
export interface Context {
  program: Program;
  file: string;
  /** The dotted name of the class or namespace around the code. */
  scope: string;
  /** Variables, template arguments and local aliases. */
  locals: Scope;
  owner?: CppClass | undefined;
  self?: Instance | undefined;
}

export type CppFrame = Frame & Context;

export function contextIn(program: Program, scope: string, file: string): Context {
  return { program, file, scope, locals: new Scope(), owner: undefined, self: undefined };
}

/** A copy with these three parts. Every call needs some, and V8 is several times slower at making them by spreading. */
export function contextWith(
  { program, scope, owner }: Context,
  file: string,
  locals: Scope,
  self: Instance | undefined,
): Context {
  return { program, file, scope, locals, owner, self };
}

export function frameIn(context: Context): CppFrame {
  const { program, file, scope, locals, owner, self } = context;
  return {
    program,
    file,
    scope,
    locals: new Scope(locals),
    owner,
    self,
    machine: program.machine,
    returns: [],
  };
}
