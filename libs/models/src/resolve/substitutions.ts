import { own } from '../records.ts';
import { Double, parseScalar } from '../value.ts';
import { withEdit } from './edited-path.ts';
import { evaluatePython, type Names } from './python-expression.ts';
import { pythonText } from './python-values.ts';
import { parseTemplate, type Template } from './template.ts';

/** Stands for what is not known until the result is shown, since a `*` may be a multiplication. */
export const UNKNOWN_TEXT = '\uE000';
/** The value of a parameter that is not given after all. */
export const UNSET_TEXT = '\uE003';

/** The distro goes among a launch file's variables by this name, which no argument can have. */
export const DISTRO_VARIABLE = '$(env ROS_DISTRO)';

/** Defaults may refer to one another, so without a cap a few lines could expand to gigabytes. */
export const LONGEST_EXPANSION = 64 * 1024;

/** Gives an argument's text, or undefined if it has none. */
export type Variables = (name: string) => string | undefined;

/** The arguments are worked out only when they are asked for. */
type Implementation = (args: readonly (() => string)[], variables: Variables) => string | undefined;

/** As launch reads a condition. Undefined for any other text. */
export function truthOfText(text: string | undefined): boolean | undefined {
  return /^(true|1)$/i.test(text?.trim() ?? '')
    ? true
    : /^(false|0)$/i.test(text?.trim() ?? '')
      ? false
      : undefined;
}

const decidedBy =
  (decisive: boolean): Implementation =>
  (args) => {
    const truths = args.map((arg) => truthOfText(arg()));
    return truths.includes(decisive)
      ? String(decisive)
      : truths.includes(undefined)
        ? undefined
        : String(!decisive);
  };

const comparing =
  (wanted: boolean): Implementation =>
  (args) => {
    const [a = '', b = ''] = args.map((arg) => arg());
    if ((a + b).includes(UNKNOWN_TEXT)) return undefined;
    const same =
      a === b ||
      (truthOfText(a) !== undefined && truthOfText(a) === truthOfText(b)) ||
      (a !== '' && b !== '' && Number(a) === Number(b));
    return String(same === wanted);
  };

const first: Implementation = ([value]) => value?.() ?? '';

/** What is not listed needs a machine to run on, and is unknown. */
const SUBSTITUTIONS: Readonly<Record<string, Implementation>> = {
  var: ([name, fallback], variables) => variables(name?.() ?? '') ?? fallback?.(),
  // The environment is taken to hold nothing but the distro.
  env: ([name, fallback], variables) =>
    (name?.() === 'ROS_DISTRO' ? variables(DISTRO_VARIABLE) : undefined) ?? fallback?.(),
  eval: (args, variables) =>
    pythonText(evaluatePython(args.map((arg) => arg()).join(' '), namesOf(variables), UNKNOWN_TEXT)),
  if([condition, yes, no]) {
    const truth = truthOfText(condition?.());
    if (truth !== undefined) return (truth ? yes : no)?.() ?? '';
    // It need not be known where both sides agree. Conditions spell their result in either case.
    const [a = '', b = ''] = [yes?.(), no?.()];
    return a === b || (/^(true|false)$/i.test(a) && a.toLowerCase() === b.toLowerCase()) ? b : undefined;
  },
  not([value]) {
    const truth = truthOfText(value?.());
    return truth === undefined ? undefined : String(!truth);
  },
  and: decidedBy(false),
  all: decidedBy(false),
  or: decidedBy(true),
  any: decidedBy(true),
  equals: comparing(true),
  'not-equals': comparing(false),
  'find-pkg-share': ([name]) => shareOf(name?.() ?? ''),
  ns: (args) =>
    args
      .map((arg) => arg())
      .reduce((outer, inner) => (inner.startsWith('/') || !outer ? inner : `${outer}/${inner}`), ''),
  edited: ([path, ...words]) =>
    withEdit(
      path?.() ?? '',
      words.map((word) => word()),
    ),
  // A loop has filled in the variables that it has.
  'for-var': ([, fallback]) => fallback?.(),
  anon: ([name]) => `${name?.() ?? ''}_${UNKNOWN_TEXT}`,
  str: first,
  int: first,
  double: first,
  bool([value]) {
    const text = value?.() ?? '';
    return pythonText(truthOfText(text)) ?? text;
  },
  dollar: () => '$',
  unset: () => UNSET_TEXT,
};

/** Where a package is installed is not known, so its folder goes by this. */
function shareOf(name: string): string {
  return `$(find-pkg-share ${name})`;
}

/** roslaunch lets an expression use arguments by their names, with the types that they look like. */
function namesOf(variables: Variables): Names {
  return (name, args) => {
    const [argument, fallback = ''] = args ?? [];
    if (args && name === 'optenv') return fallback;
    if (args && name === 'find') return typeof argument === 'string' ? shareOf(argument) : undefined;
    if (!args && /^(true|false)$/.test(name)) return name === 'true';
    const text = args
      ? name === 'arg' && typeof argument === 'string'
        ? variables(argument)
        : undefined
      : variables(name);
    if (text === undefined || text.includes(UNKNOWN_TEXT)) return undefined;
    const value = parseScalar(text);
    return value instanceof Double ? value.value : typeof value === 'number' ? BigInt(value) : value;
  };
}

export function expand(text: string, variables: Variables): string {
  let room = LONGEST_EXPANSION;
  const expandAll = (template: Template): string =>
    template
      .map((part) => {
        if (typeof part === 'string') return part;
        const args = part.args.map((arg) => () => expandAll(arg));
        const value = own(SUBSTITUTIONS, part.name)?.(args, variables) ?? UNKNOWN_TEXT;
        room -= value.length;
        return room < 0 ? UNKNOWN_TEXT : value;
      })
      .join('');
  return expandAll(parseTemplate(text));
}
