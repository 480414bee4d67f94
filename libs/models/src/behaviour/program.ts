import type { Machine } from '../schemas/types.ts';
import type { Unit } from '../units.ts';
import type { Scalar } from '../value.ts';
import type { BinaryOperator, TemporalOperator } from './syntax.ts';

// A node's behaviour once it is checked: every name is resolved and every conversion spelled out, so that a
// generator has only to write it down.

export interface Typed {
  /** As a message's field has it. */
  type: string;
  unit?: Unit | undefined;
}

/** A `topic` holds its last message, of which signals are parts. `message` is the one that a filter is asked about. */
type Holder = 'variable' | 'topic' | 'parameter' | 'local' | 'message';

export type BuiltIn =
  'abs' | 'min' | 'max' | 'sqrt' | 'sin' | 'cos' | 'atan2' | 'floor' | 'round' | 'size' | 'text';

export type Term = Typed &
  (
    | { kind: 'literal'; value: Scalar }
    | { kind: 'read'; holder: Holder; name: string }
    | { kind: 'member'; of: Term; name: string }
    | { kind: 'index'; of: Term; index: Term }
    | { kind: 'convert'; of: Term }
    | { kind: 'unary'; operator: '-' | 'not'; of: Term }
    | { kind: 'binary'; operator: BinaryOperator; left: Term; right: Term }
    | { kind: 'built-in'; name: BuiltIn; arguments: Term[] }
    | { kind: 'call'; name: string; arguments: Term[] }
    | { kind: 'machine'; name: string; query: 'state' | 'last_event' }
    | { kind: 'monitor'; index: number }
  );

export type Instruction =
  | { kind: 'assign'; target: Term; value: Term }
  /** With no value it is zero, false or empty. */
  | { kind: 'declare'; name: string; type: string; value: Term | undefined }
  /** Has a local for each result of a call, for the steps that store them. */
  | { kind: 'unpack'; locals: (Typed & { name: string })[]; call: Term; then: Instruction[] }
  | { kind: 'publish'; topic: string }
  /** Follows an assignment that may change the truth of a condition. */
  | { kind: 'sample' }
  | { kind: 'evaluate'; call: Term }
  | { kind: 'print'; text: Term }
  | { kind: 'fire'; machine: string; event: Term }
  | { kind: 'if'; condition: Term; then: Instruction[]; otherwise: Instruction[] }
  | { kind: 'return'; values: Term[] };

export type Formula =
  | { kind: 'input'; index: number }
  | { kind: 'not'; of: Formula }
  | { kind: 'and' | 'or'; left: Formula; right: Formula }
  /** In nanoseconds ago. With no `from` it looks back to the start. */
  | { kind: TemporalOperator; from: bigint | undefined; to: bigint; of: Formula };

export interface Monitor {
  text: string;
  /** The parts of it that say nothing of time. */
  inputs: { text: string; term: Term }[];
  formula: Formula;
}

export interface CheckedMachine {
  name: string;
  model: Machine;
  /** With no state, it is for every one. */
  actions: { moment: 'entry' | 'exit'; state: string | undefined; steps: Instruction[] }[];
  /** By the index of their transitions. */
  guards: Map<number, Term>;
}

export interface Behaviour {
  variables: (Typed & { name: string })[];
  topics: (Typed & { name: string; isReceived: boolean; isPublished: boolean })[];
  signals: { name: string; topic: string; value: Term; onNew: Instruction[]; onChange: Instruction[] }[];
  /** Gives variables and signals their initial values. */
  initial: Instruction[];
  functions: {
    name: string;
    arguments: (Typed & { name: string })[];
    returns: string[];
    steps: Instruction[];
  }[];
  activities: Map<string, Instruction[]>;
  /** By subscriber. */
  filters: Map<string, Term>;
  reactions: { text: string; condition: Term; steps: Instruction[] }[];
  machines: CheckedMachine[];
  monitors: Monitor[];
  /** Seconds between evaluations while nothing happens. */
  period: number;
}
