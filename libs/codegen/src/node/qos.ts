import { policiesOf, type Qos } from '@roscatalog/models';

/** What generated code can set: a policy that is not known keeps its default. */
export function knownPolicies(qos: Qos = {}): Qos {
  return Object.fromEntries(Object.entries(qos).filter(([, policy]) => policy !== '*'));
}

/** What ROS 1 has of them. A queue of 0 has no limit. */
export function queueOf(qos: Qos | undefined): { size: number; isLatched: boolean } {
  const { history, depth, durability } = policiesOf(qos);
  return {
    size: history === 'keep_all' || depth >= 2 ** 32 ? 0 : depth,
    isLatched: durability === 'transient_local',
  };
}
