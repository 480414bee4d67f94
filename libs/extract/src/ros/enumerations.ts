import { own } from '@roscatalog/models';
import { int, lastStep, type Value } from '../evaluate/values.ts';

/** The members of each, from 0 up. */
const ENUMERATIONS = {
  RMW_QOS_POLICY_RELIABILITY_: 'SYSTEM_DEFAULT RELIABLE BEST_EFFORT',
  RMW_QOS_POLICY_DURABILITY_: 'SYSTEM_DEFAULT TRANSIENT_LOCAL VOLATILE',
  RMW_QOS_POLICY_HISTORY_: 'SYSTEM_DEFAULT KEEP_LAST KEEP_ALL',
  'rclcpp.ReliabilityPolicy.': 'SystemDefault Reliable BestEffort',
  'rclcpp.DurabilityPolicy.': 'SystemDefault TransientLocal Volatile',
  'rclcpp.HistoryPolicy.': 'SystemDefault KeepLast KeepAll',
  INTER_: 'NEAREST LINEAR CUBIC AREA LANCZOS4',
};

const NUMBERS = Object.fromEntries(
  Object.entries(ENUMERATIONS).flatMap(([prefix, members]) =>
    members.split(' ').map((member, index) => [prefix + member, index]),
  ),
);

/** A library's constant is known by its name, as a QoS needs it. As a parameter's default, it is its number. */
export function asNumber(value: Value): Value {
  if (value.kind !== 'external') return value;
  const number = own(NUMBERS, value.path) ?? own(NUMBERS, lastStep(value.path));
  return number === undefined ? value : int(number);
}
