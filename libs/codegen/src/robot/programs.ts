import { SAFE_NAMES, isRobot, type FoundArtifact } from '@roscatalog/models';
import type { PlannedSystem } from '../package/plan-package.ts';
import type { PlannedNode } from '../plan/plan.ts';
import { EXECUTOR_ID } from './plan-robot.ts';
import { RUNTIME_NAMES } from './write-runtime.ts';

/** An artifact's `script`, and the name that it is installed under. */
export interface Program {
  name: string;
  found: FoundArtifact;
  script: string;
}

export function hasRobots(systems: readonly PlannedSystem[]): boolean {
  return systems.some(({ subject }) => isRobot(subject.system));
}

function isSame(a: FoundArtifact, b: FoundArtifact | undefined): boolean {
  return a.name === b?.name && a.entry.name === b.entry.name;
}

/** The scripts that a package with robots installs, whichever package's model has them. */
export function programsOf(systems: readonly PlannedSystem[]): Program[] {
  const programs: Program[] = [];
  for (const { found, executable, host } of hasRobots(systems)
    ? systems.flatMap(({ plan }) => plan.nodes)
    : []) {
    const script = found?.artifact.script;
    if (!found || script === undefined || host || programs.some((each) => isSame(each.found, found)))
      continue;
    let name = SAFE_NAMES.file.test(executable) ? executable : 'script';
    while (RUNTIME_NAMES.includes(name) || programs.some((each) => each.name === name)) name += '_node';
    programs.push({ name, found, script });
  }
  return programs;
}

/** The program of the generated package that a node runs, if it is one of those. */
export function programOf(node: PlannedNode, system: PlannedSystem, programs: Program[]): string | undefined {
  if (node.id === EXECUTOR_ID && isRobot(system.subject.system)) return 'executor';
  return node.host ? undefined : programs.find(({ found }) => isSame(found, node.found))?.name;
}

/** The system, with its scripts and its executor started from the package `name`. */
export function startingPrograms(system: PlannedSystem, programs: Program[], name: string): PlannedSystem {
  const nodes = system.plan.nodes.map((node) => {
    const executable = programOf(node, system, programs);
    return executable === undefined ? node : { ...node, package: name, executable };
  });
  // The graph's ports point at its nodes, so those are changed in place.
  for (const node of system.graph.nodes) {
    const planned = nodes.find((each) => each.id === node.id && each.package === name);
    if (planned) Object.assign(node, { package: name, executable: planned.executable });
  }
  return { ...system, plan: { ...system.plan, nodes } };
}
