import { asText, isStruct, type Struct, type Value } from '@roscatalog/models';
import { readParameterYaml } from './read-parameter-yaml.ts';

/** A fleet has tens of robots. A longer loop is not written out, and counts as unknown. */
const MOST_ROUNDS = 256;

/** The variables of each round of `for_each`, or with an `index` of `for`. Undefined if they cannot be read. */
export function roundsOf(values: string, index: string | undefined): Struct[] | undefined {
  if (index !== undefined) {
    const length = /^\s*\d+\s*$/.test(values) ? Number(values) : Infinity;
    return length > MOST_ROUNDS ? undefined : Array.from({ length }, (_, round) => ({ [index]: round }));
  }
  const texts = values.split(';').filter((each) => each.trim());
  if (texts.length > MOST_ROUNDS) return undefined;
  const rounds = texts.map((each) => readParameterYaml(each.trim(), '', 'pyyaml').content ?? '');
  return rounds.every(isStruct) ? rounds : undefined;
}

/** As Python's `str`. */
export function asPythonText(value: Value): string {
  return typeof value === 'boolean' ? (value ? 'True' : 'False') : asText(value);
}
