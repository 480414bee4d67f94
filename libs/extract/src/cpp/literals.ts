import { own } from '@roscatalog/models';
import { duration } from '../evaluate/durations.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { boundedText, unescape } from '../evaluate/text.ts';
import { NONE, UNKNOWN, bool, external, float, int, type Value } from '../evaluate/values.ts';

/** Undefined if the node is no literal. */
export function literalOf(node: Syntax): Value | undefined {
  switch (node.type) {
    case 'true':
    case 'false':
      return bool(node.type === 'true');
    case 'null':
      return NONE;
    case 'number_literal':
      return numberOf(node.text.replaceAll("'", '').toLowerCase());
    case 'char_literal':
    case 'string_literal':
      return boundedText(unescape(node.text.replace(/^\w*["']|["']$/g, '')));
    case 'raw_string_literal':
      return boundedText(node.text.slice(node.text.indexOf('(') + 1, node.text.lastIndexOf(')')));
    case 'user_defined_literal':
      // A number with a suffix is a duration or some other quantity.
      return node.children[0] && node.children[0].type !== 'number_literal'
        ? literalOf(node.children[0])
        : durationLiteral(node.children[0] && literalOf(node.children[0]), node.children[1]?.text ?? '');
    default:
      return undefined;
  }
}

const CHRONO_TYPES: Readonly<Record<string, string>> = {
  ns: 'nanoseconds',
  us: 'microseconds',
  ms: 'milliseconds',
  s: 'seconds',
  min: 'minutes',
  h: 'hours',
};

/** A whole number has the type of its suffix, which tells what `count()` counts. */
function durationLiteral(amount: Value | undefined, suffix: string): Value {
  const type = amount?.kind === 'int' ? own(CHRONO_TYPES, suffix) : undefined;
  const value = duration({ [suffix]: amount });
  return type ? { ...value, type: external(`std.chrono.${type}`) } : value;
}

function numberOf(written: string): Value {
  const [, sign, digits] = /^([-+]?)\s*(0x[\da-f]{1,16}|0b[01]{1,64}|\d{1,20})[ulz]*$/.exec(written) ?? [];
  if (digits === undefined) {
    const value = Number(written.replace(/[fl]$|\s/g, ''));
    return Number.isNaN(value) ? UNKNOWN : float(value);
  }
  const value = BigInt(digits.replace(/^0([0-7]+)$/, '0o$1'));
  return int(sign === '-' ? -value : value);
}
