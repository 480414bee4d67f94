import { interpret } from '../build/cmake/interpret.ts';
import { isListfile, Listfiles } from '../build/cmake/listfiles.ts';
import { stemOf, TreeIndex } from '../build/tree-index.ts';
import { Files } from '../files.ts';
import type { Package } from './find-packages.ts';

/** Whether a build makes a type of a file. Undefined if its CMake files do not settle that. */
export type IsBuilt = (path: string) => boolean | undefined;

/** ROS makes types only of the files that a package's CMake lists. */
export async function builtTypes(
  files: Files,
  packages: readonly Package[],
): Promise<(pkg: Package) => IsBuilt> {
  // What is amiss in a CMake file is reported when the nodes are read.
  const silent = new Files(files.tree);
  const tree = new TreeIndex(files.tree.paths);
  const texts = await silent.read(packages.length > 0 ? tree.paths.filter(isListfile) : []);
  const listfiles = new Listfiles(silent, texts, packages);
  return (pkg) => {
    const listed = packages.includes(pkg) ? interpret(pkg, tree, listfiles).interfaceFiles : [];
    // A branch that was not taken, or a macro from elsewhere, may list a file that is named anywhere.
    const code = pkg.paths.map((path) => texts.get(path)?.replace(/#.*/g, '') ?? '').join('\n');
    const words = new Set(code.match(/\w+/g));
    const isSettled = listed.length > 0 && !listed.includes(undefined);
    return (path) => listed.includes(path) || (isSettled && !words.has(stemOf(path)) ? false : undefined);
  };
}
