import { memoize, nodeTemplate, own } from '@roscatalog/models';
import { templateOf } from '../../evaluate/configured.ts';
import { fieldCell, isNumeric, isScalar, knownText, soften } from '../../evaluate/inspect.ts';
import { cast } from '../../evaluate/operators.ts';
import {
  NONE,
  UNKNOWN,
  bool,
  copyWith,
  instanceOf,
  list,
  type Call,
  type Instance,
  type Value,
} from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';

// An entry has what a program does without arguments, as it has the defaults of parameters.

const PARSER = 'argparse.ArgumentParser';

const FLAGS = { store_true: bool(false), store_false: bool(true) };

/** The attribute that a call of `add_argument` makes, and its value where the option is not given. */
export function optionAddedBy({ args, named }: Call): { name: string | undefined; value: Value } {
  const words = args.flatMap((arg) => knownText(arg) ?? []);
  const spelled = words.find((word) => word.startsWith('--')) ?? words[0];
  const name = knownText(named?.get('dest')) ?? spelled?.replace(/^-+/, '').replaceAll('-', '_');
  const initial = named?.get('default') ?? own(FLAGS, knownText(named?.get('action')) ?? '') ?? NONE;
  return { name, value: asParsed(initial, named?.get('type')) };
}

function addArgument({ receiver, call }: Use): undefined {
  const { name, value } = optionAddedBy(call);
  // An option without a default is meant to be given.
  if (receiver?.kind === 'object' && name && value.kind !== 'none')
    fieldCell(optionsOf(receiver), name).value = unlessGiven(value);
}

/** The value, as one that holds only where the program is started without arguments. */
function unlessGiven(value: Value): Value {
  if (!isScalar(value)) return soften(value);
  const written = isNumeric(value) ? undefined : templateOf(value);
  const origin = written === undefined ? { isInexact: true } : { from: nodeTemplate('argument', written) };
  return copyWith(value, { isSoft: true, isState: false, ...origin });
}

/** argparse passes a default that is a text through the option's `type`. */
function asParsed(initial: Value, type: Value | undefined): Value {
  if (initial.kind !== 'text' || !type) return initial;
  return type.kind === 'type' ? cast(initial, type) : UNKNOWN;
}

const optionsOf = memoize<Value, Instance>(() => instanceOf());

export const argparse: Library = {
  language: 'python',
  rows: [
    { calls: `${PARSER}:add_argument`, gives: addArgument },
    {
      calls: `${PARSER}:add_argument_group ${PARSER}:add_mutually_exclusive_group`,
      gives: ({ receiver }) => receiver,
    },
    { calls: `${PARSER}:parse_args`, gives: ({ receiver = UNKNOWN }) => optionsOf(receiver) },
    {
      calls: `${PARSER}:parse_known_args`,
      gives: ({ receiver = UNKNOWN }) => list([optionsOf(receiver), UNKNOWN]),
    },
  ],
};
