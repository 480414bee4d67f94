import { mapValues, own } from '@roscatalog/models';
import { fieldCell, fieldOf, knownText } from '../../evaluate/inspect.ts';
import {
  UNKNOWN,
  external,
  instanceOf,
  int,
  text,
  type Instance,
  type Value,
} from '../../evaluate/values.ts';
import type { Library, Row, Use } from '../library.ts';

// A profile is an object with these fields, each empty while it has its default. qos.ts reads it.
const POLICIES =
  'profile history depth reliability durability deadline liveliness liveliness_lease_duration'.split(' ');
const QOS = external('rclcpp.QoS');

type Policies = Readonly<Partial<Record<string, Value | undefined>>>;

const LATCHED = { durability: 'transient_local' };

/** By the names of rmw's qos_profiles.h, and of rclpy's presets. */
const PRESETS = mapValues(
  {
    default: { profile: 'default_qos' },
    sensor_data: { profile: 'sensor_qos' },
    services_default: { profile: 'services_qos' },
    parameters: { profile: 'parameter_qos' },
    parameter_events: { profile: 'parameter_qos' },
    system_default: { reliability: 'system_default', durability: 'system_default' },
    best_available: { depth: 10, reliability: 'best_available', durability: 'best_available' },
    action_status_default: { depth: 1, ...LATCHED },
    rosout_default: { depth: 1000, ...LATCHED },
  },
  (policies): Policies =>
    Object.fromEntries(
      Object.entries(policies).map(([name, value]: [string, string | number]) => [
        name,
        typeof value === 'number' ? int(value) : text(value),
      ]),
    ),
);

const CLASSES: Readonly<Record<string, Policies | undefined>> = {
  'rclcpp.SensorDataQoS': PRESETS.sensor_data,
  'rclcpp.ServicesQoS': PRESETS.services_default,
  'rclcpp.ParametersQoS': PRESETS.parameters,
  'rclcpp.ParameterEventsQoS': PRESETS.parameter_events,
  'rclcpp.SystemDefaultsQoS': PRESETS.system_default,
  'rclcpp.BestAvailableQoS': PRESETS.best_available,
  'rclcpp.RosoutQoS': PRESETS.rosout_default,
  'rclcpp.ClockQoS': { depth: int(1), reliability: text('best_effort') },
  'tf2_ros.DynamicListenerQoS': { depth: int(100) },
  'tf2_ros.DynamicBroadcasterQoS': { depth: int(100) },
  'tf2_ros.StaticListenerQoS': { depth: int(100), durability: text('transient_local') },
  'tf2_ros.StaticBroadcasterQoS': { depth: int(1), durability: text('transient_local') },
};

function profileOf(policies: Policies, self: Instance = instanceOf()): Instance {
  for (const name of POLICIES) self.fields.set(name, { value: policies[name] ?? text('') });
  self.isData = true;
  self.externals = [QOS, ...self.externals];
  return self;
}

/** A new profile, by its name in rmw. */
export function preset(name: string, changes: Policies = {}): Value {
  const policies = own(PRESETS, name);
  return policies ? profileOf({ ...policies, ...changes }) : UNKNOWN;
}

export function isProfile(value: Value | undefined): boolean {
  return value?.kind === 'object' && value.externals.includes(QOS);
}

function policiesOf(value: Value | undefined): Policies {
  return isProfile(value)
    ? Object.fromEntries(POLICIES.map((name) => [name, fieldOf(value, name)]))
    : { reliability: UNKNOWN, durability: UNKNOWN };
}

/** All that a QoSInitialization takes from a profile, or the depth that stands for one. */
function queueOf(value: Value | undefined): Policies {
  if (!isProfile(value)) return value ? { history: undefined, depth: value } : {};
  const { profile, history, depth } = policiesOf(value);
  const usual = own(
    { sensor_qos: 5, parameter_qos: 1000, default_qos: 10, services_qos: 10 },
    knownText(profile) ?? '',
  );
  return { history, depth: knownText(depth) === '' && usual !== undefined ? int(usual) : depth };
}

/** `rclcpp::QoS(x)` copies a profile, and makes one from a depth or an initialisation. */
function copyOrMake({ args: { first, base } }: Use): Policies {
  if (base) return { ...policiesOf(base), ...queueOf(first) };
  if (isProfile(first)) return policiesOf(first);
  return first?.kind === 'either' && first.options.some(isProfile) ? policiesOf(first) : queueOf(first);
}

function construct(policiesIn: (use: Use) => Policies): Row['does'] {
  return (use) => profileOf(policiesIn(use), use.receiver?.kind === 'object' ? use.receiver : undefined);
}

/** Without a value, the method takes one, and with no argument it reads the policy. */
function setter(method: string, policy: string, value?: string): Row {
  return {
    calls: `rclcpp.QoS:${method}`,
    takes: 'value',
    gives({ receiver, args, process }) {
      const given = value ? text(value) : args.value;
      if (!given) return UNKNOWN;
      if (receiver?.kind === 'object') process.machine.assign(fieldCell(receiver, policy), given);
      return receiver;
    },
  };
}

export const qosProfiles: Library = {
  ros: 2,
  rows: [
    { calls: 'rclcpp.QoS', takes: 'first base', gives: construct(copyOrMake) },
    { calls: 'rclpy.QoSProfile', gives: construct(({ call }) => Object.fromEntries(call.named ?? [])) },
    { calls: 'rclcpp.KeepLast', takes: 'depth', gives: construct(({ args }) => args) },
    { calls: 'rclcpp.KeepAll', gives: construct(() => ({ history: text('keep_all') })) },
    { calls: 'rclcpp.QoSInitialization', takes: 'history depth', gives: construct(({ args }) => args) },
    {
      calls: 'rclcpp.QoSInitialization.from_rmw',
      takes: 'base',
      gives: ({ args }) => profileOf(queueOf(args.base)),
    },
    {
      calls: Object.keys(CLASSES).join(' '),
      takes: 'first',
      gives: construct(({ callee, args }) => ({ ...CLASSES[callee], ...queueOf(args.first) })),
    },
    {
      calls: 'rclpy.get_from_short_key',
      takes: 'name',
      gives: ({ args }) => preset(knownText(args.name)?.toLowerCase() ?? ''),
    },
    setter('keep_last', 'depth'),
    setter('keep_all', 'history', 'keep_all'),
    setter('reliable', 'reliability', 'reliable'),
    setter('best_effort', 'reliability', 'best_effort'),
    setter('reliability_best_available', 'reliability', 'best_available'),
    setter('transient_local', 'durability', 'transient_local'),
    setter('durability_volatile', 'durability', 'volatile'),
    setter('durability_best_available', 'durability', 'best_available'),
    ...POLICIES.map((policy) => setter(policy, policy)),
    {
      calls: 'get_rmw_qos_profile lifespan avoid_ros_namespace_conventions'.replace(/\w+/g, 'rclcpp.QoS:$&'),
      gives: ({ receiver }) => receiver,
    },
  ],
  constants: Object.fromEntries(
    Object.keys(PRESETS).flatMap((name) =>
      [
        `rmw_qos_profile_${name}`,
        `rcl_qos_profile_${name}`,
        `qos_profile_${name}`,
        `rclpy.qos.QoSPresetProfiles.${name.toUpperCase()}.value`,
      ].map((path) => [path, () => preset(name)]),
    ),
  ),
};
