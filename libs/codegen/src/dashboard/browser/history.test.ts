import { expect, it } from 'vitest';
import { History, MOST_SAMPLES } from './history.ts';

it('keeps only the latest samples, and starts a span with the one that holds then', () => {
  const history = new History();
  for (let time = 0; time < 20_000; time++) history.add(time, time);
  const all = history.within({ from: 0, to: Infinity });
  expect([all.length, all[0].value, history.latest]).toEqual([MOST_SAMPLES, 20_000 - MOST_SAMPLES, 19_999]);
  expect(history.within({ from: 19_000.5, to: 19_001.5 })).toEqual([
    { time: 19_000.5, value: 19_000 },
    { time: 19_001, value: 19_001 },
  ]);
});
