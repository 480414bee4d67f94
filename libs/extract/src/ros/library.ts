import type { PortKind, Qos, RosVersion } from '@roscatalog/models';
import type { LanguageName } from '../evaluate/parsers.ts';
import type { Call, Cell, Value } from '../evaluate/values.ts';
import type { Handle, Process } from './process.ts';

/** What a library does for a node. Without `ros` or `language`, it holds for both. */
export interface Library {
  ros?: RosVersion;
  language?: LanguageName;
  /** Its rows apply only in a repository that does not hold the library's own code. */
  isStandIn?: boolean;
  rows: readonly Row[];
  /** By dotted name. Each use makes its own value. */
  constants?: Readonly<Record<string, () => Value>>;
  attribute?: (owner: Value, name: string, process: Process) => Value | undefined;
}

export interface Row {
  /**
   * One or more of these, with spaces between:
   *
   * - `tf2_ros.TransformListener`: a function or constructor. Python's inner modules may be left out.
   * - `*.ParamListener`: one of that name in any namespace.
   * - `image_transport.ImageTransport:advertise`: a method.
   * - `node:get_name`: a method of a node or node handle.
   * - `?:create_publisher`: the same, or of an object that is not known and may be one.
   * - `*:as_string`: a method of anything.
   */
  calls: string;
  /**
   * Names for the arguments, in order. `name=topic` is also taken by Python's keyword `topic`, `_` is of no
   * interest, and `...name` is the first text, whatever comes before it. The ports get their `type` and `qos`
   * from arguments of those names; a type may also come from a template argument or a callback.
   */
  takes?: string;
  /** The arguments that a call may leave out. */
  defaults?: Readonly<Record<string, () => Value>>;
  /** Tells the call apart from others of its name. */
  when?: (use: Pick<Use, 'receiver' | 'call'>) => boolean;
  ports?: readonly PortRow[];
  /** Anything else that it does to the node. The result is that of the call. */
  does?: (use: Use) => Value | undefined;
  /** The result of a call that leaves the node as it is. Code that makes only such calls may be skipped. */
  gives?: (use: Use) => Value | undefined;
}

/** In the name, `{name}` stands for an argument, and `/..` drops a step. Without the argument there is no port. */
export type PortRow = readonly [kind: PortKind, name: string, type?: string, qos?: Qos];

/** One call that a row describes. */
export interface Use {
  process: Process;
  call: Call;
  /** The dotted name of the function or type, or the name of the method. */
  callee: string;
  /** The object of a method, or the one that a constructor makes. */
  receiver: Value | undefined;
  args: Readonly<Partial<Record<string, Value>>>;
  /** The variables behind the arguments. */
  cells: Readonly<Partial<Record<string, Cell>>>;
  typeArgs: readonly Value[];
  /** The node that it acts on. */
  handle: () => Handle;
}
