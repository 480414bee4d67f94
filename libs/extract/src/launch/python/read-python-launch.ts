import type { LaunchAction } from '@roscatalog/formats';
import { LIMITS } from '@roscatalog/models';
import { UNKNOWN } from '../../evaluate/values.ts';
import { callValue } from '../../python/calls.ts';
import type { LaunchFile } from '../launch-file.ts';
import { actionsOf } from './actions.ts';
import { alternativesOf } from './alternatives.ts';
import { mergeRuns, type Variant } from './merge-runs.ts';
import { Run, type Surroundings } from './run.ts';

/**
 * Follows a launch file in Python. Its code may look at an argument's value, in an `OpaqueFunction`. It is
 * then followed again for that argument's other values, one argument at a time, to find what depends on it.
 */
export function readPythonLaunch(file: LaunchFile, surroundings: Surroundings): LaunchAction[] {
  const usual = new Run(file, surroundings, new Map());
  const actions = follow(usual);
  const { faults, sources } = surroundings.scripts;
  const fault = faults.get(file.path);
  if (fault)
    sources.warn(
      fault,
      'this is not valid Python, so the file is read only in part',
      'look for a missing comma, colon or bracket',
    );
  const variants: Variant[] = [];
  let { steps } = usual.machine;
  for (const { name, value, when } of alternativesOf(usual.readings, usual)) {
    if (steps > LIMITS.evaluationSteps) break;
    const run = new Run(file, surroundings, new Map([[name, value]]));
    variants.push({ when, part: follow(run) });
    steps += run.machine.steps;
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
