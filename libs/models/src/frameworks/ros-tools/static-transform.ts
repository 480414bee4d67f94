import { Double, type Value } from '../../value.ts';
import { readWords, valueIn } from '../words.ts';

const [POSITION, FRAMES] = [
  ['--x', '--y', '--z'],
  ['--frame-id', '--child-frame-id'],
];
const [ANGLES, QUATERNION] = [
  ['--yaw', '--pitch', '--roll'],
  ['--qx', '--qy', '--qz', '--qw'],
];

/** What static_transform_publisher's words set, whether they are options or the older 8 or 9 values in a row. */
export function transformParameters(args: readonly string[]): Record<string, Value | undefined> {
  if (args.length === 0) return {};
  const words = readWords(args, [...POSITION, ...ANGLES, ...QUATERNION, ...FRAMES]);
  const { positionals, options } = words;
  const order = [...POSITION, ...(positionals.length === 8 ? ANGLES : QUATERNION), ...FRAMES];
  if (positionals.length === order.length)
    for (const [index, name] of order.entries()) options.set(name, positionals.slice(index, index + 1));
  // A word that is not known may stand for any number of them.
  const unset = positionals.length === 0 || positionals.length === order.length ? undefined : '*';
  const numberOf = (name: string): number => Number(valueIn(words, name) ?? unset ?? Number(name === '--qw'));
  const rotation = ANGLES.some((name) => options.has(name))
    ? quaternionOf(ANGLES.map(numberOf))
    : QUATERNION.map(numberOf);
  const members = (group: string, numbers: number[]): [string, Value][] =>
    numbers.map((number, index) => [
      `${group}.${'xyzw'.charAt(index)}`,
      Number.isNaN(number) ? '*' : new Double(number),
    ]);
  return {
    ...Object.fromEntries([
      ...members('translation', POSITION.map(numberOf)),
      ...members('rotation', rotation),
    ]),
    frame_id: valueIn(words, '--frame-id') ?? unset,
    child_frame_id: valueIn(words, '--child-frame-id') ?? unset,
  };
}

/** x, y, z and w. */
function quaternionOf([yaw = 0, pitch = 0, roll = 0]: readonly number[]): number[] {
  const [cy, cp, cr] = [Math.cos(yaw / 2), Math.cos(pitch / 2), Math.cos(roll / 2)];
  const [sy, sp, sr] = [Math.sin(yaw / 2), Math.sin(pitch / 2), Math.sin(roll / 2)];
  return [
    sr * cp * cy - cr * sp * sy,
    cr * sp * cy + sr * cp * sy,
    cr * cp * sy - sr * sp * cy,
    cr * cp * cy + sr * sp * sy,
  ];
}
