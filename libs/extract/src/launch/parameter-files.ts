import { languageOf, rclFaultsIn, readParameterYaml } from '@roscatalog/formats';
import {
  bindArguments,
  isStruct,
  nodeSectionsOf,
  substitute,
  type ParameterFileNotes,
  type System,
  type Value,
} from '@roscatalog/models';
import { isDeepStrictEqual } from 'node:util';
import { isInTestFolder } from '../build/tree-index.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import type { LaunchFile } from './launch-file.ts';

/** A longer YAML file holds data, such as a map or a trajectory, and is not stored. */
export const LONGEST_PARAMETER_FILE = 256 * 1024;

/** A file of parameters, or ros_gz_bridge's list of topics. */
const FOR_ROS2_NODE = /^[\s-]*["']?(ros__parameters|ros_type_name)\b/m;

export interface ParameterFiles {
  parameterFiles: Record<string, Value>;
  parameterFileNotes: Record<string, ParameterFileNotes>;
}

interface Evidence {
  launchFiles: readonly LaunchFile[];
  /** The files that the repository's launch files give to nodes. */
  given: ReadonlySet<string>;
  texts: ReadonlyMap<string, string>;
}

/** Where the parameter files of a system's nodes are installed, at its default arguments. */
export function filesGivenBy(system: System): string[] {
  const values = bindArguments(system, new Map());
  return Object.values(system.nodes ?? {})
    .flatMap(({ parameterSources = [] }) => parameterSources)
    .flatMap(({ path, plain }) => (path === undefined || plain ? [] : substitute(path, values)));
}

/**
 * The YAML files that a launch file of any package might give to a node, by their paths in this one. In ROS 2 they
 * tell by `ros__parameters`, or by being given. In ROS 1 only their folder can tell, or a launch file that names them.
 */
export function parameterFilesOf(
  { folder, paths, model: { ros } }: Package,
  { launchFiles, given, texts }: Evidence,
  files: Files,
): ParameterFiles {
  const stored = paths.flatMap((path) => {
    const [text, inner] = [texts.get(path), relativeTo(folder, path)];
    if (text === undefined || !/\.ya?ml$/i.test(path) || text.length > LONGEST_PARAMETER_FILE) return [];
    const isForNode =
      ros === 2 ? given.has(path) || FOR_ROS2_NODE.test(text) : !languageOf(path)?.isModel(text, path);
    if (!isForNode) return [];
    const isUsual =
      !isInTestFolder(inner) && (ros === 2 || /(^|\/)(conf|cfg|param|launch)[^/]*\//.test(inner));
    const isNamed = launchFiles.some((file) => file.text.includes(fileNameOf(path)));
    if (!isUsual && !isNamed) return [];
    const { content, hasNulls, findings } = readParameterYaml(
      text,
      files.nameOf(path),
      ros === 2 ? 'rcl' : 'pyyaml',
    );
    // What no launch file names may be a template for some other tool.
    if (isNamed) files.report(findings.map((finding) => ({ ...finding, severity: 'warning' })));
    if (content === undefined || (ros === 2 && !isStruct(content) && !Array.isArray(content))) return [];
    return [
      {
        inner,
        content,
        notes: ros === 2 && isStruct(content) ? notesOn(text, content, hasNulls) : undefined,
      },
    ];
  });
  return {
    parameterFiles: Object.fromEntries(stored.map(({ inner, content }) => [inner, content])),
    parameterFileNotes: Object.fromEntries(
      stored.flatMap(({ inner, notes }) => (notes ? [[inner, notes]] : [])),
    ),
  };
}

/** Undefined if the content tells all, as it does for most files. */
function notesOn(text: string, content: Value, hasNulls: boolean): ParameterFileNotes | undefined {
  const sections = nodeSectionsOf(content).map(({ keys }) => keys.join('/'));
  const forPython = readParameterYaml(text, '', 'pyyaml').content;
  const faults = rclFaultsIn(text, { content, hasNulls });
  const notes = {
    sections: sections.slice(1).some((name) => name.includes('*')) ? sections : undefined,
    pyyaml: isDeepStrictEqual(forPython, content) ? undefined : forPython,
    faults: faults.length > 0 ? faults : undefined,
  };
  return Object.values(notes).some(Boolean) ? notes : undefined;
}
