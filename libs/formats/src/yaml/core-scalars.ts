import { parseDouble, parseInteger } from '@roscatalog/models';

export interface ScalarRule {
  tag: string;
  pattern: RegExp;
  construct: (text: string) => unknown;
}

/** YAML 1.2's core schema, as `readYaml` applies it. Any other text is a string. */
export const CORE_SCALARS: readonly ScalarRule[] = [
  { tag: 'null', pattern: /^(~|null|Null|NULL)$/, construct: () => null },
  { tag: 'bool', pattern: /^(true|True|TRUE|false|False|FALSE)$/, construct: (text) => /^t/i.test(text) },
  { tag: 'int', pattern: /^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, construct: parseInteger },
  {
    tag: 'float',
    pattern: /^([-+]?((\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|\.(inf|Inf|INF))|\.(nan|NaN|NAN))$/,
    construct: parseDouble,
  },
];

const ANY_RULE = new RegExp(CORE_SCALARS.map(({ pattern }) => pattern.source).join('|'));

/** The value of a scalar without quotes. */
export function plainValue(text: string): unknown {
  const rule = ANY_RULE.test(text) ? CORE_SCALARS.find(({ pattern }) => pattern.test(text)) : undefined;
  return rule ? rule.construct(text) : text;
}
