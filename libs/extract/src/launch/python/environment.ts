import { UNSET_TEMPLATE } from '@roscatalog/formats';
import { own, substitution } from '@roscatalog/models';
import { knownText } from '../../evaluate/inspect.ts';
import { HOLE, NONE, UNKNOWN, bool, text, type Cell, type Value } from '../../evaluate/values.ts';
import type { Implementation } from './files.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';
import { textFrom } from './texts.ts';

// The environment is taken to hold only what every shell with ROS 2 has. Whether it holds more is a decision.

const ALWAYS_SET = /^(HOME|USER|PWD|(AMENT_PREFIX_|LD_LIBRARY_|PYTHON)?PATH|ROS_DISTRO)$/;
const FIXED = { ROS_VERSION: text('2'), ROS_PYTHON_VERSION: text('3') };

export function isEnvironment(value: Value): boolean {
  return value.kind === 'external' && value.path === 'os.environ';
}

/** What the file has set the variable to, or else what ROS 2 always does. */
function knownValueOf(name: Value | undefined, { environment }: Run): Value | undefined {
  const known = knownText(name) ?? '';
  return environment.get(known)?.value ?? own(FIXED, known);
}

function isSet(name: Value, run: Run): boolean {
  if (ALWAYS_SET.test(knownText(name) ?? '') || knownValueOf(name, run)) return true;
  return run.decisions.decide(substitution('not-equals', unlessSet(name, run), UNSET_TEMPLATE));
}

function unlessSet(name: Value, run: Run): string {
  return substitution('env', templateOf(name, run), UNSET_TEMPLATE);
}

function valueOf(args: readonly Value[], run: Run): Value {
  const known = knownValueOf(args[0], run);
  if (known) return known;
  const template = substitution('env', ...args.map((each) => templateOf(each, run)));
  return textFrom(run.expand(template), template);
}

/** `name in os.environ`. */
export function hasVariable(name: Value, run: Run): Value {
  return knownText(name) === undefined ? UNKNOWN : bool(isSet(name, run));
}

/** `os.environ[name]`. Unless the code catches the error, whoever launches it must set the variable. */
export function requiredVariable(name: Value, run: Run): Value {
  if (run.attempts.catches('KeyError') && !isSet(name, run)) run.attempts.raise('KeyError');
  return valueOf([name], run);
}

/** The cell that `os.environ[name] = …` writes to. */
export function variableCell(name: Value, { environment }: Run): Cell {
  const known = knownText(name) ?? '';
  const cell = environment.get(known) ?? { value: undefined };
  if (known) environment.set(known, cell);
  return cell;
}

const optionalVariable: Implementation = ({ args: [name = UNKNOWN, given], named }, run) => {
  const fallback = given ?? named?.get('default') ?? NONE;
  if (fallback.kind === 'text') return valueOf([name, fallback], run);
  const value = valueOf([name], run);
  if (knownText(name) === undefined) return value;
  if (fallback.kind !== 'none') return isSet(name, run) ? value : fallback;
  if (value.kind === 'text' && value.from !== undefined) run.optionalVariables.set(value.from, name);
  return value;
};

/**
 * `None` for the value of `os.getenv` where the variable is not set. Each decision doubles the runs of a file, so this
 * one waits until the code uses the value in a way that allows for `None`.
 */
export function noneIfUnset(value: Value, run: Run): Value {
  const name = optionalNameOf(value, run);
  return name && !isSet(name, run) ? NONE : value;
}

/** The same for a comparison with a text, which needs no decision: where it is not set, it equals no text. */
export function comparable(value: Value, run: Run): Value {
  const name = optionalNameOf(value, run);
  return name ? textFrom(HOLE, unlessSet(name, run)) : value;
}

function optionalNameOf(value: Value, { optionalVariables }: Run): Value | undefined {
  return value.kind === 'text' && value.from !== undefined ? optionalVariables.get(value.from) : undefined;
}

export const ENVIRONMENT_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  'os.getenv': optionalVariable,
  'os.environ.get': optionalVariable,
  'os.environ.setdefault'({ args: [name = UNKNOWN, fallback = UNKNOWN] }, run) {
    const value = valueOf([name, fallback], run);
    run.machine.assign(variableCell(name, run), value);
    return value;
  },
  'platform.system': () => text('Linux'),
};

/** Launch files are taken to run on Linux, and to be given nothing on the command line. */
export const SYSTEM_CONSTANTS: Readonly<Record<string, string>> = {
  'os.name': 'posix',
  'os.sep': '/',
  'os.path.sep': '/',
  'os.pathsep': ':',
  'os.path.pathsep': ':',
  'os.pardir': '..',
  'sys.platform': 'linux',
};
