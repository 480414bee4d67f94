import { truthOfText, type Substitution, type Template } from '@roscatalog/models';
import { withoutNegation } from '../plan/merge-cases.ts';
import { fixedText, type Plan } from '../plan/plan.ts';
import { python } from '../quote/python.ts';
import { xml } from '../quote/roslaunch-xml.ts';
import { element } from './xml-layout.ts';

/** A template as an attribute of a ROS 1 launch file. */
export function text(template: Template): string {
  return template.map((part) => (typeof part === 'string' ? xml(part) : call(part))).join('');
}

function call(found: Substitution): string {
  const words = found.args.map((arg) => fixedText(arg) ?? '');
  const verb = { var: 'arg', 'find-pkg-share': 'find', env: words.length > 1 ? 'optenv' : 'env' }[found.name];
  return `$(${verb ? [verb, ...words].join(' ').trim() : `eval ${xml(expression(found))}`})`;
}

/** roslaunch substitutes nothing inside an expression. There `arg()` gives a value the type that it looks like. */
function expression(part: string | Substitution | undefined = ''): string {
  if (typeof part === 'string') return python(truthOfText(part) ?? part);
  const { name, args } = part;
  const words = args.map((arg) => python(fixedText(arg) ?? '')).join(', ');
  if (name === 'var') return `arg(${words})`;
  if (name === 'env') return `${args.length > 1 ? 'optenv' : 'env'}(${words}).lower() in ['true', '1']`;
  if (name === 'eval') return codeOf(args[0] ?? []);
  const operands = args.map(([only]) =>
    typeof only === 'object' && only.name !== 'var' ? `(${expression(only)})` : expression(only),
  );
  return name === 'not' ? `not ${operands.join('')}` : operands.join(` ${name} `);
}

function codeOf(code: Template): string {
  const uses = code.filter((part) => typeof part !== 'string').map(expression);
  // `arg()` makes True of true, where the text is wanted.
  const isAboutTruth = code.some((part) => typeof part === 'string' && /'(true|false)'/.test(part));
  return code
    .map((part) => (typeof part === 'string' ? part : '@'))
    .join('')
    .replace(/'([^']*)'|@/g, (whole, inner: string | undefined) => {
      if (inner === undefined) return uses.shift() ?? '';
      if (!inner.includes('@')) return whole;
      const pieces = (inner.match(/@|[^@]+/g) ?? []).map((piece) =>
        piece === '@' ? `str(${uses.shift() ?? ''})${isAboutTruth ? '.lower()' : ''}` : python(piece),
      );
      return pieces.length > 1 ? `(${pieces.join(' + ')})` : pieces.join('');
    });
}

/** roslaunch refuses an empty `ns`, so one that may be empty is made absolute. */
export function nsAttribute(namespace: Template, plan: Plan): string {
  if (namespace.length === 0) return '';
  const hasText = (part: string | Substitution): boolean =>
    typeof part === 'string' ||
    (part.name === 'var' &&
      plan.arguments.some(
        ({ name, default: value }) => name === fixedText(part.args[0] ?? []) && !!fixedText(value ?? []),
      ));
  return ` ns="${namespace.some(hasText) || text(namespace).startsWith('$(eval') ? '' : '/'}${text(namespace)}"`;
}

/** The lines inside a group for each condition. */
export function conditional(when: Template[], lines: string[]): string[] {
  return when.reduceRight<string[]>((inner, each) => {
    const [condition, isNegated] = withoutNegation(each);
    return inner.length === 0
      ? []
      : element('group', `${isNegated ? 'unless' : 'if'}="${text(condition)}"`, inner);
  }, lines);
}
