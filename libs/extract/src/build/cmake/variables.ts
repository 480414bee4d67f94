import type { RosVersion } from '@roscatalog/models';
import { checkLength, type Budget } from './limits.ts';
import type { Argument } from './parse-cmake.ts';
import { assumedValue, initialEnvironment, isNeverSet } from './platform.ts';
import { itemsOf, UNKNOWN } from './values.ts';

/** An argument after expansion. A condition takes only a bare one for a variable's name. */
export interface Word {
  text: string;
  isQuoted: boolean;
}

/** A variable that was unset stays as a key, so that it is known not to come from outside. */
type Scope = Map<string, string | undefined>;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', ';': '\\;', '\n': '' };

export class Variables {
  readonly cache = new Map<string, string>();
  readonly environment: Map<string, string>;
  /** A macro's arguments are not variables: only `${…}` in its own body sees them. */
  macroArguments: ReadonlyMap<string, string> | undefined;
  #scope: Scope;
  #parent: Scope | undefined;

  constructor(
    initial: Scope,
    readonly ros: RosVersion,
    readonly budget: Budget,
  ) {
    this.#scope = initial;
    this.environment = initialEnvironment(ros);
  }

  get(name: string): string | undefined {
    const value =
      this.#scope.get(name) ??
      this.cache.get(name) ??
      (this.#scope.has(name) ? undefined : assumedValue(name, this.ros));
    this.budget.spend(value?.length ?? 0);
    return value;
  }

  items(name: string): string[] {
    return itemsOf(this.get(name));
  }

  /** Whether a variable with no value might get one from a dependency or the command line. */
  mayComeFromOutside(name: string): boolean {
    return /^[A-Za-z]\w*$/.test(name) && !this.#scope.has(name) && !isNeverSet(name, this.ros);
  }

  set(name: string, value: string | undefined): void {
    this.#assign(this.#scope, name, value);
  }

  setInParent(name: string, value: string | undefined): void {
    if (this.#parent) this.#assign(this.#parent, name, value);
  }

  inNewScope<Result>(run: () => Result): Result {
    const [scope, parent] = [this.#scope, this.#parent];
    this.budget.spend(scope.size * 4);
    [this.#scope, this.#parent] = [new Map(scope), scope];
    try {
      return run();
    } finally {
      [this.#scope, this.#parent] = [scope, parent];
    }
  }

  expand(args: readonly Argument[]): Word[] {
    const words: Word[] = [];
    let length = 0;
    for (const { text, kind } of args) {
      const value = kind === 'bracket' ? text : this.#substitute(text);
      checkLength((length += value.length + 1));
      if (kind !== 'bare') words.push({ text: value, isQuoted: true });
      else for (const item of itemsOf(value)) if (item) words.push({ text: item, isQuoted: false });
    }
    this.budget.spend(length + words.length * 8);
    return words;
  }

  #assign(scope: Scope, name: string, value: string | undefined): void {
    checkLength(value?.length ?? 0);
    this.budget.spend(value?.length ?? 0);
    scope.set(name, value);
  }

  #substitute(text: string): string {
    if (!text.includes('$') && !text.includes('\\')) return text;
    this.budget.spend(text.length * 4);
    const open: { before: string; opening: string }[] = [];
    let result = '';
    for (const [token] of text.matchAll(/\\[^]|\$(?:ENV|CACHE)?\{|[^\\$}]+|[^]/g)) {
      const reference = token === '}' ? open.pop() : undefined;
      if (reference) result = reference.before + this.#lookUp(reference.opening, result);
      else if (token.startsWith('\\')) result += ESCAPES[token.slice(1)] ?? token.slice(1);
      else if (token.startsWith('$') && token.length > 1) {
        open.push({ before: result, opening: token });
        result = '';
      } else result += token;
      checkLength(result.length);
    }
    return open.length > 0 ? UNKNOWN : result;
  }

  #lookUp(opening: string, name: string): string {
    if (opening === '$ENV{') return this.environment.get(name) ?? UNKNOWN;
    if (opening === '$CACHE{') return this.cache.get(name) ?? '';
    return this.macroArguments?.get(name) ?? this.get(name) ?? '';
  }
}
