import type { Parameter } from '@roscatalog/models';
import { isScalar, knownText, optionsOf } from '../evaluate/inspect.ts';
import { join } from '../evaluate/join.ts';
import { textOf } from '../evaluate/text.ts';
import { HOLE, UNKNOWN, unknownOf, type Setting, type Site, type Value } from '../evaluate/values.ts';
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
  const type = account.type ?? typeOfDefault(account.value) ?? '*';
  const given = account.value?.kind === 'none' ? undefined : account.value;
  const value = given && asParameter(given, type);
  const rank = account.rank + process.machine.detours + (through.helper ? OF_A_HELPER : 0);

  return namesOf(account.name, through, process).map((name) => {
    const parameter = { default: defaultOf(value, type), ...account.facts, type };
    const found: FoundParameter = { name, parameter, value, site, rank };
    // A node that is made under any name at all is one that this node hosts, and has parameters of its own.
    if ((process.isSweeping && name === '*') || (through.helper && !knownText(through.helper))) return found;
    const key = name === '*' ? `* ${site.path}:${site.line}` : name;
    const known = parameters.get(key);
    if (!known) process.machine.noteFind();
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
  const value = first.value ?? second.value;
  const parameter = { ...second.parameter, ...Object.fromEntries(stated), type };
  const required = value === undefined ? parameter.required : undefined;
  return {
    ...first,
    value,
    parameter: { ...parameter, required, default: defaultOf(value && asParameter(value, type), type) },
  };
}

/** Its default, marked as one that a system may change. */
export function valueOfParameter(found: FoundParameter, process: Process): Value {
  const { name, parameter, value = UNKNOWN } = found;
  const origin = { from: name === '*' ? HOLE : `$(param ${name})`, setting: settingOf(found, process) };
  if (value.kind === 'list')
    return { ...value, items: [...value.items], braces: undefined, isSoft: true, ...origin };
  if (value.kind === 'either') return value;
  return isScalar(value) || value.kind === 'map'
    ? { ...value, isSoft: true, ...origin }
    : { ...unknownOf(codeTypeOf(parameter.type)), ...origin };
}

function settingOf(found: FoundParameter, process: Process): Setting {
  const { machine, ros } = process;
  const readAt = machine.steps;
  return {
    // Only ROS 1 leaves it to the code to supply a default.
    fallsBackOn(value) {
      const isFallback = ros === 1 && found.rank >= RANKS.read && machine.steps - readAt <= FALLBACK_STEPS;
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
