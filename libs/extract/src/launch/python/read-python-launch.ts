import { allOf, type LaunchAction } from '@roscatalog/formats';
import { LIMITS, literally, substitution, truthOfText } from '@roscatalog/models';
import { HOLE, UNKNOWN } from '../../evaluate/values.ts';
import { callValue } from '../../python/calls.ts';
import type { LaunchFile } from '../launch-file.ts';
import { actionsOf } from './actions.ts';
import { mergeRuns, type Variant } from './merge-runs.ts';
import { Run, type Reading, type Surroundings } from './run.ts';
import { ANY_OTHER } from './texts.ts';

/** The other values of one argument that are tried. */
const MAX_ALTERNATIVES = 16;

/**
 * Follows a launch file in Python. Its code may look at an argument's value, in an `OpaqueFunction`. It is
 * then followed again for that argument's other values, one argument at a time, to find what depends on it.
 */
export function readPythonLaunch(file: LaunchFile, surroundings: Surroundings): LaunchAction[] {
  const usual = new Run(file, surroundings, new Map());
  const actions = follow(usual);
  const variants: Variant[] = [];
  let { steps } = usual.machine;
  for (const [name, reading] of usual.readings) {
    for (const { value, when } of alternativesOf(name, reading, usual.choices.get(name) ?? [])) {
      if (steps > LIMITS.evaluationSteps) break;
      const run = new Run(file, surroundings, new Map([[name, value]]));
      variants.push({ when, part: follow(run) });
      steps += run.machine.steps;
    }
  }
  return variants.length > 0 ? mergeRuns(actions, variants) : actions;
}

function follow(run: Run): LaunchAction[] {
  const { interpreter, file } = run;
  const generate = interpreter.load(file.path).globals.cells.get('generate_launch_description')?.value;
  const line = file.text
    .slice(0, Math.max(0, file.text.search(/^def generate_launch_description/m)))
    .split('\n').length;
  const site = { path: file.path, line };
  return actionsOf(callValue(generate ?? UNKNOWN, { args: [], site }, interpreter), run, site);
}

function alternativesOf(
  name: string,
  { value, comparedWith }: Reading,
  choices: readonly string[],
): { value: string; when: string }[] {
  const test = (how: string, other: string): string =>
    substitution(how, substitution('var', name), literally(other));
  const flipped = /^(true|false)$/i.test(value) ? [flip(value)] : undefined;
  const isKnown = !value.includes(HOLE);
  const listed = (flipped ?? (choices.length > 0 ? choices : [...comparedWith]))
    .filter((each) => each !== value)
    .slice(0, MAX_ALTERNATIVES);
  const rest = allOf([...(isKnown ? [value] : []), ...listed].map((each) => test('not-equals', each)));
  return [
    ...(rest && !flipped && choices.length === 0 ? [{ value: ANY_OTHER, when: rest }] : []),
    ...listed.map((each) => ({ value: each, when: test('equals', each) })),
  ];
}

/** Spelled as the default is, since the code may compare it as text. */
function flip(value: string): string {
  const other = String(!truthOfText(value));
  return /^[TF]/.test(value) ? other.charAt(0).toUpperCase() + other.slice(1) : other;
}
