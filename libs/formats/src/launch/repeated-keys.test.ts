import { expect, it } from 'vitest';
import { readParameterYaml } from './read-parameter-yaml.ts';

const TWICE = `
/**:
  base: { ros__parameters: { id: 1, names: [a, 'b'] } }
"/**":
  odometry: { ros__parameters: { frame: odom } }
"/**":
  base: { ros__parameters: { id: 2 } }
`;

it('adds up the sections of one name, as rcl does', () => {
  expect(readParameterYaml(TWICE, 'a.yaml', 'rcl').content).toEqual({
    '/**': {
      base: { ros__parameters: { id: 2, names: ['a', 'b'] } },
      odometry: { ros__parameters: { frame: 'odom' } },
    },
  });
});

it('keeps only the last, as PyYAML does', () => {
  expect(readParameterYaml(TWICE, 'a.yaml', 'pyyaml').content).toEqual({
    '/**': { base: { ros__parameters: { id: 2 } } },
  });
});
