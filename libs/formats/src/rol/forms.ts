import { own, suggest, type Location } from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import type { Call, Form, Span } from './parse.ts';

export function isCall(form: Form | undefined, name: string): form is Call {
  return form?.kind === 'call' && form.name === name;
}

/** The members of a block, and of the blocks in it. Anything else is a block of one. */
export function membersOf(form: Form | undefined): Form[] {
  if (!form) return [];
  return isCall(form, 'block') ? form.arguments.flatMap(membersOf) : [form];
}

const SIZED: Readonly<Record<string, string>> = { Reals: 'float', Integers: 'int', Naturals: 'uint' };
const PLAIN: Readonly<Record<string, string>> = { Booleans: 'bool', Strings: 'string' };

/** Takes the parts of forms, and refuses those that are not as they have to be. */
export class Forms {
  constructor(
    readonly source: SourceText,
    /** The node's package, which has the messages that are named without one. */
    readonly pkg: string,
  ) {}

  at({ start, end }: Span): Location {
    return this.source.at(start, end);
  }

  refuse(span: Span, message: string, hint = 'docs/rol.md lists what is read'): never {
    throw new SyntaxFault(this.at(span), message, hint);
  }

  text(form: Form, kind: 'name' | 'number' | 'string'): string {
    return form.kind === kind ? form.text : this.refuse(form, `expected a ${kind} here`);
  }

  /** Its arguments, of which there have to be that many. */
  pair(form: Call): [Form, Form] {
    const [first, second, third] = form.arguments;
    return first && second && !third
      ? [first, second]
      : this.refuse(form, `${form.name} takes two arguments`);
  }

  /** `ignored` are options of RoL that a model has no place for. */
  checkOptions({ name, options }: Call, known: readonly string[], ignored: readonly string[] = []): void {
    for (const [key, value] of options)
      if (ignored.includes(key))
        this.source.warn('ignored', this.at(value), `${key} has no effect here`, 'remove it');
      else if (!known.includes(key))
        this.refuse(value, `${name} has no option ${key}`, suggest(key, known) ?? 'remove it');
  }

  /** `x ∈ Type`, perhaps with `= value`. */
  declaration(form: Form): { name: string; nameAt: Form; type: Form; value?: Form } | undefined {
    const [element, value] = isCall(form, 'assign') ? this.pair(form) : [form];
    if (!isCall(element, 'element')) return undefined;
    const [name, type] = this.pair(element);
    return { name: this.text(name, 'name'), nameAt: name, type, ...(value && { value }) };
  }

  /** As a message's field has it. `bits` may stand beside the type, as an option of a signal. */
  type(form: Form, bits = form.kind === 'call' ? form.options.get('bits') : undefined): string {
    const name = form.kind === 'call' ? form.name : this.text(form, 'name');
    if (isCall(form, 'RosType')) return this.messageType(form.arguments[0] ?? form);
    const [size, sized] = [bits ? this.text(bits, 'number') : '32', own(SIZED, name)];
    if (sized && !(sized === 'float' ? ['32', '64'] : ['8', '16', '32', '64']).includes(size))
      this.refuse(bits ?? form, `${name} cannot have ${size} bits`, 'write 32 or 64');
    const known = Object.keys({ ...SIZED, ...PLAIN, RosType: '' });
    return sized
      ? sized + size
      : (own(PLAIN, name) ?? this.refuse(form, `the type ${name} is not supported`, suggest(name, known)));
  }

  messageType(form: Form): string {
    const steps = this.text(form, 'string').split('/');
    return `${steps.length > 1 ? (steps[0] ?? '') : this.pkg}/msg/${steps.at(-1) ?? ''}`;
  }
}
