import { writeInlineYaml } from '@roscatalog/formats';
import {
  Double,
  declaredType,
  groupBy,
  isInteger,
  isScalar,
  joinNames,
  type Scalar,
} from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import { yamlKey } from '../quote/yaml.ts';
import {
  areAlike,
  fixedText,
  hasKnownName,
  type Plan,
  type PlannedNode,
  type PlannedParameters,
} from '../plan/plan.ts';
import { isRetypedInline } from '../quote/ros2-scalars.ts';
import { fileNamer, pathIn, wantsParameterFile, type Layout } from './layout.ts';

export type Ros2Parameter = [name: string, value: Scalar | Scalar[]];

/** The node's parameters that ROS 2 can be handed at launch. Each of the rest gets a warning. */
function passableParameters(node: PlannedParameters, { warn }: Context): Ros2Parameter[] {
  return node.parameters.flatMap(([name, value]): Ros2Parameter[] => {
    const leaveOut = (reason: string): [] => {
      warn(`${node.id}'s ${name} is left out: ${reason}`, 'the node keeps its own default');
      return [];
    };
    if (declaredType(node.found?.artifact, name)?.kind === 'Base64')
      return leaveOut('ROS 2 cannot read a byte array from a parameter file');
    if (isScalar(value)) return [[name, value]];
    if (!Array.isArray(value) || !value.every(isScalar)) return leaveOut('ROS 2 has no nested lists');
    if (value.length === 0) return leaveOut('an empty list has no type, so ROS 2 refuses it');
    const hasDoubles = value.some((item) => item instanceof Double);
    const items = value.map((item) => (hasDoubles && isInteger(item) ? new Double(Number(item)) : item));
    const types = new Set(items.map((item) => (isInteger(item) ? 'integer' : typeof item)));
    return types.size > 1 ? leaveOut('the items of a ROS 2 list must have one type') : [[name, items]];
  });
}

/** Stands for a node, also in the copy that a container lists. */
type Placed = PlannedNode['parameters'];

export interface PlacedParameters {
  inline: Ros2Parameter[];
  /** The names of the files that have the others, and those of the further nodes of its process. */
  files: string[];
}

/** Shares out each node's parameters between the launch file and parameter files, and writes those. */
export function placeParameters(
  plan: Plan,
  layout: Layout,
  context: Context,
  canBeInline: (parameter: Ros2Parameter) => boolean = () => true,
): { placed: Map<Placed, PlacedParameters>; files: GeneratedFile[] } {
  const all = new Map(plan.nodes.map((node) => [node, passableParameters(node, context)]));
  const total = [...all].reduce((sum, [node, { length }]) => sum + length + node.computed.length, 0);
  const isAllInFile = wantsParameterFile(layout, total);
  const parts = [...all].map(([node, parameters]) => {
    // A component's parameters travel in a service call and keep their types.
    const isRetyped = (item: Scalar): boolean =>
      !node.host && typeof item === 'string' && isRetypedInline(item);
    const inFile = parameters.filter(
      (each) => isAllInFile || !canBeInline(each) || [each[1]].flat().some(isRetyped),
    );
    return { node, inFile, inline: parameters.filter((each) => !inFile.includes(each)) };
  });
  const sectionOf = sectionNamer(plan);
  const ownFile = fileNamer(
    layout,
    parts.some(({ node, inFile }) => inFile.length > 0 && sectionOf(node)),
  );
  const sections = new Map<string, string[]>();
  const written = new Set<string | undefined>();
  const placed = new Map<Placed, PlacedParameters>();
  for (const { node, inFile, inline } of parts) {
    const section = sectionOf(node);
    const file = inFile.length === 0 ? undefined : section ? `${layout.stem}.yaml` : ownFile(node.id);
    const hosted = (node.hosted ?? []).flatMap((each) =>
      linesOf(`/**/${each.name}`, passableParameters(each, context)),
    );
    const ofProcess = hosted.length > 0 ? ownFile(`${node.id}_process`) : undefined;
    if (ofProcess) sections.set(ofProcess, hosted);
    placed.set(node.parameters, { inline, files: [file ?? [], ofProcess ?? []].flat() });
    if (file === undefined || (section && written.has(section))) continue;
    written.add(section);
    const lines = sections.get(file) ?? [];
    sections.set(file, lines);
    lines.push(...linesOf(section ?? '/**', inFile));
  }
  const comment = isAllInFile
    ? layout.provenance
    : 'Written inline in the launch file, these values would not reach the node as they are.';
  const files = [...sections].map(([name, lines]) => ({
    path: pathIn(layout, 'config', name),
    content: [`# ${comment}`, ...lines, ''].join('\n'),
  }));
  return { placed, files };
}

function linesOf(section: string, parameters: readonly Ros2Parameter[]): string[] {
  const lines = parameters.map(([name, value]) => `    ${yamlKey(name)}: ${writeInlineYaml(value)}`);
  return lines.length > 0 ? [`${yamlKey(section)}:`, '  ros__parameters:', ...lines] : [];
}

/**
 * Gives the key under which a shared file reaches one node and no other: its full name, or for an executable in
 * a namespace that is chosen at launch, a pattern. Any other node needs a wildcard, in a file of its own.
 */
function sectionNamer({ nodes, isOneNode }: Plan): (node: PlannedNode) => string | undefined {
  const byName = groupBy(nodes, ({ name }) => fixedText(name) ?? '');
  return (node) => {
    const [name, namespace] = [fixedText(node.name), fixedText(node.namespace)];
    // launch picks a component's section itself, by the name that it is told.
    if (isOneNode || name === undefined || !hasKnownName(node) || (node.host && !node.isNamed))
      return undefined;
    const namesakes = (byName.get(name) ?? []).filter((other) => other !== node && !areAlike(other, node));
    if (namespace === undefined) return node.host || namesakes.length > 0 ? undefined : `/**/${name}`;
    const mayClash = namesakes.some((other) => fixedText(other.namespace) === namespace);
    return mayClash ? undefined : joinNames(`/${namespace}`, name);
  };
}
