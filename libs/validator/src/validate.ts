import {
  Places,
  systemsOf,
  type Arguments,
  type Catalog,
  type Entry,
  type Finding,
  type FoundSystem,
} from '@roscatalog/models';
import { RULES } from './rules/index.ts';
import { SystemChecker, type Fault } from './systems/check-system.ts';
import { isIgnored, locate } from './systems/locate.ts';

/** Runs every rule on an entry that fits the schema. */
export function validateEntry(entry: Entry, catalog: Catalog, places = new Places()): Finding[] {
  const findings: Finding[] = [];
  for (const { name: rule, severity: usual, checkEntry } of RULES)
    checkEntry?.({ entry, catalog }, (path, message, hint, severity = usual) => {
      if (!isIgnored(rule, entry, path))
        findings.push({ rule, severity, message, hint, at: locate(entry, path, places) });
    });
  const checker = new SystemChecker(catalog);
  return [
    ...findings,
    ...systemsOf(entry).flatMap((found) =>
      checker.ownFaultsOf(found).map((each) => placed(each, found, places)),
    ),
  ];
}

/** Runs the rules for systems on one of them. Arguments that are not given take their defaults. */
export function validateSystem(
  found: FoundSystem,
  catalog: Catalog,
  places = new Places(),
  values: Arguments = new Map(),
): Finding[] {
  return new SystemChecker(catalog).ownFaultsOf(found, values).map((each) => placed(each, found, places));
}

/** Like `validateSystem`, with the faults of the subsystems too, each at its own line where `placesOf` has that. */
export function validateWithSubsystems(
  found: FoundSystem,
  catalog: Catalog,
  placesOf: (entry: Entry) => Places | undefined,
  values: Arguments,
): Finding[] {
  return new SystemChecker(catalog).faultsOf(found, values).map((fault) => {
    const places = placesOf(fault.holder.entry);
    return places
      ? placed({ ...fault, within: [] }, fault.holder, places)
      : placed(fault, found, placesOf(found.entry) ?? new Places());
  });
}

/** A fault inside a subsystem is shown where that is included, and rests on the subsystem's own line. */
function placed(fault: Fault, { entry, name }: FoundSystem, places: Places): Finding {
  const { within, path, holder, ...finding } = fault;
  const [subsystem] = within;
  if (subsystem === undefined) return { ...finding, at: locate(entry, ['systems', name, ...path], places) };
  return {
    ...finding,
    at: locate(entry, ['systems', name, 'subSystems', subsystem], places),
    source: locate(
      holder.entry,
      ['systems', holder.name, ...path],
      holder.entry === entry ? places : new Places(),
    ),
  };
}
