import { own } from '../records.ts';
import type { Substitution, Template } from '../resolve/template.ts';
import type { Parameter } from '../schemas/types.ts';
import { parseNodeTemplate } from './node-template.ts';

// The templates of an entry in plain words. What is only known in a running system stands in angle brackets.

/** Those of the template's node or plugin, whose types tell how a value is tested. */
export type Declared = Readonly<Record<string, Parameter>> | undefined;

function soleSubstitution([first, second]: Template = []): Substitution | undefined {
  return typeof first === 'object' && second === undefined ? first : undefined;
}

/** A plugin's own parameters go by their keys, which lack the name of its instance. */
function parameterName(template: Template = []): string {
  return pattern(template).replace(/^<instance>\./, '');
}

/** A text such as `<camera>/image`. */
function pattern(template: Template): string {
  return template
    .map((part) => (typeof part === 'string' ? part : `<${noun(part).replace(/[<>]/g, '')}>`))
    .join('');
}

function value(template: Template = []): string {
  const sole = soleSubstitution(template);
  if (sole) return ['item', 'instance', 'host'].includes(sole.name) ? pattern(template) : noun(sole);
  return /^(-?[\d.]+|true|false)$/.test(pattern(template)) ? pattern(template) : `"${pattern(template)}"`;
}

function noun(found: Substitution): string {
  const [first = [], second, third] = found.args;
  switch (found.name) {
    case 'param':
      return parameterName(first);
    case 'item':
      return ['', '1'].includes(pattern(first)) ? 'item' : `item ${pattern(first)}`;
    case 'node':
    case 'namespace':
    case 'instance':
    case 'host':
    case 'unknown':
      return found.name;
    case 'if':
      return `${value(second)} if ${condition(first, undefined)}, else ${value(third)}`;
    case 'argument':
      return `an argument that defaults to ${value(first)}`;
    case 'short-name':
      return `the last part of ${value(first)}`;
    case 'owner-node':
    case 'owner-namespace':
      return `the owner's ${found.name.replace('owner-', '')}`;
    case 'owner-param':
      return `the owner's ${parameterName(first)}`;
    case 'remapped':
      return `${pattern(first)}, as it is remapped`;
    case 'sibling':
      return `${pattern(second ?? [])} beside ${pattern(first)}`;
    case 'lower':
      return `${value(first)} in lower case`;
    case 'size':
      return `the length of ${value(first)}`;
    case 'at':
      return `${value(first)}[${value(second)}]`;
    case 'list':
      return `[${found.args.map(value).join(', ')}]`;
    case 'words':
      return `the words of ${value(first)}`;
    case 'split':
      return `the parts of ${value(first)} between each ${value(second)}`;
    case 'index':
      return `the position of ${value(second)} in ${value(first)}`;
    case 'names':
    case 'keys':
      return `the names given under ${parameterName(first) || 'the node'}`;
    case 'numbered':
      return `the numbers of ${[0, 1].map((step) => parameterName(first) + String(Number(pattern(second ?? [])) + step)).join(', ')} and so on`;
    case 'range':
      return `the numbers below ${value(first)}`;
    case 'find-pkg-share':
      return `the folder of ${pattern(first)}`;
    default:
      return own(TESTS, found.name) || ['and', 'or', 'not'].includes(found.name)
        ? `whether ${condition([found], undefined)}`
        : `${found.name}(${found.args.map(value).join(', ')})`;
  }
}

/** Each test as it reads when it holds, and when it does not. */
const TESTS: Record<string, (first: string, second: string) => [string, string]> = {
  equals: (a, b) =>
    b === '""' ? [`${a} is empty`, `${a} is not empty`] : [`${a} is ${b}`, `${a} is not ${b}`],
  less: (a, b) => [`${a} is less than ${b}`, `${a} is at least ${b}`],
  contains: (a, b) => [`${a} has ${b}`, `${a} lacks ${b}`],
  'starts-with': (a, b) => [`${a} starts with ${b}`, `${a} does not start with ${b}`],
  has: (a) => [`${bare(a)} has a value`, `${bare(a)} has no value`],
  given: (a) => [`${bare(a)} is given`, `${bare(a)} is not given`],
  since: (a) => [`the distro is ${bare(a)} or later`, `the distro is older than ${bare(a)}`],
  unknown: () => ['a condition that was not read holds', 'a condition that was not read holds'],
};

function bare(text: string): string {
  return text.replace(/^"(<instance>\.)?|"$/g, '');
}

function condition(template: Template, declared: Declared, holds = true, outer = ''): string {
  const found = soleSubstitution(template);
  const [first = [], second] = found?.args ?? [];
  if (found?.name === 'not') return condition(first, declared, !holds, outer);
  if (found?.name === 'and' || found?.name === 'or') {
    const joint = (found.name === 'and') === holds ? ' and ' : ' or ';
    const parts = found.args.map((each) => condition(each, declared, holds, joint));
    const text = parts.join(joint);
    return outer && outer !== joint && parts.length > 1 ? `(${text})` : text;
  }
  const test = found && own(TESTS, found.name);
  if (test) return test(value(first), value(second))[holds ? 0 : 1];
  const subject = value(template);
  const type = own(declared, subject)?.type ?? '';
  const nothing = /^(String|Array|List)/.test(type)
    ? 'empty'
    : /^(Integer|Double)/.test(type)
      ? '0'
      : undefined;
  return nothing ? `${subject} is ${holds ? 'not ' : ''}${nothing}` : `${subject} is ${String(holds)}`;
}

/** Such as `publish_tf is true and frame is not empty`. */
export function showCondition(template: string, declared?: Declared): string {
  return condition(parseNodeTemplate(template), declared);
}

/** Such as `<camera>/image`. */
export function showTemplate(template: string): string {
  return pattern(parseNodeTemplate(template));
}

/** Such as `one for each of the words of observation_sources`. */
export function showEach(lists: readonly string[]): string {
  const phrases = lists.map((list) => {
    const text = value(parseNodeTemplate(list));
    return text.startsWith('the ') ? `each of ${text}` : `each item of ${text}`;
  });
  return `one for ${phrases.join(', and within that for ')}`;
}

/** The parameter that a template is no more than, by its key. */
export function soleParameter(template: string): string | undefined {
  const found = soleSubstitution(parseNodeTemplate(template));
  return found?.name === 'param' ? parameterName(found.args[0]) : undefined;
}
