import { UNKNOWN_TEMPLATE, whenever } from '@roscatalog/formats';
import { substitution, type EditKind } from '@roscatalog/models';
import { truthOf, valueIn } from '../../evaluate/inspect.ts';
import { NONE, lastStep, type Value } from '../../evaluate/values.ts';
import { madeWith, type Made } from './objects.ts';

// Navigation2's classes that write a changed copy of a file. They have been copied into many packages, under
// other names too, so they are known by their arguments.

type Read = (value: Value | undefined) => string;

/** The call that made a `RewrittenYaml`. */
export function rewrittenYaml(value: Value): Made | undefined {
  const made = madeWith(value);
  return made?.arg('param_rewrites') || classOf(value) === 'RewrittenYaml' ? made : undefined;
}

function classOf(value: Value): string | undefined {
  return value.kind === 'object'
    ? (value.class?.name ?? lastStep(value.externals[0]?.path ?? ''))
    : undefined;
}

/** The pairs of a dictionary. One that is not known might replace anything. */
export function replacementsIn(value: Value | undefined, read: Read): [string, string][] {
  const known = value?.kind === 'map' ? [...value.entries.values()] : [];
  const pairs = known.map(({ key, cell }): [string, string] => [read(key), read(valueIn(cell))]);
  const isOpen = value !== undefined && (value.kind !== 'map' || value.isOpen);
  return isOpen ? [...pairs, [UNKNOWN_TEMPLATE, UNKNOWN_TEMPLATE]] : pairs;
}

export function convertsTypes(made: Made): boolean {
  return truthOf(made.arg('convert_types', 4) ?? NONE) !== false;
}

function edited(path: string, kind: EditKind, pairs: Value | undefined, read: Read): string {
  const words = replacementsIn(pairs, read).flat();
  return words.length > 0 ? substitution('edited', path, kind, ...words) : path;
}

/** The last edit is there even with no root key, since the file has then still been through PyYAML. */
export function rewrittenPathOf(yaml: Made, rootKey: string, read: Read): string {
  const kind = convertsTypes(yaml) ? 'typed-parameters' : 'parameters';
  const withParameters = edited(read(yaml.arg('source_file', 0)), kind, yaml.arg('param_rewrites', 1), read);
  const withKeys = edited(withParameters, 'keys', yaml.arg('key_rewrites', 3), read);
  return substitution(
    'edited',
    edited(withKeys, 'values', yaml.arg('value_rewrites'), read),
    'root',
    rootKey,
  );
}

/** The path of the copy. Undefined if the object is of none of these classes. */
export function editedPathOf(value: Value, read: Read): string | undefined {
  const yaml = rewrittenYaml(value);
  if (yaml) return rewrittenPathOf(yaml, read(yaml.arg('root_key', 2)), read);
  const made = madeWith(value);
  if (made && (made.arg('replacements') || classOf(value) === 'ReplaceString')) {
    const [original, condition] = [read(made.arg('source_file', 0)), made.arg('condition', 2)];
    return whenever(
      condition && read(condition),
      edited(original, 'text', made.arg('replacements', 1), read),
      original,
    );
  }
  // `HasNodeParams` takes a file too, but gives a truth.
  if (!made?.arg('source_file')) return undefined;
  return made.arg('node_name') ? UNKNOWN_TEMPLATE : read(made.arg('source_file'));
}
