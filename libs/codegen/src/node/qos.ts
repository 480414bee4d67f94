import type { Qos } from '@roscatalog/models';

type Policies = Required<Omit<Qos, 'profile'>>;

const USUAL: Policies = { history: 'keep_last', depth: 10, reliability: 'reliable', durability: 'volatile' };

/** From rmw/qos_profiles.h. */
const PROFILES: Record<NonNullable<Qos['profile']>, Policies> = {
  default_qos: USUAL,
  services_qos: USUAL,
  sensor_qos: { ...USUAL, depth: 5, reliability: 'best_effort' },
  parameter_qos: { ...USUAL, depth: 1000 },
};

/** Every policy: the model's, or else its profile's. */
export function policiesOf({ profile = 'default_qos', ...stated }: Qos = {}): Policies {
  const preset = PROFILES[profile];
  return {
    history: stated.history ?? preset.history,
    depth: stated.depth ?? preset.depth,
    reliability: stated.reliability ?? preset.reliability,
    durability: stated.durability ?? preset.durability,
  };
}

/** What ROS 1 has of them. A queue of 0 has no limit. */
export function queueOf(qos: Qos | undefined): { size: number; isLatched: boolean } {
  const { history, depth, durability } = policiesOf(qos);
  return {
    size: history === 'keep_all' || depth >= 2 ** 32 ? 0 : depth,
    isLatched: durability === 'transient_local',
  };
}
