import { expect, it } from 'vitest';
import { unmetPolicies } from './qos.ts';
import { showQos } from './wording.ts';

it.each([
  [{ profile: 'sensor_qos' }, {}, ['reliability']],
  [{}, { profile: 'sensor_qos' }, []],
  [{ profile: 'sensor_qos' }, { reliability: 'best_available' }, []],
  [{ profile: 'sensor_qos' }, { reliability: 'system_default' }, []],
  [{ reliability: '*', durability: '*' }, { durability: 'transient_local' }, []],
  [{}, { durability: 'transient_local' }, ['durability']],
  [{}, { deadline: 1e9 }, ['deadline']],
  [{ deadline: 2e9 }, { deadline: 1e9 }, ['deadline']],
  [{ deadline: 1e9 }, { deadline: 1e9 }, []],
  [{ deadline: 1e9 }, {}, []],
  [{}, { deadline: '*' }, []],
  [{ deadline: '*' }, { deadline: 1 }, []],
  [{}, { liveliness: 'manual_by_topic', lease: 5 }, ['liveliness', 'lease']],
  [{ liveliness: 'manual_by_topic' }, { liveliness: 'automatic' }, []],
])('a publisher with %j fails a subscriber with %j in %j', (offered, asked, unmet) => {
  expect(unmetPolicies(offered, asked)).toEqual(unmet);
});

it('names a policy whose value does not', () => {
  expect(showQos({ depth: 1, reliability: '*', durability: 'system_default', deadline: 5e8 })).toBe(
    'reliability unknown, durability system_default, depth 1, deadline 0.5 s',
  );
});
