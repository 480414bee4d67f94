import { isSince } from '../distros.ts';
import { own } from '../records.ts';
import { asText } from '../resolve/arguments.ts';
import { LONGEST_EXPANSION } from '../resolve/substitutions.ts';
import { parseTemplate, printSubstitution, substitutionsIn, type Template } from '../resolve/template.ts';
import { numberOf, type Value } from '../value.ts';

// What a node's configuration decides is kept in its entry as a template, such as `$(param camera)/image`.

/** What the templates of one node or plugin refer to. `configureOnce` has to know of each input that is added. */
export interface TemplateContext {
  /** The value that the system gives, or else the default. `null` if it has none, and undefined if that is not known. */
  valueOf: (parameter: string) => Value | null | undefined;
  /** The names of the parameters that the system gives. Undefined if some of them are not known. */
  given: readonly string[] | undefined;
  /** Whether its program is given words of its own on the command line. */
  hasArguments?: boolean | undefined;
  node: string;
  namespace: string;
  distro: string | undefined;
  /** The full name of a topic, once it is remapped. */
  remapped?: (name: string) => string;
  /** That of the node that made this one, if it is a further node of a process. */
  owner?: TemplateContext | undefined;
  /** The name that a plugin was given, and that of the plugin that loaded it. */
  instance?: string | undefined;
  host?: string | undefined;
  /** The items of the lists in `each`, the outermost first. */
  items?: readonly (Value | undefined)[];
}

/** Undefined is not known. */
type Result = Value | undefined;
type Implementation = (args: readonly (() => Result)[], context: TemplateContext) => Result;

/** The most items that `$(range)` gives. */
const LONGEST_RANGE = 1024;

/** An unknown part of a text, or a generator's marker for one that is only known at launch. */
const NOT_KNOWN = /[*\uE010]/;

/** As C++ and Python test a value. Undefined if it is not known. */
export function truthOfValue(value: Result): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  if (typeof value === 'string') return NOT_KNOWN.test(value) ? undefined : value !== '' && value !== 'false';
  return Array.isArray(value) ? value.length > 0 : numberOf(value) !== 0;
}

function knownText(value: Result): string | undefined {
  const text = value === undefined || Array.isArray(value) ? '*' : asText(value);
  return NOT_KNOWN.test(text) ? undefined : text;
}

function knownNumber(value: Result): number | undefined {
  const text = knownText(value);
  return text === undefined || text.trim() === '' || Number.isNaN(Number(text)) ? undefined : Number(text);
}

function areEqual(a: Result, b: Result): boolean | undefined {
  if (Array.isArray(a) && Array.isArray(b)) {
    const same = a.map((item, index) => areEqual(item, b[index]));
    return a.length !== b.length || same.includes(false)
      ? false
      : same.includes(undefined)
        ? undefined
        : true;
  }
  const [x, y] = [knownText(a), knownText(b)];
  if (x === undefined || y === undefined) return undefined;
  return x === y || (knownNumber(x) !== undefined && knownNumber(x) === knownNumber(y));
}

/** An operation whose result is known only if all of its arguments are known texts. */
const onTexts =
  (operate: (texts: string[], context: TemplateContext) => Result): Implementation =>
  (args, context) => {
    const texts = args.map((arg) => knownText(arg()));
    return texts.every((text) => text !== undefined) ? operate(texts, context) : undefined;
  };

const decidedBy =
  (decisive: boolean): Implementation =>
  (args) => {
    const truths = args.map((arg) => truthOfValue(arg()));
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  };

/** The distinct steps that follow a prefix in the names of the given parameters. */
function stepsAfter(prefix: string, { given }: TemplateContext): string[] | undefined {
  const names = given?.filter((name) => name.startsWith(prefix));
  return names && [...new Set(names.map((name) => name.slice(prefix.length).replace(/[./].*/, '')))];
}

