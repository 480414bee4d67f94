import type { Parameter } from './schemas/types.ts';
import { isSameValue, numberOf, showValue, type Value } from './value.ts';

/** Whether a value, or one item of an array, is within a parameter's bounds and among its choices. */
export function isAllowed(value: Value, { range = {}, choices = [] }: Parameter): boolean {
  const [number = NaN, min = NaN, max = NaN] = [value, range.min, range.max].map(numberOf);
  if (number < min || number > max) return false;
  return choices.length === 0 || choices.some((choice) => isSameValue(choice, value));
}

/** A parameter's range and choices in words, such as `0.0 to 1.0 in steps of 0.1`. Empty if it has neither. */
export function showAllowed({ range = {}, choices = [] }: Pick<Parameter, 'range' | 'choices'>): string {
  if (choices.length > 0) return choices.map(showValue).join(', ');
  const [min, max, step] = [range.min, range.max, range.step].map((bound) =>
    bound === undefined ? undefined : showValue(bound),
  );
  const bounds = min && max ? `${min} to ${max}` : min ? `at least ${min}` : max && `at most ${max}`;
  return [bounds, step && `in steps of ${step}`].filter(Boolean).join(' ');
}
