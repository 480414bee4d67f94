import type { BuiltIn, Scalar, Term, Typed } from '@roscatalog/models';
import type { GeneratedFile } from '../generator.ts';
import type { Logic } from './logic.ts';

export type Named = Typed & { name: string };

/** How one language writes what a checked program says. Texts are code that is already written. */
export interface Syntax {
  /** What comes before a name of the runtime. */
  runtime: string;
  /** What ends a statement. */
  end: string;
  words: Record<'and' | 'or' | 'not', string>;
  literal: (value: Scalar) => string;
  comment: (text: string) => string;
  /** How a method names a field, and a method, of its own class. */
  field: (name: string) => string;
  method: (name: string) => string;
  indent: string;
  listBrackets: readonly [string, string];
  pairBrackets: readonly [string, string];
  /** A list of truth values. */
  truths: (items: readonly string[]) => string;
  lambda: (result: string) => string;
  json: (value: string, type: string) => string;
  /** A field of a model's type, or of a class of the runtime. C++ declares it, and Python's constructor assigns it. */
  member: (
    name: string,
    holds: Typed | { of: string; value: string },
  ) => { declaration?: string; assignment?: string };
  /** The files with the runtime and with a node's machines and monitors, and how its class gets at those. */
  logic: (
    logic: Logic,
    pkg: string,
    module: string,
  ) => { files: GeneratedFile[]; imports: string[]; prefix: string };

  convert: (text: string, from: Term, to: string) => string;
  /** For operators that the language does not have as they are. */
  binary: (term: Term & { kind: 'binary' }, left: string, right: string) => string | undefined;
  builtIn: (name: BuiltIn, texts: readonly string[], terms: readonly Term[]) => string;
  index: (array: string, index: string, type: string) => string;
  /** A value that later changes to its source do not reach. */
  copy: (text: string, type: string) => string;

  declare: (local: Named, value: string | undefined) => string;
  unpack: (locals: readonly Named[], call: string, then: readonly string[]) => string[];
  /** Each branch has its condition, but for a last `else`. */
  choice: (branches: readonly { condition?: string; lines: readonly string[] }[]) => string[];
  results: (values: readonly string[], types: readonly string[]) => string;
  define: (
    name: string,
    taken: readonly Named[],
    returns: readonly string[],
    lines: readonly string[],
  ) => string[];
}
