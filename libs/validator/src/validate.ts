import {
  Places,
  systemsOf,
  type Arguments,
  type Catalog,
  type Entry,
  type Finding,
  type FoundArtifact,
  type FoundSystem,
  type FoundTask,
} from '@roscatalog/models';
import { BEHAVIOUR_RULES, RULES, TASK_RULES } from './rules/index.ts';
import { undeclaredDependency } from './rules/undeclared-dependency.ts';
import { SystemChecker, type Fault } from './systems/check-system.ts';
import { isIgnored, locate } from './systems/locate.ts';

/** Runs every rule on an entry that fits the schema. */
export function validateEntry(entry: Entry, catalog: Catalog, places = new Places()): Finding[] {
  const checker = new SystemChecker(catalog);
  return [
    ...checkEntry(entry, catalog, places),
    ...systemsOf(entry).flatMap((found) =>
      checker.ownFaultsOf(found).map((each) => placed(each, found, places)),
    ),
  ];
}

function checkEntry(entry: Entry, catalog: Catalog, places: Places, rules = RULES): Finding[] {
  const findings: Finding[] = [];
  const context = { entry, catalog };
  for (const { name: rule, severity: usual, checkEntry } of rules)
    checkEntry?.(context, (path, message, hint, severity = usual) => {
      if (!isIgnored(rule, entry, path))
        findings.push({ rule, severity, message, hint, at: locate(entry, path, places) });
    });
  return findings;
}

/** Runs the rules for what one node does. */
export function validateBehaviour(
  { entry, name, artifact }: FoundArtifact,
  catalog: Catalog,
  places = new Places(),
): Finding[] {
  return checkEntry({ ...entry, artifacts: { [name]: artifact } }, catalog, places, BEHAVIOUR_RULES);
}

export function validateTask(
  { entry, name, task }: FoundTask,
  catalog: Catalog,
  places = new Places(),
): Finding[] {
  return checkEntry({ ...entry, tasks: { [name]: task } }, catalog, places, TASK_RULES);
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

/** Checks a launch file with all that it includes. Each fault is at its own line, where `placesOf` has that. */
export function validateLaunchFile(
  found: FoundSystem,
  catalog: Catalog,
  placesOf: (entry: Entry) => Places | undefined,
  values: Arguments,
): Finding[] {
  const own = placesOf(found.entry) ?? new Places();
  const alone = { ...found.entry, systems: { [found.name]: found.system } };
  return [
    ...checkEntry(alone, catalog, own, [undeclaredDependency]),
    ...new SystemChecker(catalog).faultsOf(found, values).map((fault) => {
      const places = placesOf(fault.holder.entry);
      return places ? placed({ ...fault, within: [] }, fault.holder, places) : placed(fault, found, own);
    }),
  ];
}

/** A fault inside a subsystem is shown where that is included, and rests on the subsystem's own line. */
export function placed(fault: Fault, { entry, name }: FoundSystem, places: Places): Finding {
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
