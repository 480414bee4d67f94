import { reduceExpressions } from '../generator-expressions.ts';
import { mentionsLocation } from '../locations.ts';
import type { Commands, State } from '../state.ts';
import { isUnknown } from '../values.ts';
import { onTarget } from './targets.ts';

type Definitions = Map<string, string>;

/** Takes `NAME` and `NAME=value`. A value that depends on the machine is left out, and so is unknown. */
export function define(definitions: Definitions, args: readonly string[], state: State): void {
  for (const arg of reduceExpressions(args, state.budget)) {
    const [, name, value = '1'] = /^(?:-D)?([A-Za-z_]\w*)(?:=([^]*))?$/.exec(arg) ?? [];
    if (name && !/^(PUBLIC|PRIVATE|INTERFACE)$/.test(name) && !isUnknown(value) && !mentionsLocation(value))
      definitions.set(name, value);
  }
}

/** Takes options that CMake passes on one by one. */
export function defineByOptions(definitions: Definitions, args: readonly string[], state: State): void {
  const options = reduceExpressions(args, state.budget);
  define(
    definitions,
    options.filter((option, index) => option.startsWith('-D') || options[index - 1] === '-D'),
    state,
  );
}

/** Takes a line of flags, which a shell splits and unquotes before the compiler sees it. */
export function defineByFlags(definitions: Definitions, flags: string, state: State): void {
  if (!flags.includes('-D')) return;
  const words = [''];
  let quote = '';
  for (const [token] of flags.matchAll(/\\?[^]/g)) {
    if (token === quote) quote = '';
    else if (!quote && (token === '"' || token === "'")) quote = token;
    else if (!quote && /^\s$/.test(token)) words.push('');
    else words.push((words.pop() ?? '') + (quote === "'" ? token : token.slice(-1)));
  }
  defineByOptions(definitions, words, state);
}

/** To be called when a variable has changed. */
export function noteCompilerFlags(variable: string, state: State): void {
  if (/^CMAKE_CXX_FLAGS(_RELEASE)?$/.test(variable))
    defineByFlags(state.definitions, state.variables.get(variable) ?? '', state);
}

export const DEFINITION_COMMANDS: Commands = {
  add_definitions(args, state) {
    // CMake keeps one well-formed definition as it is, and leaves anything else to the shell.
    const isOne = (arg: string): boolean => /^-D\w+(=([^\s"'\\]*|"[^"]*"))?$/.test(arg);
    const flags = args.map((arg) => (isOne(arg) ? arg.replace(/[\s"'\\]/g, '\\$&') : arg));
    defineByFlags(state.definitions, flags.join(' '), state);
  },
  remove_definitions(args, { definitions }) {
    for (const arg of args) definitions.delete(arg.replace(/^-D|=.*/g, ''));
  },
  add_compile_definitions(args, state) {
    define(state.definitions, args, state);
  },
  add_compile_options(args, state) {
    defineByOptions(state.definitions, args, state);
  },
  target_compile_definitions: onTarget(({ definitions }, args, state) => {
    define(definitions, args, state);
  }),
  target_compile_options: onTarget(({ definitions }, args, state) => {
    defineByOptions(definitions, args, state);
  }),
};
