import { hasAny, type Qos, type RosVersion } from '@roscatalog/models';
import { fieldOf, knownNumber, knownText, truthOf } from '../evaluate/inspect.ts';
import type { Value } from '../evaluate/values.ts';
import type { Use } from './library.ts';

/** From the arguments `qos`, which may be just a depth, and ROS 1's `latch`. What is not known is left out. */
export function qosOf({ qos, latch }: Use['args'], ros: RosVersion): Qos | undefined {
  const given = qos?.kind === 'list' && qos.braces ? qos.items[0] : qos;
  const policy = <const Choice extends string>(name: string, choices: Choice[]): Choice | undefined =>
    choices.find((choice) => spellingOf(fieldOf(given, name)).endsWith(choice.replaceAll('_', '')));
  const depth = depthOf(fieldOf(given, 'depth') ?? given);
  const history = policy('history', ['keep_all']);
  const policies: Qos =
    ros === 1
      ? { depth, durability: latch?.kind === 'bool' && truthOf(latch) ? 'transient_local' : undefined }
      : {
          profile: policy('profile', ['default_qos', 'sensor_qos', 'services_qos', 'parameter_qos']),
          history,
          depth: history ? undefined : depth,
          reliability: policy('reliability', ['reliable', 'best_effort']),
          durability: policy('durability', ['volatile', 'transient_local']),
        };
  const known = Object.fromEntries(
    Object.entries(policies).filter(([, value]: [string, unknown]) => value !== undefined),
  );
  return hasAny(known) ? known : undefined;
}

function depthOf(value: Value | undefined): number | undefined {
  const depth = value?.kind === 'int' ? knownNumber(value) : undefined;
  return depth !== undefined && depth >= 0 && depth < 2 ** 32 ? depth : undefined;
}

/** The same for `BestEffort`, `BEST_EFFORT` and `best_effort`. */
function spellingOf(policy: Value | undefined): string {
  return (policy?.kind === 'external' ? policy.path : (knownText(policy) ?? ''))
    .replaceAll('_', '')
    .toLowerCase();
}
