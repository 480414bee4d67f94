import { LIMITS, parseDouble, parseInteger } from '@roscatalog/models';
import { FAILSAFE_SCHEMA, Type, load } from 'js-yaml';

function scalar(tag: string, pattern: RegExp, construct: (text: string) => unknown): Type {
  return new Type(`tag:yaml.org,2002:${tag}`, {
    kind: 'scalar',
    resolve: (text: string) => pattern.test(text),
    construct,
  });
}

/** YAML 1.2's core schema, as `readYaml` applies it. */
const schema = FAILSAFE_SCHEMA.extend({
  implicit: [
    scalar('null', /^(~|null|Null|NULL)$/, () => null),
    scalar('bool', /^(true|True|TRUE|false|False|FALSE)$/, (text) => /^t/i.test(text)),
    scalar('int', /^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, parseInteger),
    scalar(
      'float',
      /^([-+]?((\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|\.(inf|Inf|INF))|\.(nan|NaN|NAN))$/,
      parseDouble,
    ),
  ],
});

/**
 * Reads YAML as `writeYaml` writes it, several times faster than `readYaml`, which builds a syntax tree for
 * its lines and columns. Undefined for anything else, which is then for `readYaml` to read or explain.
 */
export function readWrittenYaml(text: string): unknown {
  // An alias needs an anchor, and a few nested ones would expand to gigabytes.
  if (/(^|[\s,:[{])&\S/.test(text)) return undefined;
  const options = { schema, maxDepth: LIMITS.nesting };
  try {
    return load(text, options);
  } catch {
    return undefined;
  }
}
