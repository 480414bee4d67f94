import { expect, it } from 'vitest';
import { languageOf } from './languages.ts';

it.each([
  ['name: dock\n', true],
  ['nmae: dock\nartifacts: {}\n', true],
  ['', true],
  ['wheel_radius: 0.1\n', 'maybe'],
  ['/**:\n  ros__parameters: {}\n', 'maybe'],
])('a *.ros.yaml file is surely a model only if it may not be a parameter file: %j', (text, expected) => {
  expect(languageOf('a.ros.yaml').isModel(text, 'a.ros.yaml')).toBe(expected);
});
