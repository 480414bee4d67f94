import { isStruct, literally, substitution, type Value } from '@roscatalog/models';

const NAMES: Readonly<Record<string, string>> = {
  arg: 'var',
  find: 'find-pkg-share',
  env: 'env',
  optenv: 'env',
  anon: 'anon',
  dirname: 'dirname',
};

/** roslaunch's substitutions as those of a system. They do not nest, and `eval` must be the whole text. */
export function fromRos1Notation(text: string): string {
  const [, code] = /^\$\(eval (.*)\)$/s.exec(text) ?? [];
  if (code !== undefined) return substitution('eval', literally(code.trim()));
  return text
    .split(/(\$\([^$()]*\))/)
    .map((part, index) => {
      const [name = '', first, ...rest] = index % 2 ? part.slice(2, -1).trim().split(/ +/) : [];
      if (!Object.hasOwn(NAMES, name)) return literally(part);
      const args = first === undefined ? [] : name === 'optenv' ? [first, rest.join(' ')] : [first];
      return substitution(NAMES[name] ?? name, ...args);
    })
    .join('');
}

/** Changes every text of a value, the names in it too. */
export function mapTexts(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  if (!isStruct(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [change(key), mapTexts(item, change)]),
  );
}
