import {
  CatalogError,
  SAFE_NAMES,
  artifactsOf,
  compareText,
  expectedName,
  isFromSource,
  isRobot,
  resolve,
  typesOf,
  type Entry,
  type Graph,
  type Subject,
} from '@roscatalog/models';
import { systemsIn, type Context, type SystemSubject } from '../generator.ts';
import { planSystem } from '../plan/plan-system.ts';
import { namedBy, namesIn, partsOfPlan, valuesIn, type Plan } from '../plan/plan.ts';
import { planRobot } from '../robot/plan-robot.ts';
import { hasRobots, programOf, programsOf, startingPrograms, type Program } from '../robot/programs.ts';

/** A package that starts some systems, and holds no code but that of robots. */
export interface PlannedPackage {
  name: string;
  entry: Entry;
  systems: PlannedSystem[];
  /** The packages whose nodes, launch files and other files the systems use. */
  launched: string[];
  programs: Program[];
}

export interface PlannedSystem {
  subject: SystemSubject;
  plan: Plan;
  /** At the default arguments. */
  graph: Graph;
}

/** Undefined if the subject has no system. */
export function planPackage(subject: Subject, context: Context): PlannedPackage | undefined {
  const systems = systemsIn(subject).map((each) =>
    isRobot(each.system)
      ? planRobot(each, context)
      : {
          subject: each,
          plan: planSystem(each, context),
          graph: resolve(each, context.arguments, context.catalog),
        },
  );
  if (systems.length === 0) return undefined;
  const programs = programsOf(systems);
  const used = new Set(systems.flatMap((system) => packagesIn(system, programs)));
  const launched = [...used].filter((name) => SAFE_NAMES.package.test(name)).sort(compareText);
  const { entry } = subject;
  const name = nameFor(entry, launched, hasRobots(systems), context);
  return {
    name,
    entry,
    systems: systems.map((each) => startingPrograms(each, programs, name)),
    launched,
    programs,
  };
}

function packagesIn(system: PlannedSystem, programs: Program[]): string[] {
  const { plan } = system;
  const texts = [
    ...partsOfPlan(plan).flatMap((part) => [...namesIn(part), ...valuesIn(part)]),
    ...plan.arguments.map(({ default: value = [] }) => value),
  ];
  return [
    // A nodelet's package is known from its class alone.
    ...plan.nodes
      .filter((node) => programOf(node, system, programs) === undefined)
      .flatMap((node) => [
        node.package,
        node.found?.entry.name ??
          (plan.ros === 1 && node.plugin.includes('/') ? node.plugin.split('/', 1).join() : node.package),
      ]),
    ...plan.includes.map((include) => include.package),
    ...texts.flatMap((text) => namedBy('find-pkg-share', text)),
  ];
}

/** A model of systems alone, or of robots and their scripts, gives its name. Any other stands for a real package, which ours must not hide. */
function nameFor(entry: Entry, launched: string[], installsScripts: boolean, { name }: Context): string {
  const built = artifactsOf(entry).filter(
    ({ artifact }) => !installsScripts || artifact.script === undefined,
  );
  const isTaken = (each: string): boolean =>
    launched.includes(each) ||
    (each === entry.name && (isFromSource(entry) || built.length + typesOf(entry).length > 0));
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
