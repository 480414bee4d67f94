import { expect, it } from 'vitest';
import { lacksOf, matchTask } from './match.ts';
import { Double } from './value.ts';

const [real, amount] = [(value) => new Double(value), (value, unit) => ({ value, unit })];

it.each([
  [amount(real(0.3), 'm'), { max: 30, unit: 'cm' }, undefined],
  [amount(real(7.2), 'km/h'), { min: 2, max: 2, unit: 'm/s' }, undefined],
  [amount(real(0.31), 'm'), { max: 30, unit: 'cm' }, 'has x 0.31 m (31 cm), not at most 30 cm'],
  [amount(5, 'kg'), { min: 1, unit: 'm' }, 'has x 5 kg, which cannot be compared with at least 1 m'],
  [amount(5), { min: 1, unit: 'm' }, 'has x 5, which cannot be compared with at least 1 m'],
  [amount(3, 'crates'), { min: 2, unit: 'crates' }, undefined],
  [amount(true), { equals: true }, undefined],
  [amount('wheels'), { equals: 'legs' }, 'has x "wheels", not "legs"'],
  [amount('wide'), { min: 1 }, 'has x "wide", not at least 1'],
  [amount(false), {}, undefined],
  [undefined, { min: 1 }, 'has no attribute x, which has to be at least 1'],
])('an attribute against a requirement, case %#', (x, requirement, text) => {
  expect(lacksOf({ attributes: x && { x } }, { steps: [], requires: { x: requirement } })[0]?.text).toBe(
    text,
  );
});

it('an action has to take as many arguments as the step gives', () => {
  const steps = [{ action: 'go' }, { action: 'constructor' }];
  expect(
    lacksOf({ simpleActions: { go: { arguments: ['to'] } } }, { steps, requires: {} }).map(
      ({ text }) => text,
    ),
  ).toEqual(['has go with 1 argument, not 0', 'has no action constructor']);
});

it('a robot that alone can do a later part is kept for that, and none is proposed twice', () => {
  const robots = Object.entries({ both: { walk: {}, lift: {} }, walker: { walk: {} } }).map(
    ([name, simpleActions]) => ({ name, system: { simpleActions } }),
  );
  const part = (action) => ({ steps: [{ action }] });
  const task = { parts: { a: part('walk'), b: part('lift'), c: part('lift') } };
  expect(matchTask({ name: 't', task }, robots).map(({ proposed }) => proposed?.name)).toEqual([
    'walker',
    'both',
    undefined,
  ]);
});
