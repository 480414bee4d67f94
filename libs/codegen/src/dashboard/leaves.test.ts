import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { leavesOf } from './leaves.ts';

function leaves(...fields) {
  const entry = { name: 'p', version: '1.0.0', ros: 1, msgs: { A: { message: { fields } } } };
  return leavesOf('p/msg/A', entry, catalogOf([]));
}

it("opens ROS 1's time, and keeps an array or a missing message whole", () => {
  const found = leaves(
    { name: 'at', type: 'time' },
    { name: 'all', type: 'p/msg/A[]' },
    { name: 'b', type: 'q/msg/B' },
  );
  expect(found.leaves.map(({ path, type }) => `${path.join('.')} ${type}`)).toEqual([
    'at.secs uint32',
    'at.nsecs uint32',
    'all p/msg/A[]',
    'b q/msg/B',
  ]);
  expect(found.isCut).toBe(false);
});

it('gives up on a type that holds itself', () => {
  expect(leaves({ name: 'a', type: 'p/msg/A' }, { name: 'b', type: 'p/msg/A' }).isCut).toBe(true);
});
