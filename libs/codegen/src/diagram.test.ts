import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { generate } from './generate.ts';

const system = {
  nodes: { server: { from: 'p.server' }, spawner: { from: 'controller_manager.spawner' } },
  subSystems: { rest: { from: 'absent.rest' } },
  programs: { record: { command: ['ros2', 'bag', 'record'] } },
};
const entry = {
  format: 2,
  name: 'p',
  version: '1.0.0',
  ros: 2,
  artifacts: {
    server: { node: 'server' },
    grid: {
      node: 'grid',
      executable: 'server',
      owner: 'server',
      keepsName: true,
      partial: true,
      at: 'grid.cpp:1',
      loads: ['Sonar', 'Radar'].map((name) => ({ base: 'Layer', instance: name.toLowerCase(), class: name })),
    },
  },
  plugins: { Sonar: { class: 'Sonar', base: 'Layer' } },
  systems: { main: system },
};

const draw = (target) =>
  generate(target, { kind: 'system', entry, name: 'main', system }, catalogOf([entry])).files[0].content;

it.each([
  ['plantuml', (title) => new RegExp(`"${title}" as \\w+ \\{\\n([^}]*)`)],
  ['mermaid', (title) => new RegExp(`${title}</b>"\\]\\n(.*?)\\n *end\\n`, 's')],
])('%s frames a process, what exits and the programs, and names plugins', (target, frame) => {
  const text = draw(target);
  const inside = (title) => frame(title).exec(text)?.[1];
  expect(inside('process of server')).toMatch(
    /\/server.*\n.*\/grid.*plugin sonar.*Sonar.*plugin radar.*unknown.*partial/,
  );
  expect(inside('run once and exit')).toContain('/spawner');
  expect(inside('programs')).toContain('ros2 bag record');
  expect(text).toMatch(/rest .*not read/);
});
