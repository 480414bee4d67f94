import { LIMITS } from '@roscatalog/models';
import { FAILSAFE_SCHEMA, Type, load } from 'js-yaml';
import { CORE_SCALARS } from './core-scalars.ts';
import { readSimpleYaml } from './read-simple-yaml.ts';

const schema = FAILSAFE_SCHEMA.extend({
  implicit: CORE_SCALARS.map(
    ({ tag, pattern, construct }) =>
      new Type(`tag:yaml.org,2002:${tag}`, {
        kind: 'scalar',
        resolve: (text: string) => pattern.test(text),
        construct,
      }),
  ),
});

/**
 * Reads YAML as `writeYaml` writes it, several times faster than `readYaml`, which builds a syntax tree for
 * its lines and columns. Undefined for anything else, which is then for `readYaml` to read or explain.
 */
export function readWrittenYaml(text: string): unknown {
  return readSimpleYaml(text) ?? readAnyLayout(text);
}

function readAnyLayout(text: string): unknown {
  // An alias needs an anchor, and a few nested ones would expand to gigabytes.
  if (/(^|[\s,:[{])&\S/.test(text)) return undefined;
  const options = { schema, maxDepth: LIMITS.nesting };
  try {
    return load(text, options);
  } catch {
    return undefined;
  }
}
