import { braceFormat } from './python-format.ts';
import type { PythonFunction } from './python-functions.ts';
import { LONGEST_VALUE, areEqual, itemsIn, type PythonValue } from './python-values.ts';

const isText = (value: PythonValue): value is string => typeof value === 'string';

const onTexts =
  (compute: (self: string, ...args: string[]) => PythonValue): PythonFunction =>
  (args) =>
    args.every(isText) ? compute(args[0] ?? '', ...args.slice(1)) : undefined;

/** The argument is a text, or a tuple of which any one will do. */
const testing =
  (test: (self: string, part: string) => boolean): PythonFunction =>
  ([self, ...parts]) =>
    onTexts((whole, ...all) => all.some((part) => test(whole, part)))([self, ...parts.flat()]);

const matching = (pattern: RegExp): PythonFunction => onTexts((self) => pattern.test(self));

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
}

/** 1 is the start of a text, and -1 its end. */
type Side = 1 | -1;

function stripped(value: string, side: Side, characters = ' \t\n\r'): string {
  let count = 0;
  while (
    count < value.length &&
    characters.includes(value.charAt(side > 0 ? count : value.length - 1 - count))
  )
    count++;
  return side > 0 ? value.slice(count) : value.slice(0, value.length - count);
}

const splitting =
  (side: Side): PythonFunction =>
  ([self, ...args]) => {
    const [mark, most] = [...args, ...[null, -1n].slice(args.length)];
    if (!isText(self) || typeof most !== 'bigint') return undefined;
    if (mark === null) return most < 0 ? (self.match(/\S+/g) ?? []) : undefined;
    if (!isText(mark) || mark === '') return undefined;
    const parts = self.split(mark);
    if (most < 0 || most >= parts.length) return parts;
    const cut = side > 0 ? Number(most) : parts.length - Number(most);
    const [head, tail] = [parts.slice(0, cut), parts.slice(cut)];
    return side > 0 ? [...head, tail.join(mark)] : [head.join(mark), ...tail];
  };

const partitioning = (side: Side): PythonFunction =>
  onTexts((self, mark = '') => {
    const at = side > 0 ? self.indexOf(mark) : self.lastIndexOf(mark);
    if (at < 0) return side > 0 ? [self, '', ''] : ['', '', self];
    return [self.slice(0, at), mark, self.slice(at + mark.length)];
  });

/** The methods of texts, lists and dictionaries that change nothing. */
export const PYTHON_METHODS: Readonly<Record<string, PythonFunction>> = {
  lower: onTexts((self) => self.toLowerCase()),
  casefold: onTexts((self) => self.toLowerCase()),
  upper: onTexts((self) => self.toUpperCase()),
  capitalize: onTexts(capitalized),
  title: onTexts((self) => self.replace(/\p{L}+/gu, capitalized)),
  strip: onTexts((self, characters) => stripped(stripped(self, 1, characters), -1, characters)),
  lstrip: onTexts((self, characters) => stripped(self, 1, characters)),
  rstrip: onTexts((self, characters) => stripped(self, -1, characters)),
  removeprefix: onTexts((self, part = '') => (self.startsWith(part) ? self.slice(part.length) : self)),
  removesuffix: onTexts((self, part = '') =>
    part && self.endsWith(part) ? self.slice(0, -part.length) : self,
  ),
  replace: onTexts((self, old = '', other = '') =>
    self.length * other.length > LONGEST_VALUE ? undefined : self.replaceAll(old, () => other),
  ),
  zfill: ([self, width]) =>
    isText(self) && /^(?![-+])/.test(self) && typeof width === 'bigint' && width < 100
      ? self.padStart(Number(width), '0')
      : undefined,

  isdigit: matching(/^\d+$/),
  isdecimal: matching(/^\d+$/),
  isnumeric: matching(/^\p{N}+$/u),
  isalpha: matching(/^\p{L}+$/u),
  isalnum: matching(/^[\p{L}\p{N}]+$/u),
  isspace: matching(/^\s+$/),
  startswith: testing((self, part) => self.startsWith(part)),
  endswith: testing((self, part) => self.endsWith(part)),
  find: onTexts((self, part = '') => BigInt(self.indexOf(part))),
  rfind: onTexts((self, part = '') => BigInt(self.lastIndexOf(part))),
  index: onTexts((self, part = '') => (self.includes(part) ? BigInt(self.indexOf(part)) : undefined)),
  count([self, part]) {
    if (isText(self)) return isText(part) && part ? BigInt(self.split(part).length - 1) : undefined;
    const items = itemsIn(self) ?? [undefined];
    if ([part, ...items].includes(undefined)) return undefined;
    return BigInt(items.filter((item) => areEqual(item, part)).length);
  },

  split: splitting(1),
  rsplit: splitting(-1),
  partition: partitioning(1),
  rpartition: partitioning(-1),
  splitlines: onTexts((self) => (self ? self.replace(/\r?\n$/, '').split(/\r?\n/) : [])),
  join: ([self, parts]) =>
    onTexts((mark, ...all) => (mark.length * all.length > LONGEST_VALUE ? undefined : all.join(mark)))([
      self,
      ...(itemsIn(parts) ?? [undefined]),
    ]),
  format([self, ...args]) {
    let next = 0;
    return isText(self) ? braceFormat(self, (field) => args[field ? Number(field) : next++]) : undefined;
  },

  get([self, key, ...fallback]) {
    if (!(self instanceof Map) || key === undefined) return undefined;
    return self.has(key) ? self.get(key) : fallback.length > 0 ? fallback[0] : null;
  },
};
