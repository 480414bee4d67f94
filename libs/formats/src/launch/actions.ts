import type { ParameterSource, Value } from '@roscatalog/models';

/**
 * What a launch file does, in order, whichever language it is written in. Every text here is a template in
 * the notation of systems, such as `$(var side)/image`.
 */
export type LaunchAction =
  | ArgumentAction
  | LetAction
  | GroupAction
  | ScopeAction
  | LoopAction
  | NamespaceAction
  | RemapAction
  | ParametersAction
  | NodeAction
  | ProgramAction
  | IncludeAction;

export interface Action {
  line: number;
  /** Given where it is written in another file than the launch file, such as a module that it imports. */
  path?: string | undefined;
  if?: string | undefined;
}

export interface ArgumentAction extends Action {
  kind: 'argument';
  name: string;
  default?: string | undefined;
  description?: string | undefined;
  choices?: string[] | undefined;
  /** Code declares it while the file runs, so launch cannot know of it when the file is included. */
  isHidden?: boolean | undefined;
}

export interface LetAction extends Action {
  kind: 'let';
  name: string;
  value: string;
}

export interface GroupAction extends Action {
  kind: 'group';
  /** What is set in an `open` group outlasts it. A `closed` one does not even see what was set before it. */
  scope: 'open' | 'own' | 'closed';
  /** The variables that it starts with. Their values are worked out before it is entered. */
  arguments?: LetAction[] | undefined;
  /** A timer or an event starts it, after all other actions and outside every group. */
  isLater?: boolean | undefined;
  actions: LaunchAction[];
}

/** `pop` brings back what stood at its `push`, and `reset` forgets everything. */
export interface ScopeAction extends Action {
  kind: 'scope';
  step: 'push' | 'pop' | 'reset';
  /** The variables that a reset keeps. */
  arguments?: LetAction[] | undefined;
}

export interface LoopAction extends Action {
  kind: 'loop';
  /** YAML maps with `;` between them, or with `index` the number of rounds. */
  values: string;
  index?: string | undefined;
  /** These use `$(for-var name)`. */
  actions: LaunchAction[];
}

export interface NamespaceAction extends Action {
  kind: 'namespace';
  name: string;
}

export interface RemapAction extends Action {
  kind: 'remap';
  from: string;
  to: string;
}

export interface ParametersAction
  extends
    Action,
    Pick<ParameterSource, 'namespace' | 'rewrites' | 'plain' | 'prefix' | 'optional' | 'fallback'> {
  kind: 'parameters';
  file?: string | undefined;
  substitutes?: boolean | undefined;
  values?: Record<string, Value> | undefined;
  isOnCommandLine?: boolean | undefined;
  /** They are put on ROS 1's parameter server, rather than given to nodes. */
  isOnServer?: boolean | undefined;
}

export interface NodeAction extends Action {
  kind: 'node';
  package: string;
  /** A component has none. */
  executable?: string | undefined;
  plugin?: string | undefined;
  name?: string | undefined;
  namespace?: string | undefined;
  container?: string | undefined;
  /** The words of its command line. */
  args?: string[] | undefined;
  /** Its own remappings and parameters, and the components that it is the container of. */
  actions: LaunchAction[];
}

export interface ProgramAction extends Action {
  kind: 'program';
  /** The words of its command line. With `isForShell` a shell gets them as one line, and splits that again. */
  args: string[];
  isForShell?: boolean | undefined;
}

export interface IncludeAction extends Action {
  kind: 'include';
  file: string;
  arguments: LetAction[];
  /** ROS 1's `pass_all_args`. In ROS 2 that always holds. */
  passesAll?: boolean | undefined;
  /** It may pass more arguments than could be read. */
  isOpen?: boolean | undefined;
}
