import { parseLaunchValue, type Value as Model } from '@roscatalog/models';
import { isScalar, knownText } from '../../evaluate/inspect.ts';
import type { Flow } from '../../evaluate/machine.ts';
import { Syntax } from '../../evaluate/syntax.ts';
import { textOf } from '../../evaluate/text.ts';
import { text, type BasicType, type Call, type Callable, type Value } from '../../evaluate/values.ts';
import { asPython } from './literals.ts';
import type { Run } from './run.ts';
import { isSymbolic, settled, symbol } from './symbols.ts';
import { templateOfText } from './texts.ts';

class ValueError extends Error {}
/** One object is thrown each time, since making a stack trace is slow. */
const VALUE_ERROR = new ValueError();

const SPELLINGS: Readonly<Partial<Record<BasicType['of'], RegExp>>> = {
  int: /^\s*[-+]?\d+\s*$/,
  float: /^\s*[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)\s*$/i,
};

/** A function that gives each of these the type that it looks like is taken to do so for any text. */
const PROBES = ['12', '-3', '1.5', 'true', 'false', 'True', 'False', 'word', 'a/b_1'];

/** Code that tries `int(text)` and `float(text)`, and catches the error. */
export class Attempts {
  #depth = 0;
  readonly #typesTexts = new Map<object, boolean>();

  constructor(private readonly run: Run) {}

  attempt(body: () => Flow): Flow {
    this.#depth++;
    try {
      return body();
    } catch (error) {
      if (error === VALUE_ERROR) return { exit: 'throw' };
      throw error;
    } finally {
      this.#depth--;
    }
  }

  /** Within an attempt, the text of a conversion has to be known. Gives it, or throws if it is no such number. */
  checked(type: BasicType, value: Value): Value {
    const spelling = this.#depth > 0 && value.kind === 'text' ? SPELLINGS[type.of] : undefined;
    if (!spelling) return value;
    const plain = settled(value, this.run);
    if (!spelling.test(knownText(plain) ?? '0')) throw VALUE_ERROR;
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