const SUBSTITUTIONS: Readonly<Record<string, Implementation>> = {
  param([name, fallback], { valueOf }) {
    const known = knownText(name?.());
    const value = known === undefined ? undefined : valueOf(known);
    return value === null ? fallback?.() : value;
  },
  has: onTexts(([name = ''], { valueOf }) =>
    valueOf(name) === undefined ? undefined : valueOf(name) !== null,
  ),
  given: onTexts(([name = ''], { given }) =>
    given?.some((each) => each === name || each.startsWith(`${name}.`) || each.startsWith(`${name}/`)),
  ),
  argument: ([fallback], { hasArguments }) => (hasArguments ? undefined : fallback?.()),
  node: (_, { node }) => node,
  namespace: (_, { namespace }) => namespace,
  'owner-node': (_, { owner }) => owner?.node,
  'owner-namespace': (_, { owner }) => owner?.namespace,
  'owner-param': (args, { owner }) => owner && SUBSTITUTIONS.param?.(args, owner),
  instance: (_, { instance }) => instance,
  host: (_, { host }) => host,
  item: ([depth], { items }) => items?.[(knownNumber(depth?.()) ?? 1) - 1],
  since: onTexts(([first = ''], { distro }) => isSince(first, distro)),
  'find-pkg-share': onTexts(([name = '']) => `$(find-pkg-share ${name})`),
  remapped: onTexts(([name = ''], { remapped }) => remapped?.(name)),
  // A third argument says whether it follows a remapping of the first.
  sibling: onTexts(([name = '', other = '', follows], { remapped }) =>
    (follows === 'false' ? name : remapped?.(name))?.replace(/[^/]*$/, () => other),
  ),
  unknown: () => undefined,

  if([condition, yes, no]) {
    const truth = truthOfValue(condition?.());
    return truth === undefined ? undefined : truth ? yes?.() : no ? no() : '';
  },
  not([value]) {
    const truth = truthOfValue(value?.());
    return truth === undefined ? undefined : !truth;
  },
  and: decidedBy(false),
  or: decidedBy(true),
  equals: ([a, b]) => areEqual(a?.(), b?.()),
  less(args) {
    const [a, b] = args.map((arg) => knownNumber(arg()));
    return a === undefined || b === undefined ? undefined : a < b;
  },
  contains(args) {
    const [whole, part] = [args[0]?.(), knownText(args[1]?.())];
    if (part === undefined) return undefined;
    if (!Array.isArray(whole)) return knownText(whole)?.includes(part);
    const items = whole.map(knownText);
    return items.includes(part) || (items.includes(undefined) ? undefined : false);
  },
  'starts-with': onTexts(([whole = '', start = '']) => whole.startsWith(start)),
  // As pluginlib's `getName`: `navfn/NavfnROS` gives `NavfnROS`.
  'short-name': onTexts(([text = '']) => text.split(/[/:]/).at(-1)),
  lower: onTexts(([text = '']) => text.toLowerCase()),
  size([value]) {
    const whole = value?.();
    return Array.isArray(whole) ? whole.length : knownText(whole)?.length;
  },
  at([list, index]) {
    const [items, position] = [list?.(), knownNumber(index?.())];
    return Array.isArray(items) && position !== undefined ? items.at(position) : undefined;
  },
  index([list, item]) {
    const [items, wanted] = [list?.(), item?.()];
    const position = Array.isArray(items) ? items.findIndex((each) => areEqual(each, wanted)) : -1;
    return position < 0 ? undefined : position;
  },

  list: (args) => args.map((arg) => arg() ?? '*'),
  words: onTexts(([text = '']) => text.split(/\s+/).filter(Boolean)),
  split: onTexts(([text = '', separator = ' ']) => text.split(separator).filter(Boolean)),
  keys: onTexts(([prefix = ''], context) => stepsAfter(prefix && `${prefix}.`, context)),
  names: onTexts(([prefix = ''], { given }) =>
    given?.filter((name) => name.startsWith(`${prefix}.`)).map((name) => name.slice(prefix.length + 1)),
  ),
  // odom0, odom1 and so on, up to the first that is not given.
  numbered: onTexts(([prefix = '', first = '0'], context) => {
    const steps = stepsAfter(prefix, context);
    const numbers = steps?.map((_, index) => Number(first) + index);
    const gap = numbers?.findIndex((number) => !steps?.includes(String(number))) ?? -1;
    return gap < 0 ? numbers : numbers?.slice(0, gap);
  }),
  range([count]) {
    const length = knownNumber(count?.());
    return length === undefined || length > LONGEST_RANGE
      ? undefined
      : Array.from({ length: Math.max(0, length) }, (_, index) => index);
  },
};

const OPENING = new RegExp(String.raw`\$\((${Object.keys(SUBSTITUTIONS).join('|')})(?=[\s)])`, 'y');

/** Every system with a node evaluates that node's templates again, so each is parsed once. */
const parsed = new Map<string, Template>();

/** Far more than one system has. It bounds the memory of a process that runs for long. */
const MOST_PARSED = 10_000;

export function parseNodeTemplate(text: string): Template {
  const known = parsed.get(text);
  if (known) return known;
  if (parsed.size >= MOST_PARSED) parsed.clear();
  const template = parseTemplate(text, { opening: OPENING });
  parsed.set(text, template);
  return template;
}

/** Most arguments are a word, or a parameter's value, and are written as they stand. */
const PLAIN_ARGUMENT = /^(?:[\w./-]|\$\(instance\)|\$\(param (?:[\w./-]|\$\(instance\))+\))+$/;

/** Writes `$(name …)`, with arguments that are templates themselves. */
export function nodeTemplate(name: string, ...args: string[]): string {
  return args.every((arg) => PLAIN_ARGUMENT.test(arg))
    ? `$(${[name, ...args].join(' ')})`
    : printSubstitution({ name, args: args.map(parseNodeTemplate) });
}

/** The parameters that a template reads, with `*` for a part of a name that is a template itself. */
export function parametersIn(text = ''): string[] {
  return substitutionsIn(parseNodeTemplate(text))
    .filter(({ name }) => name === 'param' || name === 'has' || name === 'given')
    .map(({ args: [parts = []] }) => parts.map((part) => (typeof part === 'string' ? part : '*')).join(''));
}

/** A template that is one substitution keeps that value's type. In any other, what is not known becomes `*`. */
export function evaluateTemplate(text: string, context: TemplateContext): Result {
  let room = LONGEST_EXPANSION;
  const evaluate = (template: Template): Result => {
    const results = template.map((part) =>
      typeof part === 'string'
        ? part
        : own(SUBSTITUTIONS, part.name)?.(
            part.args.map((arg) => () => evaluate(arg)),
            context,
          ),
    );
    if (results.length === 1) return results[0];
    const texts = results.map((result) =>
      result === undefined || Array.isArray(result) ? '*' : asText(result),
    );
    room -= texts.reduce((sum, { length }) => sum + length, 0);
    return room < 0 ? undefined : texts.join('');
  };
  return evaluate(parseNodeTemplate(text));
}

export function fillTemplate(text: string, context: TemplateContext): string {
  const result = evaluateTemplate(text, context);
  return result === undefined || Array.isArray(result) ? '*' : asText(result).replace(/\*+/g, '*');
}
