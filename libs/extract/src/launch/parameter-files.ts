import { languageOf, readParameterYaml } from '@roscatalog/formats';
import { isStruct, type Value } from '@roscatalog/models';
import { isInTestFolder } from '../build/tree-index.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import type { LaunchFile } from './launch-file.ts';

/** A longer YAML file holds data, such as a map or a trajectory, and is not stored. */
const LONGEST = 256 * 1024;

/** A file of parameters, or ros_gz_bridge's list of topics. */
const FOR_ROS2_NODE = /^[\s-]*["']?(ros__parameters|ros_type_name)\b/m;

/**
 * The YAML files that a launch file of any package might give to a node, by their paths in this one.
 * In ROS 2 they tell by `ros__parameters`. In ROS 1 only their folder can tell, or a launch file that names them.
 */
export function parameterFilesOf(
  { folder, paths, model: { ros } }: Package,
  launchFiles: readonly LaunchFile[],
  texts: ReadonlyMap<string, string>,
  files: Files,
): Record<string, Value> {
  const contents = paths.flatMap((path) => {
    const [text, inner] = [texts.get(path), relativeTo(folder, path)];
    if (text === undefined || !/\.ya?ml$/i.test(path) || text.length > LONGEST) return [];
    if (ros === 2 ? !FOR_ROS2_NODE.test(text) : languageOf(path)?.isModel(text, path) === true) return [];
    const isUsual =
      !isInTestFolder(inner) && (ros === 2 || /(^|\/)(conf|cfg|param|launch)[^/]*\//.test(inner));
    const isNamed = launchFiles.some((file) => file.text.includes(fileNameOf(path)));
    if (!isUsual && !isNamed) return [];
    const { content, findings } = readParameterYaml(text, files.nameOf(path), ros === 2 ? 'rcl' : 'pyyaml');
    // What no launch file names may be a template for some other tool.
    if (isNamed) files.report(findings.map((finding) => ({ ...finding, severity: 'warning' })));
    if (content === undefined) return [];
    return [[inner, content] as const];
  });
  return Object.fromEntries(
    contents.filter(([, content]) => ros === 1 || isStruct(content) || Array.isArray(content)),
  );
}
