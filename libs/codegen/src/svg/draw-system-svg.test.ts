import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { drawSystemSvg } from './draw-system-svg.ts';

const artifacts = {
  lidar: { publishers: { scan: { type: 'a/msg/Scan' } } },
  mapper: { subscribers: { scan: { type: 'a/msg/Scan' } } },
};

function draw(nodes, name = 'main') {
  const system = { nodes };
  const entry = { name: 'p', version: '1.0.0', ros: 2, artifacts, systems: { [name]: system } };
  return drawSystemSvg({ entry, name, system }, catalogOf([]));
}

const all = (pattern, text) => [...text.matchAll(pattern)].map(([, found]) => found);

it('draws nodes and the topic between them, and marks a node that the catalog lacks', async () => {
  const svg = await draw({ lidar: { from: 'p.lidar' }, mapper: { from: 'p.mapper' }, x: { from: 'q.x' } });
  expect(all(/<g class="(.*?)"/g, svg)).toEqual(['node', 'node', 'node unresolved', 'topic']);
  expect(all(/<title>(.*?)</g, svg)).toEqual(['lidar (p)', 'mapper (p)', 'x (q.x)', '/scan (a/msg/Scan)']);
  expect(all(/data-ends="(.*?)"/g, svg)).toEqual(['0 3', '3 1']);
});

it('keeps the text of a model as text', async () => {
  const text = '"><script>&\u0000';
  const svg = await draw({ [text]: { from: text } }, text);
  expect([...new Set(all(/<(\w+)/g, svg))].sort()).toEqual(['g', 'rect', 'style', 'svg', 'text', 'title']);
  expect(svg).toContain('aria-label="Graph of p/&#34;&#62;&#60;script&#62;&#38; "');
  expect(svg).not.toContain('\u0000');
});

it.each([0, 401])('draws nothing for %i nodes', async (length) => {
  const nodes = Array.from({ length }, (_, index) => [`n${index}`, { from: 'q.x' }]);
  expect(await draw(Object.fromEntries(nodes))).toBeUndefined();
});

it('keeps the inputs and commands among many loose topics, and leaves out a node that exits', async () => {
  const debug = Array.from({ length: 30 }, (_, index) => [`debug${index}`, { type: 'a/msg/Debug' }]);
  const driver = {
    publishers: { ...Object.fromEntries(debug), drive: { type: 'geometry_msgs/msg/Twist' } },
    subscribers: { goal: { type: 'a/msg/Goal' } },
  };
  const system = { nodes: { driver: { from: 'p.driver' }, spawner: { from: 'controller_manager.spawner' } } };
  const entry = { name: 'p', version: '1.0.0', ros: 2, artifacts: { driver }, systems: { main: system } };
  const svg = await drawSystemSvg({ entry, name: 'main', system }, catalogOf([]));
  expect(all(/<title>(\S*)/g, svg).sort()).toEqual(['/drive', '/goal', 'driver']);
});
