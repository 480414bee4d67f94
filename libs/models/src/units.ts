import { own } from './records.ts';

/** A unit as powers of base units, and its size in those. */
export interface Unit {
  /** As it was written, or put together from what was. */
  text: string;
  powers: Readonly<Record<string, number>>;
  scale: number;
}

/** Each unit's spellings, its size, and what that is counted in. Angles are plain numbers, as in SI. */
const UNITS: [spellings: string, scale: number, base: Record<string, number>][] = [
  ['m meter metre', 1, { m: 1 }],
  ['in inch inches', 0.0254, { m: 1 }],
  ['ft foot feet', 0.3048, { m: 1 }],
  ['s sec second', 1, { s: 1 }],
  ['min minute', 60, { s: 1 }],
  ['h hr hour', 3600, { s: 1 }],
  ['g gram', 0.001, { kg: 1 }],
  ['lb pound', 0.45359237, { kg: 1 }],
  ['A amp ampere', 1, { A: 1 }],
  ['Ah', 3600, { A: 1, s: 1 }],
  ['K kelvin', 1, { K: 1 }],
  // Its zero is another, so no factor turns it into kelvins.
  ['°C degC celsius', 1, { '°C': 1 }],
  ['rad radian', 1, {}],
  ['deg degree °', Math.PI / 180, {}],
  ['% percent', 0.01, {}],
  ['rpm', Math.PI / 30, { s: -1 }],
  ['Hz hz hertz', 1, { s: -1 }],
  ['kph', 1 / 3.6, { m: 1, s: -1 }],
  ['mph', 0.44704, { m: 1, s: -1 }],
  ['N newton', 1, { kg: 1, m: 1, s: -2 }],
  ['Nm J joule', 1, { kg: 1, m: 2, s: -2 }],
  ['Wh', 3600, { kg: 1, m: 2, s: -2 }],
  ['W watt', 1, { kg: 1, m: 2, s: -3 }],
  ['V volt', 1, { kg: 1, m: 2, s: -3, A: -1 }],
  ['Pa pascal', 1, { kg: 1, m: -1, s: -2 }],
  ['bar', 1e5, { kg: 1, m: -1, s: -2 }],
  ['T tesla', 1, { kg: 1, s: -2, A: -1 }],
];

const PREFIXES = {
  '': 1,
  k: 1e3,
  kilo: 1e3,
  M: 1e6,
  c: 0.01,
  centi: 0.01,
  m: 1e-3,
  milli: 1e-3,
  u: 1e-6,
  µ: 1e-6,
  micro: 1e-6,
  n: 1e-9,
  nano: 1e-9,
};

const NAMED = Object.fromEntries(
  UNITS.flatMap(([spellings, scale, powers]) =>
    spellings.split(' ').map((text) => [text, { text, scale, powers }]),
  ),
) as Record<string, Unit>;

/** Reads such units as `mm`, `m/s^2` and `N*m`. Undefined for any other text, which then agrees with everything. */
export function parseUnit(text: string | undefined): Unit | undefined {
  if (text === undefined || text.length > 64) return undefined;
  let unit: Unit | undefined = { text, powers: {}, scale: 1 };
  for (const factor of text
    .replace(/\s*(\/|\sper\s)\s*/g, ' /')
    .trim()
    .split(/[\s*·]+/)) {
    const [, slash, name = '', power = '1'] = /^(\/?)([^\d^²³-]+|1$)(?:\^?(-?\d|[²³]))?$/.exec(factor) ?? [];
    const named = name === '1' ? { text, powers: {}, scale: 1 } : namedUnit(name);
    const exponent = Number(power.normalize('NFKC'));
    unit = unit && named && times(unit, named, slash ? -exponent : exponent);
  }
  return unit && { ...unit, text };
}

function namedUnit(name: string): Unit | undefined {
  for (const spelling of name.length > 3 ? [name, name.toLowerCase().replace(/s$/, '')] : [name])
    for (const [prefix, factor] of Object.entries(PREFIXES)) {
      const unit = spelling.startsWith(prefix) ? own(NAMED, spelling.slice(prefix.length)) : undefined;
      if (unit) return { ...unit, scale: unit.scale * factor };
    }
  return undefined;
}

/** The first unit times a power of the second. */
export function times(a: Unit, b: Unit, exponent = 1): Unit {
  const bases = Object.keys({ ...a.powers, ...b.powers });
  return {
    text: `${a.text}${exponent < 0 ? '/' : '*'}${/[*/]/.test(b.text) ? `(${b.text})` : b.text}`,
    scale: a.scale * b.scale ** exponent,
    powers: Object.fromEntries(
      bases.map((base) => [base, (a.powers[base] ?? 0) + (b.powers[base] ?? 0) * exponent]),
    ),
  };
}

/** What an amount in one unit is multiplied by to be in the other. Undefined if they measure different things. */
export function conversionFactor(from: Unit, to: Unit): number | undefined {
  const { powers, scale } = times(from, to, -1);
  return Object.values(powers).every((power) => power === 0) ? scale : undefined;
}

/** What to do about two units, if both are known and they are not the same. */
export function disagreement(given: Unit | undefined, wanted: Unit | undefined): string | undefined {
  if (!given || !wanted) return undefined;
  const factor = conversionFactor(given, wanted);
  if (factor === undefined) return 'they measure different things';
  return Math.abs(factor - 1) < 1e-9
    ? undefined
    : `multiply by ${Number(factor.toPrecision(12))} to turn ${given.text} into ${wanted.text}`;
}
