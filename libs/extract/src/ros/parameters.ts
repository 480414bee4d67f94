import { nodeTemplate, type Parameter } from '@roscatalog/models';
import { RUNTIME, atom, type Condition } from '../evaluate/condition.ts';
import { isScalar, optionsOf } from '../evaluate/inspect.ts';
import { join } from '../evaluate/join.ts';
import { textOf } from '../evaluate/text.ts';
import {
  HOLE,
  UNKNOWN,
  unknownOf,
  copyWith,
  type Setting,
  type Site,
  type Value,
} from '../evaluate/values.ts';
import { asNumber } from './enumerations.ts';
import type { Use } from './library.ts';
import { nameIn, plain, spell } from './names.ts';
import { asParameter, codeTypeOf, defaultOf, parameterTypeOf, typeOfDefault } from './parameter-values.ts';
import type { FoundParameter, Handle, Process } from './process.ts';

/** How much an account of a parameter counts. Within each, one on the usual path beats one off it. */
export const RANKS = { declared: 0, generated: 1000, read: 2000 };

/** What a helper node says of a parameter counts for less than what its owner says. */
const OF_A_HELPER = 500;

/** How many statements may come between reading a parameter and falling back on a default. */
const FALLBACK_STEPS = 10;

const MAX_PLACES = 32;

/** What one call or file says about a parameter. */
export interface Account {
  name: Value;
  rank: number;
  type?: string | undefined;
  /** The default. */
  value?: Value | undefined;
  facts?: Omit<Partial<Parameter>, 'type'>;
  site?: Site | undefined;
}

/** Records a parameter, and gives the value that the code reads from it. */
export function noteParameter(use: Use, account: Account): Value {
  return join(recordParameter(use, account).map((found) => valueOfParameter(found, use.process)));
}

/** Gives one parameter for each name that it may have. */
export function recordParameter({ process, handle, call }: Use, account: Account): FoundParameter[] {
  const through = handle();
  const { parameters } = through.node;
  const site = account.site ?? process.siteOf(account.name, call.site);
  const given = account.value && account.value.kind !== 'none' ? asNumber(account.value) : undefined;
  const type = account.type ?? typeOfDefault(given) ?? '*';
  const value = given && asParameter(given, type);
  const rank = account.rank + process.machine.detours + (through.helper ? OF_A_HELPER : 0);

  const { situation } = process.machine.path;

  return namesOf(account.name, through, process).map(({ name, from, isPublic }) => {
    const parameter = { default: defaultOf(value, type), ...account.facts, type };
    const found: FoundParameter = {
      name,
      from,
      isPublic,
      parameter,
      value,
      site,
      rank,
      needsDeclaring: process.ros === 2,
      takesFallback: process.ros === 1 || through.node.takesUndeclared === true,
      situations: { declared: [], read: [] },
    };
    // A node that is made under any name at all is one that this node hosts, and has parameters of its own.
    if ((process.isSweeping && name === '*' && !from) || through.helper?.value === HOLE) return found;
    const key = keyOf({ name, from }, site);
    const known = parameters.get(key);
    if (known?.situations.declared.length && known.from === undefined && from !== undefined) {
      // At other values of the parameters in its name, it is another parameter.
      if (account.rank < RANKS.read)
        known.renamed ??= { ...found, situations: { declared: [situation], read: [] } };
      return { ...known, from };
    }
    if (!known) process.machine.noteFind();
    const merged = known && {
      ...(known.rank <= rank ? merge(known, found) : merge(found, known)),
      situations: known.situations,
    };
    parameters.set(key, Object.assign(known ?? found, merged));
    const places = (known ?? found).situations[account.rank < RANKS.read ? 'declared' : 'read'];
    // With more places than this, it counts as always being there.
    places[Math.min(places.length, MAX_PLACES)] = places.length < MAX_PLACES ? situation : [];
    return known ?? found;
  });
}

export function findParameter({ process, handle, call }: Use, name: Value): FoundParameter | undefined {
  const [known] = namesOf(name, handle(), process);
  return known && handle().node.parameters.get(keyOf(known, call.site));
}

/** Where the parameter `has` a value, or is `given` one. */
export function whereSet({ process, handle }: Use, test: 'has' | 'given', name: Value = UNKNOWN): Condition {
  const [only, other] = namesOf(name, handle(), process);
  const template = only?.from ?? (only?.name.includes('*') ? undefined : only?.name);
  return template === undefined || other || only?.isPublic ? RUNTIME : atom(nodeTemplate(test, template));
}

