import {
  LIMITS,
  bindArguments,
  expandWith,
  holds,
  isUnset,
  type Arguments,
  type System,
} from '@roscatalog/models';

/** A launch file that has been read. */
export interface Includable {
  system: System | undefined;
  /** Makes the system of a file in Python exact for these arguments too. */
  prepareFor?(given: Arguments): void;
}

/** Above what the launch files of a real robot include in all, and a stop to files that include each other. */
const MAX_INCLUDES = 256;

/**
 * Code may do with an argument what no template can express, and is then exact only for the values that it has been
 * followed for. This goes through the includes that each file reaches at its defaults, and tells the included files
 * what they are given.
 */
export function passArguments(
  roots: Iterable<Includable>,
  fileAt: (place: string) => Includable | undefined,
): void {
  let room = 0;

  function visit({ system }: Includable, given: Arguments, depth: number): void {
    const includes = Object.values(system?.subSystems ?? {});
    if (!system || includes.length === 0 || depth > LIMITS.nesting / 4) return;
    const values = bindArguments(system, given);
    for (const { fromFile = '', if: condition, scope, arguments: written = {} } of includes) {
      const file = holds(condition, values) === false ? undefined : fileAt(expandWith(fromFile, values));
      if (!file || room-- <= 0) continue;
      const passed = new Map(scope ? values : []);
      for (const [name, value] of Object.entries(written))
        if (!isUnset(value, values))
          passed.set(name, typeof value === 'string' ? expandWith(value, values) : value);
      file.prepareFor?.(passed);
      visit(file, passed, depth + 1);
    }
  }

  for (const root of roots) {
    room = MAX_INCLUDES;
    visit(root, new Map(), 0);
  }
}
