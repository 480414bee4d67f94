import { own } from '@roscatalog/models';
import { float, int, unknownOf, type Value } from '../../evaluate/values.ts';

/** Each for `float` and for `double`. */
const OF_FLOATS: Readonly<Record<string, readonly [number, number]>> = {
  max: [3.4028234663852886e38, Number.MAX_VALUE],
  lowest: [-3.4028234663852886e38, -Number.MAX_VALUE],
  min: [2 ** -126, 2 ** -1022],
  epsilon: [2 ** -23, Number.EPSILON],
  infinity: [Infinity, Infinity],
  quiet_NaN: [NaN, NaN],
  signaling_NaN: [NaN, NaN],
};

export const LIMIT_NAMES = Object.keys(OF_FLOATS);

/** `std::numeric_limits<type>::name()`. An integer of 64 unsigned bits fits no parameter, and is left unknown. */
export function numericLimit(name: string, type: Value | undefined): Value {
  const spelled = type?.kind === 'type' ? (type.name ?? '').replace('std.', '') : '';
  const ofFloat = own(OF_FLOATS, name)?.[['float', 'double'].indexOf(spelled)];
  if (ofFloat !== undefined) return float(ofFloat);
  const [whole, unsigned, bits = '32'] = /^(u?)int(?:(8|16|32|64)_t)?$/.exec(spelled) ?? [];
  if (!whole || whole === 'uint64_t' || !/^(max|min|lowest)$/.test(name)) return unknownOf(type);
  const count = 2n ** (BigInt(bits) - (unsigned ? 0n : 1n));
  return int(name === 'max' ? count - 1n : unsigned ? 0n : -count);
}
