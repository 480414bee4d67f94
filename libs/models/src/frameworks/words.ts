/** A command line, split as Python's argparse splits it. */
export interface Words {
  positionals: string[];
  /** The values of an option, by its last spelling. A switch has `''`. */
  options: Map<string, string[]>;
}

/** Each of `valued` and `switches` lists one option's spellings, such as `-c --controller-manager`. */
export function readWords(
  words: readonly string[],
  valued: readonly string[],
  switches: readonly string[] = [],
): Words {
  const optionOf = (word: string, among: readonly string[]): string | undefined =>
    among
      .map((each) => each.split(' '))
      .find((spellings) => spellings.includes(word))
      ?.at(-1);
  const result: Words = { positionals: [], options: new Map() };
  const rest = words.toReversed();
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    // A launch file may give an option and its value as one word.
    const [, flag, attached] = /^(--?[a-z][\w-]*)(?:[= ](.*))?$/is.exec(word) ?? [];
    if (flag === undefined) {
      if (word !== '') result.positionals.push(word);
      continue;
    }
    const withValue = optionOf(flag, valued);
    const name = withValue ?? optionOf(flag, switches) ?? flag;
    const value = withValue === undefined ? '' : (attached ?? rest.pop() ?? '');
    result.options.set(name, [...(result.options.get(name) ?? []), value]);
  }
  return result;
}

/** The last value of an option, which is the one that counts. */
export function valueIn({ options }: Words, name: string): string | undefined {
  return options.get(name)?.at(-1);
}
