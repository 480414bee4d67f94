import { LIMITS } from '../limits.ts';
import { own } from '../records.ts';
import { isStruct, parseDouble, parseInteger, type Struct, type Value } from '../value.ts';
import { yamlScalar } from '../yaml-scalars.ts';
import { asText } from './arguments.ts';
import type { Edit } from './edited-path.ts';
import { LONGEST_EXPANSION } from './substitutions.ts';

export interface Editing {
  /** From Iron on, a rewrite of a whole path adds the parameter where the file lacks it. */
  addsParameters: boolean;
  /** A written system's rewrite may also give a parameter's dotted name, or the last step of that. */
  isLoose: boolean;
}

/** A file's content after one edit, as Nav2's `RewrittenYaml` or `ReplaceString` would leave it. */
export function applyEdit(
  content: Value,
  { kind, words }: Edit,
  editing: Editing = { addsParameters: true, isLoose: false },
): Value {
  const pairs = words.flatMap((word, index) =>
    index % 2 === 0 ? [[word, words[index + 1] ?? ''] as const] : [],
  );
  const byName = new Map(pairs);
  switch (kind) {
    case 'text': {
      const replaced = (text: string): string =>
        pairs.reduce(
          (soFar, [from, to]) =>
            from && soFar.length * to.length < LONGEST_EXPANSION * 16
              ? soFar.replaceAll(from, () => to)
              : soFar,
          text,
        );
      const retyped = (value: Value): Value =>
        typeof value === 'string' && replaced(value) !== value
          ? (yamlScalar(replaced(value), 'pyyaml') ?? '')
          : value;
      return changed(content, replaced, retyped);
    }
    case 'keys':
      return changed(
        content,
        (key) => byName.get(key) ?? key,
        (value) => value,
      );
    case 'values':
      return changed(content, String, (value) => {
        const text = byName.get(asText(value));
        return text === undefined ? value : converted(text, true);
      });
    case 'root':
      return words[0] ? { [words[0]]: content } : content;
    default: {
      const rewrites = pairs.map(
        ([name, text]) => [name, converted(text, kind === 'typed-parameters')] as const,
      );
      return rewritten(content, Object.fromEntries(rewrites), editing);
    }
  }
}

/** As `RewrittenYaml.convert`. */
export function converted(text: string, convertsNumbers: boolean): Value {
  const number = text.includes('.')
    ? parseDouble(text)
    : /^[-+]?\d+$/.test(text)
      ? parseInteger(text)
      : undefined;
  return (convertsNumbers ? number : undefined) ?? (/^(true|false)$/i.test(text) ? /^t/i.test(text) : text);
}

function changed(content: Value, key: (text: string) => string, leaf: (value: Value) => Value): Value {
  if (Array.isArray(content)) return content.map((item) => changed(item, key, leaf));
  if (!isStruct(content)) return leaf(content);
  return Object.fromEntries(
    Object.entries(content).map(([name, item]) => [key(name), changed(item, key, leaf)]),
  );
}

/** A rewrite names a key at any depth, or a whole path, in which an item of a list goes by its number. */
export function rewritten(
  content: Value,
  rewrites: Readonly<Struct>,
  { addsParameters, isLoose }: Editing,
): Value {
  const used = new Set<string>();
  const visit = (value: Value, path: string, key?: string): Value => {
    const looser =
      isLoose && !isStruct(value)
        ? [path.replace(/.*\bros__parameters\./, ''), path.replace(/.*\./, '')]
        : [];
    const name = [path, key, ...looser].find((each) => each !== undefined && Object.hasOwn(rewrites, each));
    const rewrite = name === undefined ? undefined : own(rewrites, name);
    used.add(path);
    if (rewrite !== undefined) return rewrite;
    if (Array.isArray(value)) return value.map((item, index) => visit(item, `${path}.${index}`));
    if (!isStruct(value)) return value;
    const members = Object.entries(value);
    return Object.fromEntries(
      members.map(([each, item]) => [each, visit(item, path ? `${path}.${each}` : each, each)]),
    );
  };
  const result = visit(content, '');
  return Object.entries(addsParameters ? rewrites : {})
    .filter(([path]) => !used.has(path) && path.includes('.ros__parameters.'))
    .reduce(
      (soFar, [path, value]) => withValueAt(soFar, path.split('.').slice(0, LIMITS.nesting), value),
      result,
    );
}

function withValueAt(content: Value | undefined, [key, ...rest]: readonly string[], value: Value): Value {
  if (key === undefined) return value;
  const members = content !== undefined && isStruct(content) ? content : {};
  return { ...members, [key]: withValueAt(own(members, key), rest, value) };
}
