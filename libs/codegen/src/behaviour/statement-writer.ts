import type { Behaviour, Instruction, Term } from '@roscatalog/models';
import type { Named, Syntax } from './syntax.ts';

/** What a node does for its behaviour, in its own language and version of ROS. */
export interface Host {
  /** Statements. */
  publish: (topic: string, message: string) => string;
  log: (text: string, level?: 'warn') => string;
  /** Gives a name like this that the class does not have yet. */
  claim: (name: string) => string;
  /** Expressions. */
  now: string;
  parameter: (name: string) => string;
}

/** With a prefix, no name is a keyword, a macro, or one of the node's own. */
export function localOf<Local extends Named>(local: Local): Local {
  return { ...local, name: `local_${local.name}` };
}

/** Writes the terms and steps of one program as part of a class. */
export class StatementWriter {
  readonly #names = new Map<string, string>();

  constructor(
    readonly program: Behaviour,
    readonly syntax: Syntax,
    readonly host: Host,
  ) {}

  get hasConditions(): boolean {
    return this.program.reactions.length + this.program.monitors.length > 0;
  }

  /** The member of the class for something such as `variable count`. */
  nameOf(what: string): string {
    const name = this.#names.get(what) ?? this.host.claim(what);
    this.#names.set(what, name);
    return name;
  }

  field(what: string): string {
    return this.syntax.field(this.nameOf(what));
  }

  /** Ends whatever the node does, and runs the actions of the conditions that it has made true. */
  settle(): string[] {
    return this.#ifConditions('settle conditions');
  }

  term(term: Term): string {
    const { syntax } = this;
    switch (term.kind) {
      case 'literal':
        return syntax.literal(term.value);
      case 'read':
        if (term.holder === 'parameter') return this.host.parameter(term.name);
        if (term.holder === 'message') return 'message';
        if (term.holder === 'local') return localOf(term).name;
        return this.field(`${term.holder === 'topic' ? 'last' : 'variable'} ${term.name}`);
      case 'member':
        return `${this.term(term.of)}.${term.name}`;
      case 'index':
        return syntax.index(this.term(term.of), this.term(term.index), term.type);
      case 'convert':
        return syntax.convert(this.term(term.of), term.of, term.type);
      case 'unary':
        return `${term.operator === 'not' ? syntax.words.not : '-'}${this.#operand(term.of)}`;
      case 'binary': {
        const { operator } = term;
        const [left, right] = [this.#operand(term.left), this.#operand(term.right)];
        return (
          syntax.binary(term, left, right) ??
          `${left} ${operator === 'and' || operator === 'or' ? syntax.words[operator] : operator} ${right}`
        );
      }
      case 'built-in':
        return syntax.builtIn(
          term.name,
          term.arguments.map((each) => this.term(each)),
          term.arguments,
        );
      case 'call':
        return `${syntax.method(this.nameOf(`function ${term.name}`))}(${term.arguments.map((each) => this.term(each)).join(', ')})`;
      case 'machine':
        return `${this.field(`machine ${term.name}`)}.${term.query}()`;
      case 'monitor':
        return `${this.field(`monitor ${term.index + 1}`)}.holds()`;
    }
  }

  steps(steps: readonly Instruction[]): string[] {
    return steps.flatMap((step) => this.#step(step));
  }

  #ifConditions(method: string): string[] {
    return this.hasConditions ? [`${this.syntax.method(this.nameOf(method))}()${this.syntax.end}`] : [];
  }

  /** The languages bind their operators differently, so none is left to that. */
  #operand(term: Term): string {
    if (term.kind === 'convert') return this.syntax.convert(this.#operand(term.of), term.of, term.type);
    return term.kind === 'binary' || term.kind === 'unary' ? `(${this.term(term)})` : this.term(term);
  }

  #step(step: Instruction): string | string[] {
    const { syntax, host } = this;
    const copied = (term: Term): string => syntax.copy(this.term(term), term.type);
    switch (step.kind) {
      case 'assign':
        return `${this.term(step.target)} = ${copied(step.value)}${syntax.end}`;
      case 'declare':
        return syntax.declare(localOf(step), step.value && copied(step.value));
      case 'unpack':
        return syntax.unpack(step.locals.map(localOf), this.term(step.call), this.steps(step.then));
      case 'publish':
        return host.publish(step.topic, this.field(`last ${step.topic}`));
      case 'sample':
        return this.#ifConditions('sample conditions');
      case 'evaluate':
        return this.term(step.call) + syntax.end;
      case 'print':
        return host.log(this.#operand(step.text));
      case 'fire':
        return [
          `${this.field(`machine ${step.machine}`)}.fire(${this.term(step.event)})${syntax.end}`,
          ...this.steps([{ kind: 'sample' }]),
        ];
      case 'if':
        return syntax.choice(this.#branches(step));
      case 'return':
        return (
          `return ${syntax.results(
            step.values.map(copied),
            step.values.map(({ type }) => type),
          )}`.trimEnd() + syntax.end
        );
    }
  }

  #branches({
    condition,
    then,
    otherwise,
  }: Instruction & { kind: 'if' }): { condition?: string; lines: string[] }[] {
    const [only, second] = otherwise;
    const rest =
      only?.kind === 'if' && !second ? this.#branches(only) : only ? [{ lines: this.steps(otherwise) }] : [];
    return [{ condition: this.term(condition), lines: this.steps(then) }, ...rest];
  }
}
