import { fieldCell } from '../../evaluate/inspect.ts';
import { NONE, UNKNOWN, instanceOf, list, type Call, type Value } from '../../evaluate/values.ts';
import { optionAddedBy } from '../../ros/libraries/argparse.ts';
import type { Implementation } from './files.ts';
import { argumentOf, objectWith } from './library-objects.ts';

/** `argparse.ArgumentParser`. Nothing is given on the command line, so each option has its default. */
export const argumentParser: Implementation = ({ site }) => {
  const defaults = instanceOf();
  const parse = (call: Call): Value => {
    const words = argumentOf(call, 'args', 0) ?? list([]);
    return words.kind === 'list' && !words.isOpen && words.items.length === 0 ? defaults : UNKNOWN;
  };
  const methods = {
    add_argument(call: Call): Value {
      const { name, value } = optionAddedBy(call);
      if (name) fieldCell(defaults, name).value = value;
      return NONE;
    },
    parse_args: parse,
    parse_known_args: (call: Call) => list([parse(call), UNKNOWN]),
  };
  return objectWith(methods, site);
};
