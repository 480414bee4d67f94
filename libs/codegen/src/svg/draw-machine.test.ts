import { expect, it } from 'vitest';
import { drawMachine } from './draw-machine.ts';

it('draws the start, each transition with its guard, and each state with its actions', async () => {
  const transitions = [{ from: 'off', event: 'go', if: 'x < 1', to: 'on' }];
  const { shapes } = await drawMachine(
    { initial: 'off', states: { on: { exit: 'stop()' } }, transitions },
    'm',
  );
  expect([...shapes.matchAll(/>([^<]+)<\/text/g)].map(([, text]) => text)).toEqual([
    'go [x &#60; 1]',
    'off',
    'on',
    'exit / stop()',
  ]);
  expect(shapes.match(/<circle|marker-end/g)).toEqual(['marker-end', 'marker-end', '<circle']);
});

it('draws nothing for 101 states', async () => {
  const states = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`s${index}`, {}]));
  expect(await drawMachine({ initial: 's0', states }, 'm')).toBeUndefined();
});
