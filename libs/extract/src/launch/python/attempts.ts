import { own, parseLaunchValue, type Value as Model } from '@roscatalog/models';
import { isScalar, knownText } from '../../evaluate/inspect.ts';
import type { Flow } from '../../evaluate/machine.ts';
import { Syntax } from '../../evaluate/syntax.ts';
import { textOf } from '../../evaluate/text.ts';
import { text, type BasicType, type Call, type Callable, type Value } from '../../evaluate/values.ts';
import { asPython } from './literals.ts';
import type { Run } from './run.ts';
import { isSymbolic, settled, symbol } from './symbols.ts';
import { templateOfText } from './texts.ts';

/** Besides an error's own class and `Exception`, these catch it. */
const BASE_CLASSES: Readonly<Record<string, readonly string[]>> = {
  KeyError: ['LookupError'],
  FileNotFoundError: ['OSError', 'IOError', 'EnvironmentError'],
};

/** One object is thrown each time, since making a stack trace is slow. */
const RAISED = new Error('raised in Python');

/** A `try` whose body is running. */
interface Attempt {
  /** The classes that its first `except` names. */
  caught: readonly string[];
  /** How many branches on unknown conditions were open at its start. */
  branches: number;
}

const SPELLINGS: Readonly<Partial<Record<BasicType['of'], RegExp>>> = {
  int: /^\s*[-+]?\d+\s*$/,
  float: /^\s*[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)\s*$/i,
};

/** A function that gives each of these the type that it looks like is taken to do so for any text. */
const PROBES = ['12', '-3', '1.5', 'true', 'false', 'True', 'False', 'word', 'a/b_1'];

/** Code that tries something, such as `int(text)`, and catches the error. */
export class Attempts {
  readonly #open: Attempt[] = [];
  #catcher: Attempt | undefined;
  readonly #typesTexts = new Map<object, boolean>();

  constructor(private readonly run: Run) {}

  attempt(body: () => Flow, clause: string): Flow {
    const attempt = { caught: clause.match(/\w+/g)?.slice(1) ?? [], branches: this.run.machine.branches };
    this.#open.push(attempt);
    try {
      return body();
    } catch (error) {
      if (error === RAISED && this.#catcher === attempt) return { exit: 'throw' };
      throw error;
    } finally {
      this.#open.pop();
    }
  }

  catches(name: string): boolean {
    return this.#catcherOf(name) !== undefined;
  }

  /** Returns if nothing catches it. Launch would then stop, so the user must give what avoids the error. */
  raise(name: string): void {
    this.#catcher = this.#catcherOf(name);
    if (this.#catcher) throw RAISED;
  }

  #catcherOf(name: string): Attempt | undefined {
    const classes = [name, ...(own(BASE_CLASSES, name) ?? []), 'Exception', 'BaseException'];
    const found = this.#open.findLast(
      ({ caught }) => caught.length === 0 || caught.some((each) => classes.includes(each)),
    );
    return found?.branches === this.run.machine.branches ? found : undefined;
  }

  /** Within an attempt, the text of a conversion has to be known. Gives it, or throws if it is no such number. */
  checked(type: BasicType, value: Value): Value {
    const spelling = value.kind === 'text' && this.catches('ValueError') ? SPELLINGS[type.of] : undefined;
    if (!spelling) return value;
    const plain = settled(value, this.run);
    if (!spelling.test(knownText(plain) ?? '0')) this.raise('ValueError');
    return plain;
  }

  /**
   * Drivers pass each of a hundred arguments through a function that makes it a number or a boolean if it reads as
   * one. Its result stays the argument, which launch types alike, rather than adding paths for each.
   */
  typed(callee: Callable, { args, named, site }: Call): Value | undefined {
    const [value] = args;
    if (value?.kind !== 'text' || args.length > 1 || named?.size || !isSymbolic(value)) return undefined;
    const resultFor = (written: string): Value => callee.run({ args: [text(written)], site });
    const agrees = (written: string): boolean =>
      this.#isSame(resultFor(written), parseLaunchValue(written, 'pyyaml'));
    const { code } = callee;
    const isKnown = this.#typesTexts.get(code);
    const typesTexts =
      isKnown ??
      (code instanceof Syntax && /\btry:\s+[^\n]*\b(int|float)\(/.test(code.text) && PROBES.every(agrees));
    this.#typesTexts.set(code, typesTexts);
    if (!typesTexts) return undefined;
    const usual = knownText(text(this.run.expand(templateOfText(value))));
    if (usual === undefined || agrees(usual)) return symbol(templateOfText(value), 'any', this.run);
    // YAML makes more of some texts than such a function does: `ON` is a boolean to it.
    return resultFor(usual).kind === 'text' ? value : undefined;
  }

  #isSame(result: Value, wanted: Model): boolean {
    const other = asPython(wanted, this.run.machine);
    return isScalar(result) && result.kind === other.kind && textOf(result).value === textOf(other).value;
  }
}
