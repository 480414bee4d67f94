import type { ParametersAction } from '@roscatalog/formats';
import { Double, LIMITS, isStruct, own, type Struct, type Value as Model } from '@roscatalog/models';
import { dictionaryOf } from '../../evaluate/collections.ts';
import { isScalar, knownText, valueIn } from '../../evaluate/inspect.ts';
import { list, text, unknownOf, type Dictionary, type Value } from '../../evaluate/values.ts';
import { asPython } from './literals.ts';
import type { Run } from './run.ts';
import { isSymbolic } from './symbols.ts';
import { templateOfText } from './texts.ts';

// A library may load a YAML file into a dictionary that ends up among a node's parameters. Its entries remember the
// file, so that the system can point at it for as long as the code has changed none of them.

export type PlainFile = Pick<ParametersAction, 'file' | 'optional' | 'fallback'>;

interface Origin {
  source: PlainFile;
  /** Undefined if the repository does not hold the file, or arguments decide which it is. */
  content: Struct | undefined;
}

const origins = new WeakMap<Value, Origin>();

/** Starts the key of the one entry that stands for the unknown contents of a file. */
const STAND_IN = '\uE006';

export function loadPlainYaml(path: Value, run: Run, options: Omit<PlainFile, 'file'> = {}): Dictionary {
  const source = { file: templateOfText(path), ...options };
  const place = isSymbolic(path) ? undefined : knownText(path);
  const content = place === undefined ? undefined : run.surroundings.yamlAt(place);
  const map = content !== undefined && isStruct(content) ? asPython(content, run.machine) : undefined;
  if (map?.kind === 'map') {
    const origin = { source, content: content as Struct };
    for (const { cell } of map.entries.values()) origins.set(valueIn(cell), origin);
    return map;
  }
  const standIn = unknownOf(undefined);
  origins.set(standIn, { source, content: undefined });
  return {
    ...dictionaryOf([list([text(STAND_IN + source.file.replaceAll('\uE000', '')), standIn])]),
    isOpen: true,
  };
}

/** For a copy of a value, which may be a file's entry. */
export function keepOrigin(original: Value, copy: Value): Value {
  const origin = origins.get(original);
  if (origin) origins.set(copy, origin);
  return copy;
}

/** Whether some of the dictionary's entries are those of a file that could not be read. */
export function hasUnreadFile({ entries }: Dictionary): boolean {
  return [...entries.values()].some(({ key }) => key.kind === 'text' && key.value.startsWith(STAND_IN));
}

/** A stretch of a dictionary: a whole file, or one entry. `keys` lead from the top to it. */
export type Stretch = { keys: Value[] } & ({ source: PlainFile } | { value: Value });

/** The dictionary as files and other entries, in order. Undefined if it holds no file. */
export function stretchesOf(map: Dictionary, run: Run, keys: Value[] = []): Stretch[] | undefined {
  if (keys.length > LIMITS.nesting / 16) return undefined;
  const entries = [...map.entries.values()].map(({ key, cell }) => ({ key, value: valueIn(cell) }));
  run.machine.tick(entries.length >> 2);
  const isWhole = new Map<Origin, boolean>();
  const stretches = entries.flatMap(({ key, value }): Stretch[] => {
    const origin = origins.get(value);
    if (origin && !isWhole.has(origin)) {
      const itsOwn = entries.filter((each) => origins.get(each.value) === origin);
      isWhole.set(origin, !origin.content || areUnchanged(itsOwn, origin.content));
      if (isWhole.get(origin)) return [{ keys, source: origin.source }];
    }
    if (origin && isWhole.get(origin)) return [];
    const inner = value.kind === 'map' ? stretchesOf(value, run, [...keys, key]) : undefined;
    return inner ?? [{ keys: [...keys, key], value }];
  });
  return stretches.some((each) => 'source' in each) ? stretches : undefined;
}

function areUnchanged(entries: readonly { key: Value; value: Value }[], content: Struct): boolean {
  return (
    entries.length === Object.keys(content).length &&
    entries.every(({ key, value }) => isUnchanged(value, own(content, knownText(key) ?? '')))
  );
}

function isUnchanged(value: Value, content: Model | undefined): boolean {
  if (content === undefined) return false;
  if (Array.isArray(content))
    return (
      value.kind === 'list' &&
      value.items.length === content.length &&
      value.items.every((item, index) => isUnchanged(item, content[index]))
    );
  if (isStruct(content))
    return (
      value.kind === 'map' &&
      !value.isOpen &&
      areUnchanged(
        [...value.entries.values()].map(({ key, cell }) => ({ key, value: valueIn(cell) })),
        content,
      )
    );
  if (!isScalar(value) || value.kind === 'none' || value.from) return false;
  return content instanceof Double
    ? Object.is(value.value, content.value)
    : String(value.value) === String(content);
}
