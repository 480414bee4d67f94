import { fieldCell, fieldOf } from '../../evaluate/inspect.ts';
import { UNKNOWN, external, instanceOf, text, type Instance, type Value } from '../../evaluate/values.ts';
import type { Library, Row, Use } from '../library.ts';

// A profile is an object with these fields, each empty while it has its default. qos.ts reads it.
const POLICIES = ['profile', 'history', 'depth', 'reliability', 'durability'];
const QOS = external('rclcpp.QoS');

type Policies = Readonly<Partial<Record<string, Value | undefined>>>;

function profileOf(policies: Policies, self: Instance = instanceOf()): Instance {
  for (const name of POLICIES) self.fields.set(name, { value: policies[name] ?? text('') });
  self.isData = true;
  self.externals = [QOS, ...self.externals];
  return self;
}

function policiesOf(value: Value | undefined): Policies {
  if (value?.kind !== 'object') return { depth: value };
  return Object.fromEntries(POLICIES.map((name) => [name, fieldOf(value, name)]));
}

function construct(policiesIn: (use: Use) => Policies): Row['does'] {
  return (use) => profileOf(policiesIn(use), use.receiver?.kind === 'object' ? use.receiver : undefined);
}

const preset = (profile: string) => (): Value => profileOf({ profile: text(profile) });

function presetClass(calls: string, profile: string): Row {
  return {
    calls,
    takes: 'first',
    gives: construct(({ args }) => ({ ...policiesOf(args.first), profile: text(profile) })),
  };
}

/** Without a value, the method takes one. */
function setter(method: string, policy: string, value?: string): Row {
  return {
    calls: `rclcpp.QoS:${method}`,
    takes: 'value',
    gives({ receiver, args, process }) {
      if (receiver?.kind === 'object')
        process.machine.assign(fieldCell(receiver, policy), value ? text(value) : (args.value ?? UNKNOWN));
      return receiver;
    },
  };
}

export const qosProfiles: Library = {
  ros: 2,
  rows: [
    {
      calls: 'rclcpp.QoS',
      takes: 'first base',
      gives: construct(({ args: { first, base } }) => {
        const { history, depth } = policiesOf(first);
        return base ? { ...policiesOf(base), history, depth } : policiesOf(first);
      }),
    },
    { calls: 'rclpy.QoSProfile', gives: construct(({ call }) => Object.fromEntries(call.named ?? [])) },
    { calls: 'rclcpp.KeepLast', takes: 'depth', gives: construct(({ args }) => args) },
    { calls: 'rclcpp.KeepAll', gives: construct(() => ({ history: text('keep_all') })) },
    { calls: 'rclcpp.QoSInitialization', takes: 'history depth', gives: construct(({ args }) => args) },
    {
      calls: 'rclcpp.QoSInitialization.from_rmw',
      takes: 'base',
      gives: ({ args }) => profileOf(policiesOf(args.base)),
    },
    { calls: 'rclcpp.SystemDefaultsQoS', gives: construct(() => ({})) },
    presetClass('rclcpp.SensorDataQoS', 'sensor_qos'),
    presetClass('rclcpp.ServicesQoS', 'services_qos'),
    presetClass('rclcpp.ParametersQoS', 'parameter_qos'),
    setter('keep_last', 'depth'),
    setter('keep_all', 'history', 'keep_all'),
    setter('history', 'history'),
    setter('reliable', 'reliability', 'reliable'),
    setter('best_effort', 'reliability', 'best_effort'),
    setter('reliability', 'reliability'),
    setter('transient_local', 'durability', 'transient_local'),
    setter('durability_volatile', 'durability', 'volatile'),
    setter('durability', 'durability'),
    {
      calls: 'get_rmw_qos_profile deadline lifespan liveliness liveliness_lease_duration'.replace(
        /\w+/g,
        'rclcpp.QoS:$&',
      ),
      gives: ({ receiver }) => receiver,
    },
  ],
  constants: {
    rmw_qos_profile_default: preset('default_qos'),
    rmw_qos_profile_sensor_data: preset('sensor_qos'),
    rmw_qos_profile_services_default: preset('services_qos'),
    rmw_qos_profile_parameters: preset('parameter_qos'),
    qos_profile_default: preset('default_qos'),
    qos_profile_sensor_data: preset('sensor_qos'),
    qos_profile_services_default: preset('services_qos'),
    qos_profile_parameters: preset('parameter_qos'),
    'rclpy.qos.QoSPresetProfiles.SENSOR_DATA.value': preset('sensor_qos'),
  },
};
