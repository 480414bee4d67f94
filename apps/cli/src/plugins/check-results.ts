import type { GeneratedFile } from '@roscatalog/codegen';
import type { Fragment, ModelReading } from '@roscatalog/formats';
import {
  Double,
  Places,
  isRecord,
  mapValues,
  startOf,
  type Finding,
  type Location,
} from '@roscatalog/models';

// What a plug-in's functions give back is checked here, and typed from here on.

function expect(isSo: unknown, expected: string): asserts isSo {
  if (!isSo) throw new Error(`expected ${expected}`);
}

function listOf(value: unknown, expected: string): Record<string, unknown>[] {
  expect(Array.isArray(value) && value.every(isRecord), expected);
  return value;
}

export function checkFiles(result: unknown): GeneratedFile[] {
  const expected = 'it to return a list of { path, content }, both strings';
  return listOf(result, expected).map(({ path, content, isExecutable }) => {
    expect(typeof path === 'string' && typeof content === 'string', expected);
    const isPlain = path.split('/').every((step) => !/^\.{0,2}$|[\\:\p{Cc}]/u.test(step));
    expect(isPlain, `a relative path inside the output folder, not ${JSON.stringify(path)}`);
    return { path, content, ...(isExecutable === true && { isExecutable }) };
  });
}

export function checkReading(result: unknown): ModelReading {
  const expected = 'it to return { models: [{ model, places }], findings }';
  expect(isRecord(result), expected);
  return {
    models: listOf(result.models, expected).map(({ model, places = new Places(), isLoose }) => {
      expect(model !== undefined && places instanceof Places, expected);
      return { model: withDoubles(model), places, isLoose: isLoose === true };
    }),
    findings: listOf(result.findings ?? [], expected).map(checkFinding),
  };
}

export function checkFragment(result: unknown): Fragment {
  const expected = 'it to return { artifact, msgs, statements, places, findings }, or some of them';
  expect(isRecord(result), expected);
  const { artifact = {}, msgs = {}, statements = '', places = [], findings = [], ...others } = result;
  expect(isRecord(artifact) && isRecord(msgs) && typeof statements === 'string', expected);
  expect(Array.isArray(places) && Object.keys(others).length === 0, expected);
  return {
    // These two are checked against the schema, with the rest of the model.
    ...(withDoubles({ artifact, msgs }) as Fragment),
    statements,
    places: places.map((place: unknown) => {
      expect(Array.isArray(place) && Array.isArray(place[0]), 'each place to be [path, location]');
      return [place[0], checkLocation(place[1])];
    }),
    findings: listOf(findings, expected).map(checkFinding),
  };
}

/** A bare number in a model is an integer. */
function withDoubles(value: unknown): unknown {
  if (typeof value === 'number') return Number.isInteger(value) ? value : new Double(value);
  if (Array.isArray(value)) return value.map(withDoubles);
  return isRecord(value) ? mapValues(value, withDoubles) : value;
}

function checkFinding({
  rule = 'syntax',
  severity = 'error',
  message,
  hint,
  at,
}: Record<string, unknown>): Finding {
  expect(typeof rule === 'string', "a finding's rule to be a string");
  checkWords(message, hint, severity);
  return { rule, severity, message, hint, at: at === undefined ? undefined : checkLocation(at) } as Finding;
}

function checkLocation(at: unknown): Location {
  const expected = 'a location to be { file, line }';
  expect(isRecord(at) && typeof at.file === 'string', expected);
  const location = { ...startOf(at.file), ...at };
  const { line, column, length, text } = location;
  expect(
    typeof text === 'string' &&
      [line - 1, column - 1, length].every((each) => Number.isInteger(each) && each >= 0),
    expected,
  );
  return location;
}

function checkWords(message: unknown, hint: unknown = '', severity: unknown = 'error'): void {
  expect(typeof message === 'string' && typeof hint === 'string', 'a message and a hint to be strings');
  expect(severity === 'error' || severity === 'warning', 'a severity of error or warning');
}

/** A rule's `report`, which first checks what it is given. */
export function checkedReport<Args extends unknown[]>(
  report: (...args: Args) => void,
): (...args: Args) => void {
  return (...args) => {
    const [where, message, hint, severity] = args;
    const paths = isRecord(where) ? [where.within, where.path] : [where];
    expect(paths.every(Array.isArray), 'report to be given a path, such as ["artifacts", name]');
    checkWords(message, hint, severity);
    report(...args);
  };
}

export function checkedWarn(warn: (message: string, hint?: string) => void): typeof warn {
  return (message, hint) => {
    checkWords(message, hint);
    warn(message, hint);
  };
}
