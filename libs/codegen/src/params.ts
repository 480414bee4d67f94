import { writeInlineYaml } from '@roscatalog/formats';
import {
  artifactsOf,
  asDeclared,
  isUnknown,
  parseParameterType,
  type FoundArtifact,
  type Parameter,
  type RosVersion,
} from '@roscatalog/models';
import { provenanceOf, type GeneratedFile, type Generator } from './generator.ts';
import { yamlKey } from './quote/yaml.ts';

export const params: Generator = {
  purpose: "a node's parameter file, with each parameter at its default",
  generate(subject) {
    const nodes =
      subject.kind === 'package' ? artifactsOf(subject.entry) : subject.kind === 'node' ? [subject] : [];
    return nodes.flatMap(parameterFile);
  },
};

function parameterFile(found: FoundArtifact): GeneratedFile[] {
  const { entry, name, artifact } = found;
  const parameters = Object.entries(artifact.parameters ?? {});
  if (parameters.length === 0) return [];
  const lines = parameters.map(([key, parameter]) => lineOf(key, parameter, entry.ros));
  const section = artifact.node === undefined || isUnknown(artifact.node) ? '/**' : `/**/${artifact.node}`;
  // rcl refuses a section that has no values.
  const off = lines.every((line) => line.startsWith('#')) ? '# ' : '';
  const body =
    entry.ros === 1
      ? ["# Load it inside the <node> element, into the node's private namespace.", ...lines]
      : [`${off}${yamlKey(section)}:`, `${off}  ros__parameters:`, ...lines.map((line) => `    ${line}`)];
  const content = [`# ${provenanceOf({ kind: 'node', ...found })}`, ...body, ''].join('\n');
  return [{ path: `${name}.params.yaml`, content }];
}

/** A parameter that a file cannot set as it stands is a comment, for the reader to complete. */
function lineOf(name: string, parameter: Parameter, ros: RosVersion): string {
  const type = parseParameterType(parameter.type);
  const value = parameter.default === undefined ? undefined : asDeclared(type, parameter.default);
  const setting = `${yamlKey(name)}: ${value === undefined ? '' : writeInlineYaml(value)}`.trimEnd();
  const reason = reasonToLeaveOut(name, parameter, ros);
  return reason === undefined ? setting : `# ${setting}  # ${reason}`;
}

function reasonToLeaveOut(
  name: string,
  { type, default: value, required }: Parameter,
  ros: RosVersion,
): string | undefined {
  if (isUnknown(name)) return 'fill in each *';
  if (value === undefined)
    return `${/^[\w[\]]+$/.test(type) ? `${type}, ` : ''}${required ? 'required' : 'no known default'}`;
  if (ros === 1) return name.startsWith('/') ? "not the node's own" : undefined;
  if (type === 'Base64') return 'a file cannot hold a byte array';
  return Array.isArray(value) && value.length === 0 ? 'ROS 2 refuses an empty list' : undefined;
}
