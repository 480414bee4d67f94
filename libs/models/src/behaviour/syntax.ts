import type { Scalar } from '../value.ts';

// Conditions and statements as they are written. docs/behaviour.md describes the language.

export type BinaryOperator =
  'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%';
export type TemporalOperator = 'always' | 'eventually';

export interface Written {
  text: string;
  /** Of the model's text, from 0. */
  line: number;
}

export type Expression = Written &
  (
    | { kind: 'literal'; value: Scalar }
    | { kind: 'name'; name: string }
    | { kind: 'member'; of: Expression; name: string }
    | { kind: 'index'; of: Expression; index: Expression }
    | { kind: 'call'; of: Expression; arguments: Expression[] }
    | { kind: 'unary'; operator: '-' | 'not'; of: Expression }
    | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
    /** With no window it looks back to the start. */
    | {
        kind: 'temporal';
        operator: TemporalOperator;
        window?: [from: number, to: number] | undefined;
        of: Expression;
      }
  );

export type Statement = Written &
  (
    | { kind: 'assign'; targets: Expression[]; value: Expression }
    | { kind: 'declare'; name: string; type: string; value: Expression | undefined }
    | { kind: 'evaluate'; value: Expression }
    | { kind: 'if'; condition: Expression; then: Statement[]; otherwise: Statement[] }
    | { kind: 'return'; values: Expression[] }
  );

/** The rules of the validator that report on behaviour. */
export type BehaviourRule = 'expression' | 'interval' | 'unit';

/** Ends the reading or checking of one statement or condition. */
export class BehaviourFault extends Error {
  constructor(
    readonly line: number,
    message: string,
    readonly hint?: string,
    readonly rule: BehaviourRule = 'expression',
  ) {
    super(message);
  }
}
