import { UNKNOWN_TEMPLATE, UNSET_TEMPLATE, negation, operandOf, whenever } from '@roscatalog/formats';
import { LIMITS, hasSubstitutions, joinTemplates, own, substitution } from '@roscatalog/models';
import { itemsOf } from '../../evaluate/collections.ts';
import { isScalar, truthOf } from '../../evaluate/inspect.ts';
import { HOLE, UNKNOWN, type Value } from '../../evaluate/values.ts';
import { callMethod, callValue } from '../../python/calls.ts';
import { editedPathOf } from './edited-files.ts';
import { exploreText } from './explore.ts';
import type { Made } from './objects.ts';
import type { Run } from './run.ts';
import { equalityOf, tested } from './symbols.ts';
import { templateOfText, textFrom } from './texts.ts';

type Reader = (made: Made, read: (value: Value | undefined) => string, run: Run) => string;

/** One of ours, given the Python class's arguments by their names, in order. Those left out at the end are dropped. */
const named =
  (name: string, ...parameters: string[]): Reader =>
  (made, read) => {
    const args = parameters.map((parameter, index) => made.arg(parameter, index));
    return substitution(name, ...args.slice(0, args.findLastIndex(Boolean) + 1).map(read));
  };

const ofAll =
  (name: string): Reader =>
  ({ call }, read) =>
    substitution(name, ...call.args.map(read));

const path: Reader = (made, read) => {
  const given = made.arg('substitutions', 0) ?? made.arg('path') ?? UNKNOWN;
  const { items, isOpen } = given.kind === 'list' ? given : { items: [given], isOpen: false };
  const steps = [...items, ...(isOpen ? [UNKNOWN] : [])].map(read);
  const last = steps.findLastIndex((step) => step.startsWith('/'));
  const kept = steps.slice(Math.max(0, last)).filter(Boolean);
  // In a name, unlike a file's path, the slash after an empty step would matter.
  const isName = !kept.some((step) => /\.|\$\((find-|dirname)/.test(step));
  const withSlash = (step: string): string =>
    isName && operandOf('var', step) !== undefined
      ? whenever(substitution('equals', step, ''), '', `${step}/`)
      : step.replace(/\/?$/, '/');
  return kept.map((step, index) => (index < kept.length - 1 ? withSlash(step) : step)).join('');
};

/** It compares texts exactly, where launch's `equals` takes `1` and `True` for `true`. */
const isSetTo: Reader = (made, read, run) => {
  const [name, wanted] = [read(made.arg('launch_configuration_name', 0)), made.arg('expected_value', 1)];
  const [value, other] = [substitution('var', name, UNSET_TEMPLATE), wanted ? read(wanted) : UNSET_TEMPLATE];
  return hasSubstitutions(other)
    ? substitution('equals', value, other)
    : equalityOf(textFrom(HOLE, value), other, run);
};

/** A condition of the file's own is code, which may decide by the arguments. */
const predicate: Reader = (made, _, run) =>
  exploreText(run, () => {
    const call = { args: [run.context], site: made.site };
    const test = made.arg('predicate', 0);
    const truth = !test || truthOf(tested(callValue(test, call, run.interpreter), run));
    return truth === undefined ? UNKNOWN_TEMPLATE : truth ? 'True' : 'False';
  });

/** The classes of launch and launch_ros that stand for a text or a condition. */
const SUBSTITUTIONS: Readonly<Record<string, Reader>> = {
  LaunchConfiguration: named('var', 'variable_name', 'default'),
  TextSubstitution: (made, read) => read(made.arg('text', 0)),
  EnvironmentVariable(made, read, run) {
    const set = run.environment.get(read(made.arg('name', 0)))?.value;
    return set ? read(set) : named('env', 'name', 'default_value')(made, read, run);
  },
  PythonExpression: named('eval', 'expression'),
  IfElseSubstitution: named('if', 'condition', 'if_value', 'else_value'),
  NotSubstitution: named('not', 'value'),
  AndSubstitution: named('and', 'left', 'right'),
  OrSubstitution: named('or', 'left', 'right'),
  AnySubstitution: ofAll('any'),
  AllSubstitution: ofAll('all'),
  EqualsSubstitution: named('equals', 'left', 'right'),
  NotEqualsSubstitution: named('not-equals', 'left', 'right'),
  PathJoinSubstitution: path,
  PathSubstitution: path,
  StringJoinSubstitution: (made, read) =>
    itemsOf(made.arg('substitutions', 0) ?? UNKNOWN)
      .items.map(read)
      .join(read(made.arg('delimiter', 1))),
  FindPackageShare: named('find-pkg-share', 'package'),
  FindPackagePrefix: named('find-pkg-prefix', 'package'),
  FindExecutable: named('find-exec', 'name'),
  ExecutableInPackage: named('exec-in-pkg', 'executable', 'package'),
  FileContent: named('file-content', 'path'),
  Command: named('command', 'command'),
  AnonName: named('anon', 'name'),
  ThisLaunchFileDir: named('dirname'),
  ThisLaunchFile: named('filename'),
  ForEachVar: named('for-var', 'name', 'default_value'),
  Parameter: named('param', 'name'),
  ParameterFile: (made, read) => read(made.arg('param_file', 0)),
  ParameterValue: (made, read) => read(made.arg('value', 0)),
  IfCondition: (made, read) => read(made.arg('predicate_expression', 0)),
  UnlessCondition: (made, read) => negation(read(made.arg('predicate_expression', 0))),
  Condition: predicate,
  LaunchConfigurationEquals: isSetTo,
  LaunchConfigurationNotEquals: (made, read, run) => negation(isSetTo(made, read, run)),
};

export function isSubstitution({ type }: Made): boolean {
  return Object.hasOwn(SUBSTITUTIONS, type) && !/Condition|^Parameter.|Equals$/.test(type);
}

/** What launch takes wherever it wants a text: a string, a substitution, or a list of them to be joined. */
export function templateOf(value: Value | undefined, run: Run, depth = 0): string {
  if (!value || value.kind === 'none') return '';
  run.machine.tick();
  if (depth > LIMITS.nesting / 2) return UNKNOWN_TEMPLATE;
  const read = (inner: Value | undefined): string => templateOf(inner, run, depth + 1);
  if (isScalar(value) || value.kind === 'unknown') return templateOfText(value);
  if (value.kind === 'list') {
    const template = joinTemplates([...value.items.map(read), value.isOpen ? UNKNOWN_TEMPLATE : '']);
    run.machine.tick(template.length >> 6);
    return template;
  }
  if (value.kind === 'either') {
    const [only = UNKNOWN_TEMPLATE, ...others] = new Set(value.options.map(read));
    // They may be one argument with several defaults.
    const [opening] = /^\$\(var \w+ /.exec(only) ?? [];
    const isOneArgument = opening !== undefined && others.every((each) => each.startsWith(opening));
    return others.length === 0 ? only : isOneArgument ? `${opening}${UNKNOWN_TEMPLATE})` : UNKNOWN_TEMPLATE;
  }
  const made = run.objects.of(value);
  const known = made && own(SUBSTITUTIONS, made.type)?.(made, read, run);
  if (known !== undefined) return known;
  const copy = editedPathOf(value, read);
  if (copy !== undefined) return copy;
  if (value.kind !== 'object' || !value.class) return UNKNOWN_TEMPLATE;
  // A substitution of the repository's own is code, which may decide by the arguments.
  const call = { args: [run.context], site: run.start };
  return exploreText(run, () => read(callMethod(value, 'perform', call, run.interpreter)));
}
