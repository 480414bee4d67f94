import { own } from '@roscatalog/models';
import { derived, knownNumber } from './inspect.ts';
import { basicType, float, int, lastStep, unknownOf, type Value } from './values.ts';

const CONSTANTS = new Map<string, Value>(
  Object.entries({
    ...Object.fromEntries(
      Object.entries({
        'M_PI CV_PI EIGEN_PI math.pi numpy.pi std.numbers.pi std.numbers.pi_v boost.math.double_constants.pi':
          Math.PI,
        M_PI_2: Math.PI / 2,
        M_PI_4: Math.PI / 4,
        'M_E math.e': Math.E,
        M_1_PI: 1 / Math.PI,
        M_2_PI: 2 / Math.PI,
        'M_SQRT2 std.numbers.sqrt2': Math.SQRT2,
        M_SQRT1_2: Math.SQRT1_2,
        'INFINITY HUGE_VAL math.inf numpy.inf': Infinity,
        'NAN math.nan numpy.nan': NaN,
        'DBL_MAX sys.float_info.max': Number.MAX_VALUE,
        'DBL_EPSILON sys.float_info.epsilon': Number.EPSILON,
        FLT_EPSILON: 2 ** -23,
        FLT_MAX: 3.4028234663852886e38,
      }).flatMap(([names, value]) => names.split(' ').map((name) => [name, float(value)])),
    ),
    INT_MAX: int(2 ** 31 - 1),
    INT32_MAX: int(2 ** 31 - 1),
    INT_MIN: int(-(2 ** 31)),
    UINT8_MAX: int(255),
    UINT16_MAX: int(65_535),
    UINT_MAX: int(2 ** 32 - 1),
    UINT32_MAX: int(2 ** 32 - 1),
    INT64_MAX: int(2n ** 63n - 1n),
    'sys.maxsize': int(2n ** 63n - 1n),
  }),
);

const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  sqrt: Math.sqrt,
  pow: Math.pow,
  exp: Math.exp,
  log: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  hypot: Math.hypot,
  fabs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  radians: toRadians,
  deg2rad: toRadians,
  from_degrees: toRadians,
  tf2Radians: toRadians,
  degrees: toDegrees,
  rad2deg: toDegrees,
  to_degrees: toDegrees,
  tf2Degrees: toDegrees,
};

/** These give an integer when they are given integers. */
const SELECTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  clamp: (value, low, high) => Math.min(Math.max(value, low), high),
};

/** Libraries give these as functions, such as `boost::math::constants::pi<double>()`. */
const MULTIPLES_OF_PI: Readonly<Record<string, number>> = { pi: 1, two_pi: 2, half_pi: 0.5 };

export function mathematicalConstant(path: string): Value | undefined {
  return CONSTANTS.get(path);
}

/** The functions that defaults are computed with. */
export function calculate(path: string, args: readonly Value[]): Value | undefined {
  const multiple = args.length === 0 ? own(MULTIPLES_OF_PI, lastStep(path)) : undefined;
  if (multiple) return float(multiple * Math.PI);
  const name = path.replace(/^(std|math|numpy|angles)\./, '');
  const selection = own(SELECTIONS, name);
  const compute = selection ?? own(FUNCTIONS, name);
  if (!compute) return undefined;
  const numbers = args.flatMap((arg) => knownNumber(arg) ?? []);
  if (numbers.length === 0 || numbers.length < args.length)
    return unknownOf(selection ? undefined : basicType('float'));
  const result = compute(...numbers);
  return derived(
    selection && args.every(({ kind }) => kind === 'int') ? int(result) : float(result),
    ...args,
  );
}
