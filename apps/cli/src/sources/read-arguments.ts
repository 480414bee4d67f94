import {
  CatalogError,
  argumentsOf,
  own,
  suggest,
  type Arguments,
  type Catalog,
  type FoundSystem,
} from '@roscatalog/models';

export function isArgument(word: string): boolean {
  return word.includes(':=');
}

/** Reads the `name:=value` words of a command line. Each must be an argument that one of the systems takes. */
export function readArguments(
  words: readonly string[],
  systems: readonly FoundSystem[],
  catalog: Catalog,
): Arguments {
  const values = new Map(
    words.filter(isArgument).map((word) => {
      const [name = '', ...value] = word.split(':=');
      return [name, value.join(':=')];
    }),
  );
  const taken = values.size > 0 ? systems.map((found) => argumentsOf(found, catalog)) : [];
  for (const [name, value] of values) {
    const argument = taken.map((each) => own(each, name)).find(Boolean);
    if (!argument)
      throw new CatalogError(
        'unknown-argument',
        `there is no argument ${name}`,
        suggest(name, [...new Set(taken.flatMap(Object.keys))]) ?? 'this system takes no arguments',
      );
    if (argument.choices?.length && !argument.choices.includes(value))
      throw new CatalogError(
        'argument-value',
        `the argument ${name} cannot be "${value}"`,
        suggest(value, argument.choices),
      );
  }
  return values;
}
