import { hasAny, type Qos, type RosVersion } from '@roscatalog/models';
import { nanosecondsOf } from '../evaluate/durations.ts';
import { fieldOf, knownNumber, knownText, truthOf } from '../evaluate/inspect.ts';
import type { Value } from '../evaluate/values.ts';
import type { Use } from './library.ts';

/** Each policy's choices, at the numbers that rmw gives them. */
const CHOICES = {
  history: ['system_default', 'keep_last', 'keep_all'],
  reliability: ['system_default', 'reliable', 'best_effort', '*', 'best_available'],
  durability: ['system_default', 'transient_local', 'volatile', '*', 'best_available'],
  liveliness: ['system_default', 'automatic', '*', 'manual_by_topic', '*', 'best_available'],
} as const;
const PROFILES = ['default_qos', 'sensor_qos', 'services_qos', 'parameter_qos'] as const;

/** From the arguments `qos`, which may be just a depth, and ROS 1's `latch`. Undefined if nothing is known. */
export function qosOf({ qos, latch }: Use['args'], ros: RosVersion): Qos | undefined {
  const given = qos?.kind === 'list' && qos.braces ? qos.items[0] : qos;
  const depth = depthOf(fieldOf(given, 'depth') ?? given);
  const policies: Qos =
    ros === 1
      ? { depth, durability: latch?.kind === 'bool' && truthOf(latch) ? 'transient_local' : undefined }
      : policiesIn(given, depth);
  const known = Object.fromEntries(
    Object.entries(policies).filter(([, value]: [string, unknown]) => value !== undefined),
  );
  return hasAny(known) ? known : undefined;
}

function policiesIn(profile: Value | undefined, depth: number | undefined): Qos {
  const set = (policy: string): Value | undefined => {
    const value = fieldOf(profile, policy);
    return knownText(value) === '' ? undefined : value;
  };
  const isKeepAll = choiceOf(set('history'), CHOICES.history) === 'keep_all';
  const liveliness = choiceOf(set('liveliness'), CHOICES.liveliness);
  const preset = choiceOf(set('profile'), PROFILES);
  return {
    profile: preset === '*' ? undefined : preset,
    history: isKeepAll ? 'keep_all' : undefined,
    depth: isKeepAll ? undefined : depth,
    // Profiles that cannot be told apart differ in this policy.
    reliability: choiceOf(set('reliability'), CHOICES.reliability) ?? (preset === '*' ? '*' : undefined),
    durability: choiceOf(set('durability'), CHOICES.durability),
    deadline: periodOf(set('deadline')),
    liveliness: liveliness === 'system_default' ? undefined : liveliness,
    lease: periodOf(set('liveliness_lease_duration')),
  };
}

/** `*` if the code sets a value that is not known. */
function choiceOf<Choice extends string>(
  value: Value | undefined,
  choices: readonly Choice[],
): Choice | '*' | undefined {
  if (!value) return undefined;
  if (value.kind === 'int') return choices[Number(value.value)] ?? '*';
  return choices.find((choice) => spellingOf(value).endsWith(choice.replaceAll('_', ''))) ?? '*';
}

/** Zero, and a time too long to count, mean that there is no limit. */
function periodOf(value: Value | undefined): number | '*' | undefined {
  if (!value || /(infinite|unspecified|default)$/.test(spellingOf(value))) return undefined;
  const period = nanosecondsOf(value);
  return period === undefined ? '*' : period > 0 && Number.isSafeInteger(period) ? period : undefined;
}

function depthOf(value: Value | undefined): number | undefined {
  const depth = value?.kind === 'int' ? knownNumber(value) : undefined;
  return depth !== undefined && depth >= 0 && depth < 2 ** 32 ? depth : undefined;
}

/** The same for `BestEffort`, `BEST_EFFORT` and `best_effort`. */
function spellingOf(policy: Value): string {
  return (policy.kind === 'external' ? policy.path : (knownText(policy) ?? ''))
    .replaceAll('_', '')
    .toLowerCase();
}
