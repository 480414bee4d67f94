import {
  Places,
  resolve,
  systemsOf,
  type Arguments,
  type Catalog,
  type Entry,
  type Finding,
  type FoundSystem,
  type Path,
} from '@roscatalog/models';
import { RULES } from './rules/index.ts';
import type { Report, Rule } from './rules/rule.ts';

/** Runs every rule on an entry that fits the schema. */
export function validateEntry(entry: Entry, catalog: Catalog, places = new Places()): Finding[] {
  const findings: Finding[] = [];
  for (const rule of RULES) rule.checkEntry?.({ entry, catalog }, reporter(rule, [], places, findings));
  return [...findings, ...systemsOf(entry).flatMap((system) => validateSystem(system, catalog, places))];
}

/** Runs the rules for systems on one of them. Arguments that are not given take their defaults. */
export function validateSystem(
  found: FoundSystem,
  catalog: Catalog,
  places = new Places(),
  values: Arguments = new Map(),
): Finding[] {
  const findings: Finding[] = [];
  const context = {
    entry: found.entry,
    catalog,
    system: found.system,
    graph: resolve(found, values, catalog),
  };
  for (const rule of RULES)
    rule.checkSystem?.(context, reporter(rule, ['systems', found.name], places, findings));
  return findings;
}

function reporter({ name, severity }: Rule, base: Path, places: Places, findings: Finding[]): Report {
  return (path, message, hint) =>
    findings.push({ rule: name, severity, message, hint, at: places.find([...base, ...path]) });
}
