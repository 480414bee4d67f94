import { PYTHON_METHODS, own } from '@roscatalog/models';
import { itemsOf } from '../../evaluate/collections.ts';
import { knownText } from '../../evaluate/inspect.ts';
import { HOLE, NONE, UNKNOWN, text, type Call, type Value } from '../../evaluate/values.ts';
import { callStandardMethod } from '../../python/methods.ts';
import { callPlain } from './plain.ts';
import type { Run } from './run.ts';
import { calculated, isSymbolic, settled, type Kind } from './symbols.ts';

/** The methods of texts that stay templates, with what they give. */
const TEXT_METHODS: Readonly<Record<string, Kind>> = {
  lower: 'text',
  upper: 'text',
  title: 'text',
  capitalize: 'text',
  strip: 'text',
  lstrip: 'text',
  rstrip: 'text',
  replace: 'text',
  startswith: 'bool',
  endswith: 'bool',
  removeprefix: 'text',
  removesuffix: 'text',
  zfill: 'text',
  isdigit: 'bool',
  isnumeric: 'bool',
};

/** A method of a text or dictionary. Undefined if the evaluator's own is right. */
export function callMethodOnInputs(receiver: Value, name: string, call: Call, run: Run): Value | undefined {
  const { args } = call;
  const [key = UNKNOWN, ...rest] = args;
  if (receiver.kind === 'map' && name === 'get' && isSymbolic(key))
    return callStandardMethod(receiver, name, {
      ...call,
      args: [settled(key, run, itemsOf(receiver).items), ...rest],
    });
  const compute = own(PYTHON_METHODS, name);
  if (compute && receiver.kind === 'list') return callPlain(compute, [receiver, ...args], run);
  if (!compute || receiver.kind !== 'text') return undefined;
  // Its letters, put together again.
  if (name === 'join' && knownText(receiver) === '' && !isSymbolic(receiver) && key.kind === 'text')
    return key;
  // The result no longer stands for a file's content.
  if (name === 'replace' && receiver.value === HOLE && !isSymbolic(receiver)) return text(HOLE);
  const keepsTemplates =
    name === 'join' || (name === 'format' && !isSymbolic(receiver) && !/:[^{}]+\}/.test(receiver.value));
  if (keepsTemplates) return undefined;
  const kind = [receiver, ...args].some(isSymbolic) && args.length < 3 ? own(TEXT_METHODS, name) : undefined;
  const write = (self: string, ...codes: string[]): string => `${self}.${name}(${codes.join(', ')})`;
  return (
    (kind && calculated([receiver, ...args], write, kind, run)) ??
    callPlain(compute, [receiver, ...args, ...splitOptions(call)], run) ??
    // The evaluator's own methods also take a text that is known only in part.
    callStandardMethod(settled(receiver, run), name, {
      ...call,
      args: args.map((arg) => settled(arg, run)),
    }) ??
    UNKNOWN
  );
}

/** Of the methods of texts, only `split` and `rsplit` take their arguments by name too. */
function splitOptions({ args, named }: Call): Value[] {
  const [mark, most] = [named?.get('sep'), named?.get('maxsplit')];
  return [...(mark ? [mark] : most && args.length === 0 ? [NONE] : []), ...(most ? [most] : [])];
}
