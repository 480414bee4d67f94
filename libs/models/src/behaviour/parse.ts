import { LIMITS } from '../limits.ts';
import { numberOf, parseScalar } from '../value.ts';
import {
  BehaviourFault,
  type BinaryOperator,
  type Expression,
  type Statement,
  type Written,
} from './syntax.ts';
import { tokensOf, type Token } from './tokens.ts';

export function parseExpression(source: string): Expression {
  const parser = new Parser(source.trimEnd());
  return parser.whole(parser.expression());
}

export function parseStatements(source: string): Statement[] {
  const parser = new Parser(source);
  return parser.whole(parser.statements());
}

/** From the loosest to the tightest. `not` comes between the second and the third. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['or'],
  ['and'],
  ['==', '!=', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];
const COMPARISON = 2;

class Parser {
  readonly #tokens: Token[];
  #index = 0;
  #depth = 0;

  constructor(readonly source: string) {
    this.#tokens = tokensOf(source);
  }

  whole<Result>(result: Result): Result {
    if (this.#next.kind !== 'end') throw this.#fault('the end');
    return result;
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    for (;;) {
      while (this.#takes(';'));
      if (this.#next.kind === 'end' || this.#sees('}')) return statements;
      statements.push(this.#nested(() => this.#statement()));
      if (!this.#isAtEnd()) throw this.#fault('a new line or ;');
    }
  }

  expression(level = 0): Expression {
    const first = this.#next;
    const operators = LEVELS[level];
    if (level === COMPARISON && this.#takes('not'))
      return {
        kind: 'unary',
        operator: 'not',
        of: this.#nested(() => this.expression(level)),
        ...this.#since(first),
      };
    if (!operators) return this.#operand();
    const depth = this.#depth;
    let left = this.expression(level + 1);
    for (let operator; (operator = operators.find((each) => this.#takes(each)));) {
      this.#descend();
      left = { kind: 'binary', operator, left, right: this.expression(level + 1), ...this.#since(first) };
    }
    this.#depth = depth;
    return left;
  }

  #statement(): Statement {
    const first = this.#next;
    if (this.#takes('if')) {
      const [condition, then] = [this.expression(), this.#block()];
      const afterBlock = this.#index;
      while (this.#takes(';'));
      const hasElse = this.#takes('else');
      if (!hasElse) this.#index = afterBlock;
      const otherwise = !hasElse
        ? []
        : this.#sees('if')
          ? [this.#nested(() => this.#statement())]
          : this.#block();
      return { kind: 'if', condition, then, otherwise, ...this.#since(first) };
    }
    if (this.#takes('return'))
      return { kind: 'return', values: this.#isAtEnd() ? [] : this.#list(), ...this.#since(first) };
    if (this.#takes('var')) {
      const name = this.#take('name', 'a name');
      this.#expect(':');
      let type = this.#take('name', 'a type');
      while (this.#takes('/')) type += `/${this.#take('name', 'a type')}`;
      return {
        kind: 'declare',
        name,
        type,
        value: this.#takes('=') ? this.expression() : undefined,
        ...this.#since(first),
      };
    }
    const targets = this.#list();
    const [value, second] = targets;
    if (value && !second && !this.#sees('=')) return { kind: 'evaluate', value, ...this.#since(first) };
    this.#expect('=');
    return { kind: 'assign', targets, value: this.expression(), ...this.#since(first) };
  }

  #block(): Statement[] {
    this.#expect('{');
    const statements = this.statements();
    this.#expect('}');
    return statements;
  }

  #list(): Expression[] {
    const items = [this.expression()];
    while (this.#takes(',')) items.push(this.expression());
    return items;
  }

  #operand(): Expression {
    const first = this.#next;
    if (this.#takes('-'))
      return { kind: 'unary', operator: '-', of: this.#nested(() => this.#operand()), ...this.#since(first) };
    const depth = this.#depth;
    for (let of = this.#primary(); ;) {
      if (['.', '[', '('].some((sign) => this.#sees(sign))) this.#descend();
      if (this.#takes('.'))
        of = { kind: 'member', of, name: this.#take('name', 'a name'), ...this.#since(first) };
      else if (this.#sees('['))
        of = {
          kind: 'index',
          of,
          index: this.#between('[', ']', () => this.expression()),
          ...this.#since(first),
        };
      else if (this.#sees('('))
        of = {
          kind: 'call',
          of,
          arguments: this.#between('(', ')', () => (this.#sees(')') ? [] : this.#list())),
          ...this.#since(first),
        };
      else {
        this.#depth = depth;
        return of;
      }
    }
  }

  #primary(): Expression {
    const first = this.#next;
    const { kind, value } = first;
    const inParentheses = (): Expression => this.#between('(', ')', () => this.expression());
    if (this.#sees('(')) return inParentheses();
    const operator = (['always', 'eventually'] as const).find((each) => this.#takes(each));
    if (operator) {
      const window = this.#sees('[') ? this.#between('[', ']', () => this.#window()) : undefined;
      return { kind: 'temporal', operator, window, of: inParentheses(), ...this.#since(first) };
    }
    if (kind === 'end' || (kind === 'sign' && value !== 'true' && value !== 'false'))
      throw this.#fault('a value');
    this.#index++;
    if (kind === 'name') return { kind, name: value, ...this.#since(first) };
    return { kind: 'literal', value: kind === 'text' ? value : parseScalar(value), ...this.#since(first) };
  }

  #window(): [number, number] {
    const seconds = (): number =>
      (this.#takes('-') ? -1 : 1) *
      (numberOf(parseScalar(this.#take('number', 'a number of seconds'))) ?? NaN);
    const from = seconds();
    this.#expect(',');
    return [from, seconds()];
  }

  #between<Result>(opening: string, closing: string, read: () => Result): Result {
    this.#expect(opening);
    const result = this.#nested(read);
    this.#expect(closing);
    return result;
  }

  #nested<Result>(read: () => Result): Result {
    this.#descend();
    const result = read();
    this.#depth--;
    return result;
  }

  #descend(): void {
    if (++this.#depth > LIMITS.nesting)
      throw new BehaviourFault(
        this.#next.line,
        `nested more than ${LIMITS.nesting} levels deep`,
        'move a part into a function',
      );
  }

  get #next(): Token {
    return this.#tokens[this.#index] as Token;
  }

  #isAtEnd(): boolean {
    return this.#next.kind === 'end' || this.#sees(';') || this.#sees('}');
  }

  #sees(sign: string): boolean {
    return this.#next.kind === 'sign' && this.#next.value === sign;
  }

  #takes(sign: string): boolean {
    return this.#sees(sign) && ++this.#index > 0;
  }

  #expect(sign: string): void {
    if (!this.#takes(sign)) throw this.#fault(sign);
  }

  #take(kind: Token['kind'], what: string): string {
    const { kind: found, value } = this.#next;
    if (found !== kind) throw this.#fault(what);
    this.#index++;
    return value;
  }

  #since({ start, line }: Token): Written {
    return { text: this.source.slice(start, this.#tokens[this.#index - 1]?.end), line };
  }

  #fault(expected: string): BehaviourFault {
    const { start, end, line } = this.#next;
    const found = this.source.slice(start, end).trim();
    const hint = found === '=' ? 'compare with ==' : 'docs/behaviour.md describes the language';
    return new BehaviourFault(
      line,
      `expected ${expected}, ${found ? `not ${found}` : 'but the line ends'}`,
      hint,
    );
  }
}
