import type { Generator } from '@roscatalog/codegen';
import { LANGUAGES, MINI_LANGUAGES } from '@roscatalog/formats';
import { CatalogError, isRecord, startOf, type Severity } from '@roscatalog/models';
import { RULES } from '@roscatalog/validator';
import { checkFiles, checkFragment, checkReading, checkedReport, checkedWarn } from './check-results.ts';
import { Row } from './guard.ts';

type Generators = Record<string, Generator>;

const TABLES = new Map<string, [kind: string, add: (row: Row, generators: Generators) => void]>([
  ['languages', ['reader', addLanguage]],
  ['miniLanguages', ['mini-language', addMiniLanguage]],
  ['rules', ['rule', addRule]],
  ['generators', ['generator', addGenerator]],
]);

/** Puts what a plug-in's function has returned into the tables. It may add rows, but replace none. */
export function addPlugin(name: string, additions: unknown, generators: Generators): void {
  const refusal = (reason: string): CatalogError =>
    new CatalogError(
      'plugin',
      `the plug-in ${name} ${reason}`,
      `return an object with lists under ${[...TABLES.keys()].join(', ')}`,
    );
  if (!isRecord(additions)) throw refusal('returns no object');
  for (const [key, rows] of Object.entries(additions)) {
    const [kind, add] = TABLES.get(key) ?? [];
    if (!kind || !add) throw refusal(`returns the unknown key ${key}`);
    if (!Array.isArray(rows) || !rows.every(isRecord))
      throw refusal(`has ${key} that are not a list of objects`);
    for (const row of rows) add(new Row(name, kind, row), generators);
  }
}

function nameOf(row: Row, taken: readonly string[]): string {
  const name = row.text('name', /^[a-z][a-z\d-]*$/, 'made of lower-case letters, digits and -');
  if (taken.includes(name)) throw row.refusal(`${name}, and there is one of that name already`);
  return name;
}

function purposeOf(row: Row): string {
  return row.text('purpose', /^.+$/, 'one line of text');
}

function addLanguage(row: Row): void {
  const extensions = row.get('extensions');
  const isExtension = (each: unknown): each is string =>
    typeof each === 'string' && /^(\.[a-z\d_-]+)+$/.test(each);
  if (!Array.isArray(extensions) || extensions.length === 0 || !extensions.every(isExtension))
    throw row.refusal("whose extensions are not a list such as ['.ports'], in lower case");
  const label = `for ${extensions.join(', ')}`;
  const read = row.method('read', label, checkReading);
  const isModel =
    row.get('isModel') === undefined
      ? () => true
      : row.method('isModel', label, (is) => (is === 'maybe' ? is : Boolean(is)));
  for (const extension of extensions) {
    // The first row that fits is taken, so .x.yaml goes before .yaml.
    const shorter = LANGUAGES.findIndex((each) =>
      each.extensions.some((ending) => extension.endsWith(ending)),
    );
    if (LANGUAGES[shorter]?.extensions.includes(extension))
      throw row.refusal(`for ${extension}, and there is one already`);
    LANGUAGES.splice(shorter < 0 ? LANGUAGES.length : shorter, 0, {
      extensions: [extension],
      holdsWholePackage: row.get('holdsWholePackage') === true,
      isModel,
      read(text, file) {
        const { models, findings } = read(text, file);
        for (const { places } of models) places.set([], startOf(file));
        return { models, findings: findings.map((each) => ({ ...each, at: each.at ?? startOf(file) })) };
      },
    });
  }
}

function addMiniLanguage(row: Row): void {
  const name = row.text('name', /^[A-Za-z]\w*$/, 'made of letters, digits and _');
  if (MINI_LANGUAGES.some((each) => each.name === name))
    throw row.refusal(`${name}, and there is one of that name already`);
  const read = row.method('read', name, checkFragment);
  MINI_LANGUAGES.push({
    name,
    read(embedded) {
      const fragment = read(embedded);
      return {
        ...fragment,
        findings: fragment.findings?.map((each) => ({ ...each, at: each.at ?? embedded.at(0) })),
      };
    },
  });
}

function addRule(row: Row): void {
  const name = nameOf(
    row,
    RULES.map((rule) => rule.name),
  );
  const [checkEntry, checkSystem] = ['checkEntry', 'checkSystem'].map((key) =>
    row.get(key) === undefined ? undefined : row.method(key, name, (result) => result),
  );
  if (!checkEntry && !checkSystem) throw row.refusal(`${name} with neither checkEntry nor checkSystem`);
  RULES.push({
    name,
    severity: row.text('severity', /^(error|warning)$/, 'error or warning') as Severity,
    purpose: purposeOf(row),
    checkEntry: (context, report) => checkEntry?.(context, checkedReport(report)),
    checkSystem: (context, report) => checkSystem?.(context, checkedReport(report)),
  });
}

function addGenerator(row: Row, generators: Generators): void {
  const name = nameOf(row, Object.keys(generators));
  const generate = row.method('generate', name, checkFiles);
  generators[name] = {
    purpose: purposeOf(row),
    ...(row.get('startsSystem') === true && { startsSystem: true }),
    generate: (subject, context) => generate(subject, { ...context, warn: checkedWarn(context.warn) }),
  };
}
