import { printTemplate, parseTemplate, substitutionsIn, truthOfText } from '@roscatalog/models';

/** A question that a launch file's code has asked about its inputs, and the answer that one run gave. */
export interface Decision {
  /** The same question has the same key in every run. */
  key: string;
  condition: string;
  /** The inputs that it is about. */
  subject: string;
  outcome: boolean;
}

/** What a run knows of its variables at the moment of a decision. */
export interface Variables {
  /** With one variable at another value, if that is given. */
  expand(template: string, changed?: readonly [name: string, value: string]): string;
  /** Tells apart the meanings that a variable has had, as the file has set it. */
  identityOf(name: string): string;
  choicesOf(name: string): readonly string[] | undefined;
}

/** The arguments and environment variables that a template uses. */
export function inputsOf(template: string): { kind: string; name: string }[] {
  return substitutionsIn(parseTemplate(template))
    .filter(({ name }) => name === 'var' || name === 'env')
    .map(({ name, args }) => ({ kind: name, name: printTemplate(args[0] ?? []) }));
}

/** The path of one run through the code. A question that has no `forced` answer gets that of the defaults. */
export class Decisions {
  readonly made: Decision[] = [];
  readonly #answers = new Map<string, boolean>();
  /** The values that a variable can still have on this path, where they are few. */
  readonly #possible = new Map<string, readonly string[]>();

  constructor(
    private readonly variables: Variables,
    private readonly forced: ReadonlyMap<string, boolean>,
  ) {}

  /** `equalTo` is the text that the condition compares a variable with, if it does just that. */
  decide(condition: string, equalTo?: string): boolean {
    const { variables } = this;
    const inputs = inputsOf(condition);
    const identities = inputs.map(({ kind, name }) =>
      kind === 'var' ? variables.identityOf(name) : `$${name}`,
    );
    const subject = [...new Set(identities)].sort().join();
    const key = `${subject} ${condition}`;
    const known = this.#answers.get(key);
    if (known !== undefined) return known;

    const only =
      identities.every((each) => each === subject) && inputs[0]?.kind === 'var' ? inputs[0].name : '';
    const possible = this.#possible.get(subject) ?? variables.choicesOf(only);
    const truths = possible?.map((value) => truthOfText(variables.expand(condition, [only, value]))) ?? [];
    const [first] = truths;
    if (first !== undefined && truths.every((truth) => truth === first)) return first;

    const outcome = this.forced.get(key) ?? truthOfText(variables.expand(condition)) ?? false;
    const left = possible?.filter((_, index) => truths[index] !== !outcome);
    if (only && outcome && equalTo !== undefined) this.#possible.set(subject, [equalTo]);
    else if (left) this.#possible.set(subject, left);
    this.#answers.set(key, outcome);
    this.made.push({ key, condition, subject, outcome });
    return outcome;
  }
}
