import { Double, KEY, didYouMean, isInteger, isRecord, own, suggest, type Path } from '@roscatalog/models';
import type { ErrorObject } from 'ajv';

export const NEWER_FORMAT_HINT = 'a newer roscatalog wrote this file: update yours';

export interface Explanation {
  path: Path;
  message: string;
  hint?: string;
}

interface Details {
  additionalProperty?: string;
  missingProperty?: string;
  propertyName?: string;
}

interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
}

const TYPE_WORDS: Record<string, string> = {
  object: 'a map of keys and values',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  boolean: 'true or false',
};

/** Puts Ajv's errors in plain words. */
export function explain(errors: readonly ErrorObject[], data: unknown): Explanation[] {
  const explanations = errors.flatMap((error) => explainOne(error, data) ?? []);
  // A mistyped key is one fault, though it makes both an unknown key and a missing one.
  const hints = new Set(explanations.map(({ path, hint }) => `${path.slice(0, -2).join('/')} ${hint ?? ''}`));
  return explanations.filter(
    ({ path, missing }) => !missing || !hints.has(`${path.join('/')} did you mean ${missing}?`),
  );
}

function explainOne(error: ErrorObject, data: unknown): (Explanation & { missing?: string }) | undefined {
  const path = pathOf(error);
  const value = valueAt(data, path);
  const subject = subjectOf(path);
  const { description = '', properties = {} } = error.parentSchema as Schema;
  const { additionalProperty = '', missingProperty = '' } = error.params as Details;

  switch (error.keyword) {
    case 'additionalProperties':
      return {
        path: [...path, KEY],
        message: `unknown key "${additionalProperty}"`,
        hint: suggest(additionalProperty, Object.keys(properties)),
      };
    case 'required': {
      const about = properties[missingProperty]?.description;
      return {
        path,
        message: `${subject} has no ${missingProperty}`,
        hint: `add "${missingProperty}:"${about ? ` (${about.replace(/\.$/, '')})` : ''}`,
        missing: missingProperty,
      };
    }
    case 'type': {
      const [type = '', other] = [error.schema].flat() as string[];
      if (other && other !== 'null')
        return { path, message: `${subject} has no value`, hint: 'give it one, or remove it' };
      const form = 'pattern' in (error.parentSchema ?? {}) ? description : TYPE_WORDS[type];
      const isScalar = value !== null && !isRecord(value) && !Array.isArray(value);
      return {
        path,
        message: `${subject} must be ${form ?? type}, not ${describe(value)}`,
        hint: type === 'string' && isScalar ? 'put it in quotes' : `write ${form ?? type} here`,
      };
    }
    case 'enum': {
      const choices = (error.schema as unknown[]).map(String);
      const isNewer =
        path.join() === 'format' && isInteger(value) && value > Math.max(...choices.map(Number));
      const near =
        typeof value !== 'string'
          ? undefined
          : choices.includes(value)
            ? 'remove the quotes'
            : didYouMean(value, choices);
      return {
        path,
        message: `${subject} cannot be ${describe(value)}`,
        hint: isNewer ? NEWER_FORMAT_HINT : (near ?? `write ${choices.join(' or ')}`),
      };
    }
    case 'pattern':
      return error.propertyName === undefined
        ? { path, message: `${subject} cannot be ${describe(value)}`, hint: `expected ${description}` }
        : {
            path: [...path, KEY],
            message: `${describe(error.propertyName)} cannot be a name here`,
            hint: `expected ${description}`,
          };
    case 'minimum':
    case 'maximum':
      return {
        path,
        message: `${subject} cannot be ${describe(value)}`,
        hint: `the ${error.keyword} is ${String(error.schema)}`,
      };
    default:
      return undefined;
  }
}

/** The path of the part at fault, which for a bad key is the key's own. */
export function pathOf(error: ErrorObject): string[] {
  const { additionalProperty, propertyName } = error.params as Details;
  const key = additionalProperty ?? propertyName ?? error.propertyName;
  const steps = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return key === undefined ? steps : [...steps, key];
}

export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce<unknown>(
    (value, step) =>
      Array.isArray(value) ? value[Number(step)] : isRecord(value) ? own(value, step) : undefined,
    data,
  );
}

function subjectOf(path: readonly string[]): string {
  const [last, parent] = path.toReversed();
  if (last === undefined) return 'the model';
  return /^\d+$/.test(last) && parent ? `item ${Number(last) + 1} of ${parent}` : last;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'a map';
  if (value instanceof Double || isInteger(value)) return `the number ${String(value)}`;
  return value === null || value === undefined ? 'empty' : JSON.stringify(value).slice(0, 80);
}
