import type { Qos } from '@roscatalog/models';
import { ALWAYS, allOf, opposite, type Condition } from '../evaluate/condition.ts';
import { choiceOf, conditionOf, outcomesOf, type Alternative } from '../evaluate/configured.ts';
import { isConfigured } from '../evaluate/inspect.ts';
import { isPossible } from '../evaluate/truth-table.ts';
import { bool, type Value } from '../evaluate/values.ts';
import type { Use } from './library.ts';

export interface QosCase {
  condition: Condition;
  qos: Qos | undefined;
}

/** With more combinations, only the QoS at the defaults is recorded. */
const MAX_CASES = 16;

/** The QoS at each configuration. Empty unless parameters choose it. */
export function qosCasesOf(args: Use['args'], read: (args: Use['args']) => Qos | undefined): QosCase[] {
  const { qos, latch } = args;
  const profiles = qos ? profilesOf(qos) : [undefined];
  const latches = latch && isConfigured(latch) ? truthsOf(latch) : [undefined];
  const count = profiles.length * latches.length;
  if (count === 1 || count > MAX_CASES) return [];
  return profiles.flatMap((profile) =>
    latches.map((each) => ({
      condition: allOf([profile?.condition ?? ALWAYS, each?.condition ?? ALWAYS]),
      qos: read({ ...args, qos: profile?.value, latch: each?.value ?? latch }),
    })),
  );
}

function truthsOf(flag: Value): Alternative[] {
  const condition = conditionOf(flag);
  return [
    { value: bool(true), condition },
    { value: bool(false), condition: opposite(condition) },
  ];
}

/** Parameters may choose among whole profiles, and among the values of each one's policies. */
function profilesOf(qos: Value): Alternative[] {
  if (!choiceOf(qos) && qos.kind !== 'object') return [{ value: qos, condition: ALWAYS }];
  return outcomesOf(qos).flatMap((whole) => {
    let profiles = [whole];
    for (const [name, { value }] of whole.value.kind === 'object' ? whole.value.fields : [])
      if (value && choiceOf(value) && profiles.length <= MAX_CASES)
        profiles = profiles
          .flatMap((profile) => outcomesOf(value).map((outcome) => withField(profile, name, outcome)))
          .filter(({ condition }) => isPossible(condition));
    return profiles;
  });
}

function withField({ value, condition }: Alternative, name: string, field: Alternative): Alternative {
  return {
    value:
      value.kind === 'object'
        ? { ...value, fields: new Map([...value.fields, [name, { value: field.value }]]) }
        : value,
    condition: allOf([condition, field.condition]),
  };
}
