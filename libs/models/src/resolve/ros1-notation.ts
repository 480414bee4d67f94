import { own } from '../records.ts';
import { literally, substitution } from './template.ts';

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
      const ours = own(NAMES, name);
      if (!ours) return literally(part);
      const args = first === undefined ? [] : name === 'optenv' ? [first, rest.join(' ')] : [first];
      return substitution(ours, ...args);
    })
    .join('');
}
