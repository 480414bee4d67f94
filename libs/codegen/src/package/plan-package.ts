import {
  CatalogError,
  SAFE_NAMES,
  artifactsOf,
  compareText,
  expectedName,
  isFromSource,
  resolve,
  typesOf,
  type Entry,
  type Graph,
  type Subject,
} from '@roscatalog/models';
import { systemsIn, type Context, type SystemSubject } from '../generator.ts';
import { planSystem } from '../plan/plan-system.ts';
import { namedBy, namesIn, partsOfPlan, valuesIn, type Plan } from '../plan/plan.ts';

/** A package that starts some systems, and holds no code. */
export interface PlannedPackage {
  name: string;
  entry: Entry;
  systems: PlannedSystem[];
  /** The packages whose nodes, launch files and other files the systems use. */
  launched: string[];
}

export interface PlannedSystem {
  subject: SystemSubject;
  plan: Plan;
  /** At the default arguments. */
  graph: Graph;
}

/** Undefined if the subject has no system. */
export function planPackage(subject: Subject, context: Context): PlannedPackage | undefined {
  const systems = systemsIn(subject).map((each) => ({
    subject: each,
    plan: planSystem(each, context),
    graph: resolve(each, context.arguments, context.catalog),
  }));
  if (systems.length === 0) return undefined;
  const used = new Set(systems.flatMap(({ plan }) => packagesIn(plan)));
  const launched = [...used].filter((name) => SAFE_NAMES.package.test(name)).sort(compareText);
  return { name: nameFor(subject.entry, launched, context), entry: subject.entry, systems, launched };
}

function packagesIn(plan: Plan): string[] {
  const texts = [
    ...partsOfPlan(plan).flatMap((part) => [...namesIn(part), ...valuesIn(part)]),
    ...plan.arguments.map(({ default: value = [] }) => value),
  ];
  return [
    // A nodelet's package is known from its class alone.
    ...plan.nodes.flatMap((node) => [
      node.package,
      node.found?.entry.name ??
        (plan.ros === 1 && node.plugin.includes('/') ? node.plugin.split('/', 1).join() : node.package),
    ]),
    ...plan.includes.map((include) => include.package),
    ...texts.flatMap((text) => namedBy('find-pkg-share', text)),
  ];
}

/** A model of systems alone gives its name. Any other stands for a real package, which ours must not hide. */
function nameFor(entry: Entry, launched: string[], { name }: Context): string {
  const isTaken = (each: string): boolean =>
    launched.includes(each) ||
    (each === entry.name && (isFromSource(entry) || artifactsOf(entry).length + typesOf(entry).length > 0));
  if (name !== undefined) {
    const form =
      expectedName('package', name, entry.ros) ?? (SAFE_NAMES.package.test(name) ? undefined : 'shorter');
    if (form)
      throw new CatalogError('usage', `${name} cannot be the name of a package`, `a name has ${form}`);
    if (launched.includes(name))
      throw new CatalogError(
        'usage',
        `the system needs a package ${name}, which this one would hide`,
        'choose another --name',
      );
    return name;
  }
  let plain = entry.name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^(?![a-z])_?/, 'system_')
    .replace(/_$/, '');
  while (isTaken(plain)) plain += plain.endsWith('_bringup') ? '_launch' : '_bringup';
  return plain;
}
