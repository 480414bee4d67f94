import type { Qos } from './schemas/types.ts';

const RELIABLE = { history: 'keep_last', reliability: 'reliable', durability: 'volatile' } as const;

export type Policies = Qos & {
  [Key in 'history' | 'depth' | 'reliability' | 'durability']-?: NonNullable<Qos[Key]>;
};

/** From rmw's qos_profiles.h. */
const PROFILES: Record<NonNullable<Qos['profile']>, Policies> = {
  default_qos: { ...RELIABLE, depth: 10 },
  sensor_qos: { ...RELIABLE, depth: 5, reliability: 'best_effort' },
  services_qos: { ...RELIABLE, depth: 10 },
  parameter_qos: { ...RELIABLE, depth: 1000 },
};

/** The stated policies, with the profile's for the rest. */
export function policiesOf({ profile = 'default_qos', ...stated }: Qos = {}): Policies {
  const given = Object.entries(stated).filter(([, policy]: [string, unknown]) => policy !== undefined);
  return { ...PROFILES[profile], ...Object.fromEntries(given) };
}

/** Whether a policy has one value, whatever the middleware and the other end are. */
export function isDefinitePolicy(policy: unknown): boolean {
  return policy !== '*' && policy !== 'system_default' && policy !== 'best_available';
}

/** The policies that decide whether a publisher and a subscriber are connected. */
export const MATCHED_POLICIES = ['reliability', 'durability', 'deadline', 'liveliness', 'lease'] as const;
export type MatchedPolicy = (typeof MATCHED_POLICIES)[number];

/** How much each choice promises. A shorter period promises more, and none promises nothing. */
const STRENGTHS: Readonly<Record<string, number>> = {
  best_effort: 0,
  reliable: 1,
  volatile: 0,
  transient_local: 1,
  automatic: 0,
  manual_by_topic: 1,
};

function strengthOf(policy: MatchedPolicy, qos: Qos): number | undefined {
  const value = qos[policy] ?? PROFILES[qos.profile ?? 'default_qos'][policy];
  if (value === undefined) return policy === 'liveliness' ? 0 : -Infinity;
  return typeof value === 'number' ? -value : STRENGTHS[value];
}

/** The policies in which a publisher is sure to offer less than a subscriber asks for, as in rmw_dds_common. */
export function unmetPolicies(offered: Qos, asked: Qos): MatchedPolicy[] {
  return MATCHED_POLICIES.filter(
    (policy) => (strengthOf(policy, offered) ?? Infinity) < (strengthOf(policy, asked) ?? -Infinity),
  );
}

/** Such as `best_effort` or `deadline 0.5 s`. Undefined if it is not stated. */
export function showPolicy(policy: keyof Qos, qos: Qos): string | undefined {
  const value = qos[policy];
  if (value === undefined) return undefined;
  if (typeof value === 'number') return policy === 'depth' ? `depth ${value}` : `${policy} ${value / 1e9} s`;
  return isDefinitePolicy(value) ? value : `${policy} ${value === '*' ? 'unknown' : value}`;
}
