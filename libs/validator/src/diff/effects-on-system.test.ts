import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { effectsOnSystem } from './effects-on-system.ts';

const base = { format: 2, version: '1.0.0', ros: 2 };
const scan = { type: 'robot/msg/Scan' };
const system = { nodes: { lidar: { from: 'robot.lidar' }, map: { from: 'robot.map' } } };
const entry = {
  ...base,
  name: 'robot',
  dependencies: { layers: '*' },
  msgs: { Scan: { message: {} } },
  artifacts: {
    lidar: { publishers: { scan } },
    map: { partial: true, loads: [{ base: 'Layer', instance: 'dust', class: 'layers/Dust' }] },
  },
  systems: { main: system },
};

const withLayer = (topic) =>
  catalogOf([
    entry,
    {
      ...base,
      name: 'layers',
      plugins: { 'layers/Dust': { class: 'Dust', base: 'Layer', subscribers: { [topic]: scan } } },
    },
  ]);

it("finds the connection that a system loses when a plugin's port is renamed", () => {
  const effects = (topic) =>
    effectsOnSystem({ entry, name: 'main', system }, withLayer('scan'), withLayer(topic));
  expect(effects('scan')).toEqual([]);
  expect(effects('laser')).toMatchObject([
    { rule: 'connection-lost', severity: 'error' },
    { rule: 'unconnected-input' },
  ]);
});
