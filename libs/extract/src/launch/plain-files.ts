import { readParameterYaml } from '@roscatalog/formats';
import { isStruct, type Value } from '@roscatalog/models';
import { isInTestFolder } from '../build/tree-index.ts';
import { isMoveItConfig } from '../frameworks/moveit/config-files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import type { LaunchFile } from './launch-file.ts';
import { LONGEST_PARAMETER_FILE } from './parameter-files.ts';

/**
 * A package's YAML files of plain values, which a launch file's code may load for a node. `loaders` are the launch
 * files of the whole repository that use a builder.
 */
export function plainFilesOf(
  { folder, paths, model }: Package,
  loaders: readonly LaunchFile[],
  texts: ReadonlyMap<string, string>,
): Record<string, Value> {
  if (model.ros !== 2) return {};
  const contents = paths.flatMap((path) => {
    const [text, inner] = [texts.get(path), relativeTo(folder, path)];
    if (text === undefined || !/\.ya?ml$/i.test(path) || text.length > LONGEST_PARAMETER_FILE) return [];
    const isUsual = isMoveItConfig(model.name, inner) && !isInTestFolder(inner);
    if (!isUsual && !loaders.some((file) => file.text.includes(fileNameOf(path)))) return [];
    if (text.includes('ros__parameters')) return [];
    const { content } = readParameterYaml(text, path, 'pyyaml');
    return content !== undefined && isStruct(content) ? [[inner, content] as const] : [];
  });
  return Object.fromEntries(contents);
}
