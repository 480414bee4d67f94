import { indent, type Lines } from '../lines.ts';
import type { PlannedNode } from '../plan/plan.ts';

// Only names that the schema keeps free of CMake's signs are written here, so nothing needs quoting.

export function command(name: string, ...args: string[]): Lines {
  const line = `${name}(${args.join(' ')})`;
  return line.length <= 100 ? [line] : [`${name}(`, ...indent(args, 2), ')'];
}

/** The target has the package's name in its own, since catkin_make builds a workspace as one project. */
export function cppTarget(
  { stem, executable }: PlannedNode,
  destination: string,
  link: (target: string) => Lines,
): Lines {
  const target = `\${PROJECT_NAME}_${stem}_exe`;
  return [
    `add_executable(${target} src/${stem}.cpp)`,
    `set_target_properties(${target} PROPERTIES OUTPUT_NAME ${executable})`,
    `target_compile_features(${target} PRIVATE cxx_std_17)`,
    `target_include_directories(${target} PRIVATE include)`,
    ...link(target),
    `install(TARGETS ${target} RUNTIME ${destination})`,
  ];
}

export function scriptsOf(nodes: PlannedNode[]): string[] {
  return nodes.map(({ executable }) => `scripts/${executable}`);
}
