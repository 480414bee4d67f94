import { integer, parseDouble, parseInteger, type Scalar, type Value } from './value.ts';

/** Who reads the text in a running system. ROS 2's nodes have their own parser, and all else uses PyYAML. */
export type YamlReader = 'rcl' | 'pyyaml';

/** What a scalar without quotes means to its reader. Undefined for null. */
export function yamlScalar(text: string, reader: YamlReader): Scalar | undefined {
  if (/^(true|True|TRUE|yes|Yes|YES|on|On|ON)$/.test(text)) return true;
  if (/^(false|False|FALSE|no|No|NO|off|Off|OFF)$/.test(text)) return false;
  if (/^[-+]?0[0-7]+$/.test(text))
    return integer(BigInt(text.replace(/^[-+]?0/, '0o')) * (text.startsWith('-') ? -1n : 1n));
  if (reader === 'rcl') {
    if (/^[yn]$/i.test(text)) return /y/i.test(text);
    return /^[-+]?(0|[1-9]\d*|0x[\da-f]+)$/i.test(text) ? parseInteger(text) : (parseDouble(text) ?? text);
  }
  if (/^(~|null|Null|NULL|)$/.test(text)) return undefined;
  const digits = text.replaceAll('_', '');
  if (/^[-+]?(0|[1-9][\d_]*|0x[\da-fA-F_]+|0b[01_]+)$/.test(text)) return parseInteger(digits) ?? text;
  // PyYAML wants a point, and a sign in the exponent.
  if (/^(([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?|[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))$/.test(text))
    return parseDouble(digits) ?? text;
  return text;
}

/** A value that PyYAML writes and rcl then reads. PyYAML puts no quotes around `y`, `1e-3` or `0891`. */
export function dumpedForRcl(value: Value): Value {
  if (Array.isArray(value)) return value.map(dumpedForRcl);
  const isUnquoted = typeof value === 'string' && yamlScalar(value, 'pyyaml') === value;
  return isUnquoted ? (yamlScalar(value, 'rcl') ?? value) : value;
}
