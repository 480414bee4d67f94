import {
  UNKNOWN_TEXT,
  isStruct,
  mapValues,
  type Leftovers,
  type ParameterSource,
  type SystemNode,
  type Value,
} from '@roscatalog/models';
import { hasHoles, type Holes, type Knowledge } from './holes.ts';

/** What has to be settled before a marked system is of use. */
export interface Demands {
  /** Texts with markers in places that have to be known now, such as what a node runs. */
  needed: string[];
  /** Conditions that change more than whether a part is started. */
  branches: string[];
}

/** Puts markers into the parts of one system. All but `plain` give what `resolve()` is to read. */
export interface Marking {
  text: (written: string) => string;
  plain: (written: string) => string;
  needed: (written: string) => string;
  value: (written: Value) => Value;
  /** What is left of `if` for `resolve()`, and for launch. */
  condition: (written: string | undefined) => { if: string | undefined; when: string[] };
  source: (written: ParameterSource) => ParameterSource;
  remap: (written: SystemNode['remap']) => SystemNode['remap'];
  node: (written: SystemNode) => SystemNode;
  leaves: (written: Leftovers) => Leftovers;
}

export function markingWith(holes: Holes, known: Knowledge, demands: Demands): Marking {
  const text = (written: string): string => holes.defer(written, known);
  const plain = (written: string): string => holes.valueOf(written, known);
  const needed = (written: string): string => {
    if (hasHoles(plain(written))) demands.needed.push(plain(written));
    return text(written);
  };
  // In a value a * is only a character, so what is not known needs a marker of its own.
  const word = (written: string): string =>
    plain(written).includes(UNKNOWN_TEXT) ? holes.markerOf('unknown') : text(written);
  const value = (written: Value): Value => {
    if (Array.isArray(written)) return written.map(value);
    if (isStruct(written)) return byKey(written, needed, value);
    return typeof written === 'string' ? word(written) : written;
  };
  const condition: Marking['condition'] = (written) => {
    const truth = written === undefined || holes.truthOf(plain(written), known);
    if (truth === undefined && hasHoles(plain(written ?? '')))
      return { if: undefined, when: [plain(written ?? '')] };
    return { if: truth === undefined ? UNKNOWN_TEXT : String(truth), when: [] };
  };
  const source = (written: ParameterSource): ParameterSource => {
    const { if: left, when } = condition(written.if);
    demands.branches.push(...when.map((each) => holes.atomOf(each)[0]));
    if (left === 'false') return { if: left };
    return {
      ...written,
      if: left,
      path: written.path && needed(written.path),
      namespace: written.namespace && text(written.namespace),
      values: written.values && byKey(written.values, needed, value),
      rewrites: written.rewrites && mapValues(written.rewrites, value),
    };
  };

  const remap: Marking['remap'] = (written) => written && byKey(written, text, text);
  const node = (written: SystemNode): SystemNode => {
    return {
      ...written,
      from: needed(written.from),
      plugin: written.plugin && needed(written.plugin),
      name: written.name && text(written.name),
      container: written.container && text(written.container),
      namespace: written.namespace && text(written.namespace),
      args: written.args?.map(word),
      remap: remap(written.remap),
      parameterSources: written.parameterSources?.map(source),
      parameters: written.parameters && byKey(written.parameters, needed, value),
    };
  };

  const leaves = (written: Leftovers): Leftovers => ({
    ...written,
    namespace: written.namespace && text(written.namespace),
    arguments: written.arguments && byKey(written.arguments, String, value),
    remap: remap(written.remap),
    parameterSources: written.parameterSources?.map(source),
  });

  return { text, plain, needed, value, condition, source, remap, node, leaves };
}

function byKey<Item>(
  record: Readonly<Record<string, Item>>,
  changeKey: (key: string) => string,
  change: (item: Item) => Item,
): Record<string, Item> {
  return Object.fromEntries(Object.entries(record).map(([key, item]) => [changeKey(key), change(item)]));
}
