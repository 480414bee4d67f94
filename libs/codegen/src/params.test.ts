import { Double, catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { generate } from './generate.ts';

function linesOf(parameters, ros = 2) {
  const entry = { name: 'p', version: '1.0.0', ros, artifacts: { a: { node: 'finder', parameters } } };
  const [file] = generate('params', { kind: 'package', entry }, catalogOf([])).files;
  return file?.content.split('\n').slice(1, -1);
}

it('sets each default with its type, and leaves as comments what a file cannot set', () => {
  expect(
    linesOf({
      rate: { type: 'Double', default: 3 },
      'axis.name': { type: 'String', default: 'y' },
      gains: { type: 'Array[Double]', default: [new Double(0.5)] },
      frames: { type: 'Array[String]', default: [] },
      map: { type: 'String', required: true },
      '*.plugin': { type: 'String', default: 'a\nb: 1' },
    }),
  ).toEqual([
    '"/**/finder":',
    '  ros__parameters:',
    '    rate: 3.0',
    '    axis.name: "y"',
    '    gains: [ 0.5 ]',
    '    # frames: []  # ROS 2 refuses an empty list',
    '    # map:  # String, required',
    '    # "*.plugin": "a\\nb: 1"  # fill in each *',
  ]);
});

it('writes no empty section, and no file for a node with no parameters', () => {
  expect(linesOf({ map: { type: '*' } })).toEqual([
    '# "/**/finder":',
    '#   ros__parameters:',
    '    # map:  # no known default',
  ]);
  expect(linesOf({})).toBeUndefined();
});

it('is flat for ROS 1', () => {
  expect(linesOf({ 'arm/rate': { type: 'Integer', default: 3 } }, 1).slice(1)).toEqual(['arm/rate: 3']);
});
