import { expect, it } from 'vitest';
import { catalogOf } from '../../catalog.ts';
import { graphName } from '../../resolve/remapping.ts';
import { resolve } from '../../resolve/resolve.ts';

const [info, mask] = ['nav2_msgs/msg/CostmapFilterInfo', 'nav_msgs/msg/OccupancyGrid'];
const entry = {
  format: 2,
  name: 'nav',
  version: '1.0.0',
  ros: 2,
  artifacts: {
    costmap: {
      node: 'costmap',
      partial: true,
      loads: [{ base: 'nav::Layer', each: ['$(param filters)'], instance: '$(item)', class: 'nav::Zones' }],
    },
    server: {
      node: 'server',
      publishers: { info: { type: info, nameFrom: '$(node)_info' } },
      parameters: { mask_topic: { type: 'String', default: 'filter_mask' } },
    },
  },
  plugins: {
    'nav::Zones': {
      class: 'nav::Zones',
      base: 'nav::Layer',
      subscribers: {
        '*': { type: info, nameFrom: '/$(instance)_info' },
        '* (2)': { type: mask, conditional: true },
      },
    },
  },
};

function masksOf(filters) {
  const nodes = {
    costmap: { from: 'nav.costmap', namespace: 'map', parameters: { filters } },
    lawn: { from: 'nav.server', parameters: { mask_topic: '/lawn_mask' } },
    pond: { from: 'nav.server' },
  };
  const graph = resolve({ entry, name: 's', system: { nodes } }, new Map(), catalogOf([entry]));
  return graph.nodes[0].ports
    .filter(({ type }) => type === mask)
    .map((port) => (port.conditional ? `${port.name} ?` : graphName(port)));
}

it("gives each filter the mask that its server names, relative to the filter's node", () => {
  expect(masksOf(['lawn', 'pond'])).toEqual(['/lawn_mask', '/map/filter_mask']);
});

it.each([[['shed', 'lawn']], [['lawn', 'shed']]])(
  'leaves unknown the mask of a filter with no server',
  (filters) => {
    expect(masksOf(filters).sort()).toEqual(['* ?', '/lawn_mask']);
  },
);
