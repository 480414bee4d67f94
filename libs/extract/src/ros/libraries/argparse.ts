import { own } from '@roscatalog/models';
import { fieldCell, knownText, soften } from '../../evaluate/inspect.ts';
import { cast } from '../../evaluate/operators.ts';
import { UNKNOWN, bool, instanceOf, list, type Instance, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';

// A command line is taken to be empty, as parameters are taken to have their defaults.

const PARSER = 'argparse.ArgumentParser';

const FLAGS = { store_true: bool(false), store_false: bool(true) };

function addArgument({ receiver, call: { args, named } }: Use): undefined {
  const words = args.flatMap((arg) => knownText(arg) ?? []);
  const spelled = words.find((word) => word.startsWith('--')) ?? words[0];
  const name = knownText(named?.get('dest')) ?? spelled?.replace(/^-+/, '').replaceAll('-', '_');
  const initial = named?.get('default') ?? own(FLAGS, knownText(named?.get('action')) ?? '');
  // An option without a default is meant to be given.
  if (receiver?.kind === 'object' && name && initial && initial.kind !== 'none')
    fieldCell(optionsOf(receiver), name).value = soften(asParsed(initial, named?.get('type')));
}

/** argparse passes a default that is a text through the option's `type`. */
function asParsed(initial: Value, type: Value | undefined): Value {
  if (initial.kind !== 'text' || !type) return initial;
  return type.kind === 'type' ? cast(initial, type) : UNKNOWN;
}

const defaults = new WeakMap<Value, Instance>();

function optionsOf(parser: Value): Instance {
  const options = defaults.get(parser) ?? instanceOf();
  defaults.set(parser, options);
  return options;
}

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
