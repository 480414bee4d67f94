import { isSameProcess, type LiveGraph, type LiveNode, type Program } from '@roscatalog/models';

/** The program that was started for each node. `isKnownToMake` speaks for one whose command line names no node. */
export function programsOfNodes(
  { nodes, programs }: LiveGraph,
  isKnownToMake: (program: Program, live: LiveNode) => boolean,
): Map<LiveNode, Program> {
  const found = new Map<LiveNode, Program>();
  for (const live of nodes) {
    const [only, rival] = programs.filter(
      (program) =>
        program.namespace === live.namespace &&
        (program.name === undefined
          ? program.executable.replace(/\.py$/, '') === live.name || isKnownToMake(program, live)
          : program.name === live.name),
    );
    const program = live.program ?? (rival ? undefined : only);
    if (program) found.set(live, program);
  }

  // Where one program and one node are left in a namespace, they belong together. A container goes before its components.
  const used = new Set(found.values());
  const spare = programs.filter(
    (each) => !used.has(each) && each.name === undefined && each.executable !== 'ros2',
  );
  const hosts = [...found.keys(), ...nodes.filter(({ isContainer }) => isContainer)];
  const left = nodes.filter(
    (live) => !found.has(live) && !hosts.some((host) => host !== live && isSameProcess(host, live)),
  );
  for (const live of left) {
    const isHere = ({ namespace }: LiveNode | Program): boolean => namespace === live.namespace;
    const [only, rival] = spare.filter(isHere);
    if (only && !rival && left.filter(isHere).length === 1) found.set(live, only);
  }
  return found;
}
