import type { Entry } from '@roscatalog/models';
import { ATTACK, entryOf } from './entries.ts';

const echo = { type: 'sonar_msgs/msg/Echo' };

/** A planner whose further node loads layers: one that the catalog has, and one that it lacks. */
export const PLANNER: Entry = entryOf('planner', '1.0.0', {
  format: 2,
  artifacts: {
    server: { node: 'server' },
    grid: {
      node: 'grid',
      executable: 'server',
      owner: 'server',
      keepsName: true,
      partial: true,
      at: 'src/grid.cpp:1',
      parameters: { layers: { type: 'Array[String]' } },
      loads: [
        {
          base: 'planner::Layer',
          each: ['$(param layers)'],
          instance: '$(item)',
          class: '$(param $(item).plugin)',
        },
      ],
    },
  },
  treeNodes: { Ping: { publishers: { ping: echo } } },
  parameterFiles: {
    'grid.yaml': {
      grid: {
        ros__parameters: {
          layers: ['near', 'far'],
          near: { plugin: 'layers::Sonar' },
          far: { plugin: 'absent::Radar' },
        },
      },
    },
  },
  dependencies: { layers: '*' },
  systems: {
    main: {
      nodes: {
        server: {
          from: 'planner.server',
          parameterSources: [{ path: '$(find-pkg-share planner)/grid.yaml' }],
        },
      },
      programs: { record: { command: ['ros2', 'bag', 'record'] } },
    },
  },
});

export const LAYERS: Entry = entryOf('layers', '1.0.0', {
  format: 2,
  plugins: {
    'layers::Sonar': {
      class: 'layers::Sonar',
      base: 'planner::Layer',
      subscribers: { echo: { ...echo, conditional: true, if: '$(param $(instance).enabled)' } },
      parameters: { enabled: { type: 'Boolean', default: true } },
    },
    [`../../${ATTACK}`]: { class: ATTACK, base: ATTACK, partial: true, unread: [ATTACK] },
  },
});
