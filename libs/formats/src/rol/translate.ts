import { own, quoteText } from '@roscatalog/models';
import { isCall, membersOf, type Forms } from './forms.ts';
import type { Call, Form, Span } from './parse.ts';

/** One line of our own language, and what it was made from. */
export interface Line {
  text: string;
  from: Span;
}

/** Our spelling of each of RoL's operators, and how tightly ours binds. */
const OPERATORS: Readonly<Record<string, readonly [sign: string, level: number]>> = {
  or: ['or', 1],
  and: ['and', 2],
  equal: ['==', 4],
  notEqual: ['!=', 4],
  larger: ['>', 4],
  largerEqual: ['>=', 4],
  smaller: ['<', 4],
  smallerEqual: ['<=', 4],
  plus: ['+', 5],
  minus: ['-', 5],
  times: ['*', 6],
  divide: ['/', 6],
};
const [NOT, TIGHTEST] = [3, 7];

/** Turns RoL's expressions and statements into ours, and notes which names they read and assign. */
export class Translator {
  readonly read = new Set<string>();
  readonly assigned = new Set<string>();

  /** `embedded` gives the statements that a mini-language stands for. */
  constructor(
    readonly forms: Forms,
    readonly embedded: (form: Form & { kind: 'mini-language' }) => string,
  ) {}

  /** A fault in one statement leaves the others to be read. */
  statements(form: Form | undefined): Line[] {
    return membersOf(form).flatMap((each) => this.forms.source.attempt(() => this.#statement(each)) ?? []);
  }

  /** In parentheses, if it binds less tightly than `level`. */
  expression(form: Form, level = 0): string {
    if (form.kind === 'name') this.read.add(form.text);
    if (form.kind === 'call') {
      const [text, tightness] = this.#call(form);
      return tightness < level ? `(${text})` : text;
    }
    if (form.kind === 'mini-language') this.embedded(form);
    if (form.kind === 'mini-language' || form.kind === 'define')
      return this.forms.refuse(form, `${form.name} gives no value here`);
    return form.kind === 'string' ? quoteText(form.text) : form.text;
  }

  #statement(form: Form): Line[] {
    const { forms } = this;
    const line = (text: string, from: Span = form): Line => ({ text, from });
    if (form.kind === 'mini-language')
      return this.embedded(form)
        .split('\n')
        .filter(Boolean)
        .map((text) => line(text));
    const local = forms.declaration(form);
    if (local)
      return [
        line(
          `var ${local.name}: ${forms.type(local.type)}${local.value ? ` = ${this.expression(local.value)}` : ''}`,
        ),
      ];
    if (form.kind !== 'call') return [line(this.expression(form))];
    const [first, ...rest] = form.arguments;
    switch (form.name) {
      case 'assign': {
        const [target, value] = forms.pair(form);
        const targets = isCall(target, 'set') ? target.arguments : [target];
        return [line(`${targets.map((each) => this.#target(each)).join(', ')} = ${this.expression(value)}`)];
      }
      case 'return':
        return [line(`return ${this.#list(form.arguments)}`.trim())];
      case 'if':
        if (!first || !rest[0] || rest.length > 2)
          return forms.refuse(
            form,
            'if takes a condition and one or two statements',
            'put several statements in block()',
          );
        return this.#choice(
          [{ condition: this.expression(first), from: first, body: rest[0] }],
          rest[1],
          form,
        );
      case 'switch': {
        const cases = rest.map((each) =>
          isCall(each, 'case') ? forms.pair(each) : forms.refuse(each, 'expected case(value, statement)'),
        );
        const branches = cases.map(([value, body]) => ({
          condition: `${this.expression(first ?? form, 5)} == ${this.expression(value, 5)}`,
          from: value,
          body,
        }));
        return this.#choice(branches, undefined, form);
      }
      default:
        return [line(this.expression(form))];
    }
  }

  #choice(
    branches: readonly { condition: string; from: Span; body: Form }[],
    otherwise: Form | undefined,
    whole: Span,
  ): Line[] {
    const indented = (body: Form): Line[] =>
      this.statements(body).map(({ text, from }) => ({ text: `  ${text}`, from }));
    return [
      ...branches.flatMap(({ condition, from, body }, index) => [
        { text: `${index > 0 ? '} else ' : ''}if ${condition} {`, from },
        ...indented(body),
      ]),
      ...(otherwise ? [{ text: '} else {', from: otherwise }, ...indented(otherwise)] : []),
      ...(branches.length > 0 ? [{ text: '}', from: whole }] : []),
    ];
  }

  #target(form: Form): string {
    if (isCall(form, 'domain')) {
      const [of, member] = this.forms.pair(form);
      return `${this.#target(of)}.${this.forms.text(member, 'name')}`;
    }
    const name = this.forms.text(form, 'name');
    this.assigned.add(name);
    return name;
  }

  #list(items: readonly Form[]): string {
    return items.map((each) => this.expression(each)).join(', ');
  }

  #call(form: Call): [text: string, level: number] {
    const { forms } = this;
    const { name, arguments: given } = form;
    const last = (): Form => given.at(-1) ?? forms.refuse(form, `${name} needs an argument`);
    forms.checkOptions(form, [], name === 'print' ? ['level'] : []);
    const [sign, level = 0] = own(OPERATORS, name) ?? [];
    if (sign)
      return [
        given.map((each, index) => this.expression(each, index > 0 ? level + 1 : level)).join(` ${sign} `),
        level,
      ];
    switch (name) {
      case 'not':
        return [`not ${this.expression(last(), TIGHTEST)}`, NOT];
      case 'negative':
        return [`-${this.expression(last(), TIGHTEST)}`, TIGHTEST];
      case 'positive':
        return [this.expression(last(), TIGHTEST), TIGHTEST];
      case 'always':
      case 'eventually':
        return [`${name}${this.#window(form)}(${this.expression(last())})`, TIGHTEST];
      case 'index': {
        const [of, index] = forms.pair(form);
        return [`${this.expression(of, TIGHTEST)}[${this.expression(index)}]`, TIGHTEST];
      }
      case 'domain': {
        const [of, member] = forms.pair(form);
        const rest =
          member.kind === 'call'
            ? `${member.name === 'lastTransition' ? 'last_event' : member.name}(${this.#list(member.arguments)})`
            : forms.text(member, 'name');
        return [`${this.expression(of, TIGHTEST)}.${rest}`, TIGHTEST];
      }
      default:
        if (['assign', 'element', 'block', 'if', 'switch', 'when', 'return', 'set', 'vector'].includes(name))
          forms.refuse(form, `${name} is not supported here`);
        return [`${name}(${this.#list(given)})`, TIGHTEST];
    }
  }

  /** People write its ends in either order. */
  #window(form: Call): string {
    const ends = form.arguments.slice(0, -1).map((each) => this.forms.text(each, 'number'));
    if (ends.length === 0) return '';
    if (ends.length !== 2)
      this.forms.refuse(form, `${form.name} takes a formula, perhaps after two numbers of seconds`);
    const window = `[${ends.toSorted((a, b) => Number(b) - Number(a)).join(', ')}]`;
    if (Number(ends[0]) < Number(ends[1]))
      this.forms.source.warn(
        'misread',
        this.forms.at(form),
        `this window ends before it begins, and is taken for ${window}`,
        'write the earlier end, in seconds ago, first',
      );
    return window;
  }
}
