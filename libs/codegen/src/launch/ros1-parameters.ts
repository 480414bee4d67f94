import { writeInlineYaml } from '@roscatalog/formats';
import {
  Double,
  declaredType,
  groupBy,
  isInteger,
  joinNames,
  plainParameterName,
  showValue,
  type Value,
} from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import { isGlobal } from '../plan/plan-node.ts';
import {
  fixedText,
  requiredName,
  type Plan,
  type PlannedNode,
  type PlannedParameters,
} from '../plan/plan.ts';
import { survivesAttribute, xml } from '../quote/roslaunch-xml.ts';
import { yamlKey } from '../quote/yaml.ts';
import { fileNamer, pathIn, wantsParameterFile, type Layout } from './layout.ts';
import { text } from './ros1-text.ts';

interface Ros1Parameter {
  name: string;
  value: Value;
  isBinary: boolean;
}

interface Placement {
  /** The elements that set its global parameters, and those that go inside its `<node>`. */
  linesOf: (owner: PlannedParameters) => { global: string[]; own: string[] };
  /** The element that loads the shared file, if there is one. */
  loading: string[];
  files: GeneratedFile[];
}

/** Shares out the parameters between the launch file and files for rosparam, and writes those. */
export function placeParameters(plan: Plan, layout: Layout, context: Context): Placement {
  const owners = [...plan.globals, ...plan.nodes];
  // A node's list of parameters stands for it, also in the copy that a manager lists.
  const inline = new Map(owners.map((owner) => [owner.parameters, passableParameters(owner, context)]));
  const files = new Map<string, string[]>();
  const ownFiles = new Map<PlannedParameters['parameters'], string>();
  const take = (owner: PlannedParameters, global: boolean): string[] => {
    const all = inline.get(owner.parameters) ?? [];
    inline.set(
      owner.parameters,
      all.filter(({ name }) => isGlobal(name, 1) !== global),
    );
    return all
      .filter(({ name }) => isGlobal(name, 1) === global)
      .map((each) => `${yamlKey(each.name)}: ${yamlOf(each)}`);
  };
  const load = (file: string): string =>
    `<rosparam command="load" file="$(find ${layout.package ?? ''})/${xml(pathIn(layout, 'config', file))}"/>`;

  const total = owners.reduce((sum, owner) => sum + owner.parameters.length + owner.computed.length, 0);
  const shared: string[] = [];
  if (wantsParameterFile(layout, total)) {
    const named = groupBy(plan.nodes, (node) => (node.when.length === 0 && sectionOf(node)) || '');
    shared.push(
      ...new Set(owners.filter(({ when }) => when.length === 0).flatMap((owner) => take(owner, true))),
    );
    for (const [section, nodes] of named) {
      const lines = section && nodes.length === 1 ? take(nodes[0], false) : [];
      if (lines.length > 0) shared.push(`${yamlKey(section)}:`, ...lines.map((line) => `  ${line}`));
    }
    if (shared.length > 0) files.set(`${layout.stem}.yaml`, shared);
    const ownFile = fileNamer(layout, shared.length > 0);
    for (const node of plan.nodes) {
      const lines = take(node, false);
      if (lines.length === 0) continue;
      const file = ownFile(node.id);
      files.set(file, lines);
      ownFiles.set(node.parameters, file);
    }
  }

  return {
    linesOf({ parameters, computed }) {
      const lines = (global: boolean): string[] => [
        ...(inline.get(parameters) ?? [])
          .filter(({ name }) => isGlobal(name, 1) === global)
          .map(writeParameter),
        ...computed
          .filter(({ name }) => isGlobal(name, 1) === global)
          .map(({ name, type, text: value }) => {
            const typed = type === 'float' ? 'double' : (type ?? 'yaml');
            return `<param name="${xml(plainParameterName(name, 1))}" type="${typed}" value="${text(value)}"/>`;
          }),
      ];
      const file = ownFiles.get(parameters);
      return { global: lines(true), own: [...(file === undefined ? [] : [load(file)]), ...lines(false)] };
    },
    loading: shared.length > 0 ? [load(`${layout.stem}.yaml`)] : [],
    files: [...files].map(([name, lines]) => ({
      path: pathIn(layout, 'config', name),
      content: [`# ${layout.provenance}`, ...lines, ''].join('\n'),
    })),
  };
}

/** Relative, so that it follows the node into the namespace that an including file may give. */
function sectionOf(node: PlannedNode): string | undefined {
  const [namespace, name] = [fixedText(node.namespace), fixedText(requiredName(node))];
  return namespace === undefined || name === undefined
    ? undefined
    : joinNames(`/${namespace}`, name).slice(1);
}

function passableParameters(
  { id, found, parameters }: PlannedParameters,
  { warn }: Context,
): Ros1Parameter[] {
  return parameters.flatMap(([dottedName, value]) => {
    if ([value].flat().some((item) => isInteger(item) && (item < -(2 ** 31) || item >= 2 ** 31))) {
      warn(`${id}'s ${dottedName} is left out: ROS 1 integers have 32 bits`, 'make it a Double or a String');
      return [];
    }
    // Inside a <node>, a name is private already. ROS 1 parts a struct's members with / where ROS 2 has a dot.
    const name = plainParameterName(dottedName, 1);
    return [{ name, value, isBinary: declaredType(found?.artifact, dottedName, 1)?.kind === 'Base64' }];
  });
}

function yamlOf({ value, isBinary }: Ros1Parameter): string {
  return `${isBinary ? '!!binary ' : ''}${writeInlineYaml(value)}`;
}

function writeParameter(parameter: Ros1Parameter): string {
  const { name, value, isBinary } = parameter;
  const param = (type: string, written: string): string =>
    `<param name="${xml(name)}" type="${type}" value="${xml(written)}"/>`;
  if (typeof value === 'string' && !isBinary && survivesAttribute(value)) return param('str', value);
  if (typeof value === 'boolean') return param('bool', showValue(value));
  if (isInteger(value)) return param('int', showValue(value));
  if (value instanceof Double) return param('double', showValue(value));
  // roslaunch substitutes nothing in the text of a <rosparam>.
  return `<rosparam param="${xml(name)}">${xml(yamlOf(parameter), 'element')}</rosparam>`;
}
