import { compareText } from '@roscatalog/models';

/** The folder of a path, which is empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folders that hold a path, the nearest first and the top last. */
export function foldersAround(path: string): string[] {
  const folders = [folderOf(path)];
  for (const folder of folders) if (folder) folders.push(folderOf(folder));
  return folders;
}

export function relativeTo(folder: string, path: string): string {
  return folder ? path.slice(folder.length + 1) : path;
}

/** Shallow paths first, so that of two rival files the same one wins on every machine. */
function comparePaths(a: string, b: string): number {
  return depthOf(a) - depthOf(b) || compareText(a, b);
}

function depthOf(path: string): number {
  let depth = 0;
  for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) depth++;
  return depth;
}

/** The last marks a built site, which has entries and model files for download. */
export const IGNORE_MARKERS = ['COLCON_IGNORE', 'CATKIN_IGNORE', 'AMENT_IGNORE', '.roscatalog-files'];

/** The paths that a ROS build would look at: none in a hidden folder, or in one with an ignore marker. */
export function visiblePaths(paths: readonly string[]): string[] {
  const ignored = new Set(paths.filter((path) => IGNORE_MARKERS.includes(fileNameOf(path))).map(folderOf));
  const stores = new Set<string>();
  const overlays = new Set<string>();
  // A catalog inside the source holds what was read earlier, some of which may have been deleted since.
  // Its overlays look like models, but are not.
  for (const path of paths.filter((each) => fileNameOf(each) === 'catalog.yaml')) {
    const beside = (folder: string): string => path.replace(/catalog\.yaml$/, folder);
    for (const ros of ['ros1', 'ros2']) stores.add(beside(ros));
    for (const folder of ['overlays', 'overlays/ros1', 'overlays/ros2']) overlays.add(beside(folder));
  }
  const isStored = (path: string): boolean =>
    /\.ya?ml$/.test(path) && (stores.has(folderOf(folderOf(path))) || overlays.has(folderOf(path)));
  const isHidden = (path: string): boolean => /(^|\/)(\.|node_modules\/)/.test(path);
  return paths
    .filter(
      (path) =>
        !isHidden(path) && !isStored(path) && !foldersAround(path).some((folder) => ignored.has(folder)),
    )
    .sort(comparePaths);
}

/** Of some paths, the one that shares the most folders with `path`, and of those the shallowest. */
export function nearestTo(path: string, candidates: readonly string[]): string | undefined {
  if (candidates.length <= 1) return candidates[0];
  const sorted = candidates.toSorted(comparePaths);
  for (const folder of foldersAround(path)) {
    const found = sorted.find((candidate) => !folder || candidate.startsWith(`${folder}/`));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Like `relativeTo`, but the path may lie outside the folder. */
export function pathFrom(folder: string, path: string): string {
  const homes = foldersAround(`${folder}${folder && '/'}.`);
  const ups = homes.findIndex((home) => !home || path.startsWith(`${home}/`));
  return '../'.repeat(ups) + relativeTo(homes[ups] ?? '', path);
}
