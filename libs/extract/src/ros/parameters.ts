import type { Parameter } from '@roscatalog/models';
import { isScalar, optionsOf } from '../evaluate/inspect.ts';
import { join } from '../evaluate/join.ts';
import { textOf } from '../evaluate/text.ts';
import { HOLE, UNKNOWN, unknownOf, type Site, type Value } from '../evaluate/values.ts';
import type { Use } from './library.ts';
import { nameIn, plain, spell } from './names.ts';
import { asParameter, codeTypeOf, defaultOf, typeOfDefault } from './parameter-values.ts';
import type { FoundParameter, Handle, Process } from './process.ts';

/** How much an account of a parameter counts. Within each, one on the usual path beats one off it. */
export const RANKS = { declared: 0, generated: 1000, read: 2000 };

/** What one call or file says about a parameter. */
export interface Account {
  name: Value;
  rank: number;
  type?: string | undefined;
  /** The default. */
  value?: Value | undefined;
  facts?: Omit<Partial<Parameter>, 'type'>;
  site?: Site;
}

/** Records a parameter, and gives the value that the code reads from it. */
export function noteParameter(use: Use, account: Account): Value {
  return join(recordParameter(use, account).map(valueOfParameter));
}

/** Gives one parameter for each name that it may have. */
export function recordParameter({ process, handle, call }: Use, account: Account): FoundParameter[] {
  const through = handle();
  const { parameters } = through.node;
  const site = account.site ?? process.siteOf(account.name, call.site);
  const type = account.type ?? typeOfDefault(account.value) ?? '*';
  const given = account.value?.kind === 'none' ? undefined : account.value;
  const value = given && asParameter(given, type);
  const rank = account.rank + process.machine.detours;

  return namesOf(account.name, through, process).map((name) => {
    const parameter = { default: defaultOf(value, type), ...account.facts, type };
    const found: FoundParameter = { name, parameter, value, site, rank };
    if (process.isSweeping && name === '*') return found;
    const key = name === '*' ? `* ${site.path}:${site.line}` : name;
    const known = parameters.get(key);
    if (!known) process.machine.finds++;
    const merged = known && (known.rank <= rank ? merge(known, found) : merge(found, known));
    parameters.set(key, Object.assign(known ?? found, merged));
    return known ?? found;
  });
}

export function findParameter({ process, handle }: Use, name: Value): FoundParameter | undefined {
  const [known = ''] = namesOf(name, handle(), process);
  return handle().node.parameters.get(known);
}

/** ROS 1 reaches parameters through namespaces, as it does topics. The node's own have bare names. */
function namesOf(name: Value, handle: Handle, { ros }: Process): string[] {
  if (ros === 2) return optionsOf(name).map((option) => spell(textOf(option).value));
  const own = `/${handle.node.name.value}/`;
  return optionsOf(nameIn(handle, name)).map((option) => {
    const full = plain(textOf(option).value);
    return spell(full.startsWith(own) ? full.slice(own.length) : full.replace(/^~\/?/, ''));
  });
}

function merge(first: FoundParameter, second: FoundParameter): FoundParameter {
  const isVague = first.parameter.type.includes('*') && second.parameter.type !== '*';
  const { type } = (isVague ? second : first).parameter;
  const stated = Object.entries(first.parameter).filter(([, fact]: [string, unknown]) => fact !== undefined);
  // A declaration without a default has none, whatever a later call would fall back on.
  const value =
    first.value ?? (first.rank < RANKS.generated && second.rank >= RANKS.read ? undefined : second.value);
  const parameter = { ...second.parameter, ...Object.fromEntries(stated), type };
  return {
    ...first,
    value,
    parameter: { ...parameter, default: defaultOf(value && asParameter(value, type), type) },
  };
}

export function setDefault(found: FoundParameter, value: Value): void {
  const type = found.parameter.type === '*' ? (typeOfDefault(value) ?? '*') : found.parameter.type;
  found.value = asParameter(value, type);
  found.parameter = { ...found.parameter, type, default: defaultOf(found.value, type) };
}

/** Its default, marked as one that a system may change. */
export function valueOfParameter({ name, parameter, value = UNKNOWN }: FoundParameter): Value {
  const from = name.includes('*') ? HOLE : `$(param ${name})`;
  if (value.kind === 'list')
    return { ...value, items: [...value.items], braces: undefined, isSoft: true, from };
  if (value.kind === 'map') return { ...value, isSoft: true, from };
  if (value.kind === 'either') return value;
  return isScalar(value)
    ? { ...value, isSoft: true, from }
    : { ...unknownOf(codeTypeOf(parameter.type)), from };
}

/** Code that converts a parameter's value tells the type of one that was declared without. */
export function learnType(value: Value, type: string | undefined, { nodes }: Process): void {
  const name = 'from' in value ? /^\$\(param ([^()]+)\)$/.exec(value.from ?? '')?.[1] : undefined;
  for (const { parameters } of name && type ? nodes : []) {
    const found = parameters.get(name ?? '');
    if (type && found?.parameter.type.includes('*')) found.parameter = { ...found.parameter, type };
  }
}