type Name = Pick<FoundParameter, 'name' | 'from' | 'isPublic'>;

/** Names that are not known are the same if one template gives both. */
function keyOf({ name, from }: Name, site: Site): string {
  if (!name.includes('*')) return name;
  return from ?? (name === '*' ? `* ${site.path}:${site.line}` : name);
}

/** ROS 1 reaches parameters through namespaces, as it does topics. The node's own have bare names. */
function namesOf(name: Value, handle: Handle, { ros }: Process): Name[] {
  const own = [`/${handle.node.name.value}/`, '$(namespace)/$(node)/', '/$(node)/'];
  const bare = (written: string): string => {
    const full = plain(written);
    const prefix = own.find((each) => full.startsWith(each));
    return ros === 2 ? full : prefix ? full.slice(prefix.length) : full.replace(/^~\/?/, '');
  };
  return optionsOf(ros === 2 ? name : nameIn(handle, name)).map((option) => {
    const { value, from } = textOf(option);
    const template = bare(from ?? '');
    const isTemplate = /\$\(|\uE010/.test(template) && !/[*\uE000]|\$\(namespace\)/.test(template);
    return {
      name: spell(bare(value)),
      from: isTemplate ? template : undefined,
      isPublic: ros === 1 && bare(value) === plain(value),
    };
  });
}

function merge(first: FoundParameter, second: FoundParameter): FoundParameter {
  const isVague = first.parameter.type.includes('*') && second.parameter.type !== '*';
  const { type } = (isVague ? second : first).parameter;
  const stated = Object.entries(first.parameter).filter(([, fact]: [string, unknown]) => fact !== undefined);
  const value = first.value ?? second.value;
  const parameter = { ...second.parameter, ...Object.fromEntries(stated), type };
  const required = value === undefined ? parameter.required : undefined;
  return {
    ...first,
    from: first.from ?? second.from,
    value,
    parameter: { ...parameter, required, default: defaultOf(value && asParameter(value, type), type) },
  };
}

/** What a default says of its own origin is not true of the parameter. */
const NO_HISTORY = {
  choice: undefined,
  isState: false,
  sizeOf: undefined,
  positionOf: undefined,
};

/** Its default, marked as one that a system may change. */
export function valueOfParameter(found: FoundParameter, process: Process): Value {
  const { name, parameter, value = UNKNOWN } = found;
  const origin = {
    from: name === '*' && !found.from ? HOLE : nodeTemplate('param', found.from ?? name),
    setting: settingOf(found, process),
    ...NO_HISTORY,
    // Its value in a system is not known to be the one that the node is given.
    isInexact: found.isPublic,
  };
  if (value.kind === 'list')
    return copyWith(value, { items: [...value.items], braces: undefined, isSoft: true, ...origin });
  if (value.kind === 'either') return value;
  return isScalar(value) || value.kind === 'map'
    ? copyWith(value, { isSoft: true, ...origin })
    : copyWith(unknownOf(codeTypeOf(parameter.type)), origin);
}

/** Whether the code has to supply its default. */
export function isLeftToCode({ takesFallback, rank }: FoundParameter): boolean {
  return takesFallback && rank >= RANKS.read;
}

function settingOf(found: FoundParameter, process: Process): Setting {
  const { machine, ros } = process;
  const readAt = machine.steps;
  return {
    fallsBackOn(value) {
      // In ROS 2, the first default stands.
      const isOpen = isLeftToCode(found) && (ros === 1 || !found.value);
      const isFallback = isOpen && machine.steps - readAt <= FALLBACK_STEPS;
      const stated = typeOfDefault(value);
      if (
        !isFallback ||
        stated === undefined ||
        value.kind === 'unknown' ||
        ('setting' in value && value.setting)
      )
        return undefined;
      const type = found.parameter.type === '*' ? stated : found.parameter.type;
      found.value = asParameter(value, type);
      found.parameter = { ...found.parameter, type, default: defaultOf(found.value, type) };
      return valueOfParameter(found, process);
    },
    isReadAs(codeType) {
      const type = parameterTypeOf(codeType);
      if (type && found.parameter.type.includes('*')) found.parameter = { ...found.parameter, type };
    },
  };
}
